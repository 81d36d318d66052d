// Keeps the page in step with the server: with a solve, with other tabs, and after the server was started again.
import { inTurn } from './actions.js';
import { app, redraw } from './app.js';
import { Desk } from './desk.js';
import { call, messageOf, ServerError } from './server.js';

const millisecondsWhileSolving = 250;
const millisecondsAtRest = 1000;

async function poll() {
  const id = app.route.job;
  try {
    if (id === null || app.home === null) app.home = await call('GET /api/home');
    if (id !== null) {
      const desk = app.desk ?? new Desk(await call('GET /api/jobs/{id}', id));
      await desk.refresh();
      if (app.route.job === desk.job.id) app.desk = desk;
    }
    if (app.isOffline) app.desk?.retry();
    app.isOffline = false;
    app.absence = null;
  } catch (error) {
    app.isOffline = error instanceof ServerError && error.kind === 'offline';
    if (!app.isOffline && app.route.job === id) {
      app.desk = null;
      app.absence = messageOf(error);
    }
  }
  redraw();
}

/** Polls while the tab is in view. Returns a function that polls at once. */
export function watchServer() {
  let timer = 0;

  async function pollNow() {
    await inTurn(poll);
    window.clearTimeout(timer);
    if (document.hidden) return;
    timer = window.setTimeout(pollNow, app.desk?.job.isSolving ? millisecondsWhileSolving : millisecondsAtRest);
  }

  document.addEventListener('visibilitychange', pollNow);
  return pollNow;
}
