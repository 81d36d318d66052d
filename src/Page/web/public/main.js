// Draws the screen that the address names, and again whenever the state changes.
import { render } from './lit.js';
import { shell } from './screens/shell.js';
import { app, onRedraw, redraw } from './state/app.js';
import { watchServer } from './state/polling.js';
import { readRoute } from './state/route.js';

/** @param {string} selector */
function focusOn(selector) {
  const target = document.querySelector(selector);
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  return target !== null;
}

let drawnPlace = '';

onRedraw(() => {
  const focused = document.activeElement;
  render(shell(), document.body);
  document.title = [app.desk?.job.name, 'LotCut'].filter(Boolean).join(' · ');

  const place = `${app.route.job}/${app.route.screen}`;
  if (drawnPlace && place !== drawnPlace) {
    window.scrollTo(0, 0);
    focusOn('main');
  } else if (focused && !focused.isConnected && !focusOn('[data-next]')) {
    focusOn('main');
  }
  drawnPlace = place;
});

// A button that cannot be used now keeps the keyboard's place, which a disabled one would lose.
document.addEventListener('click', event => {
  if (event.target instanceof Element && event.target.closest('[aria-disabled="true"]')) {
    event.preventDefault();
    event.stopPropagation();
  }
}, { capture: true });

// A browser would leave the page for a file that is dropped beside its place.
for (const kind of ['dragover', 'drop']) {
  window.addEventListener(kind, event => {
    if (event instanceof DragEvent && event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

const pollNow = watchServer();

function follow() {
  app.route = readRoute(location.hash);
  app.problem = null;
  if (app.desk?.job.id !== app.route.job) {
    app.desk = null;
    app.absence = null;
  }
  redraw();
  pollNow();
}

window.addEventListener('hashchange', follow);
follow();
