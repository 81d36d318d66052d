// Actions and polls go to the server one at a time. So each carries the revision that the one before it left, and an
// old answer never replaces a newer one.
import { app, redraw } from './app.js';
import { messageOf, ServerError } from './server.js';

let last = Promise.resolve();

/** @param {() => Promise<void>} work It must not throw. */
export function inTurn(work) {
  last = last.then(work);
  return last;
}

/**
 * Does what the user asked for, and says so if it fails.
 * @param {() => Promise<void>} work
 */
export function act(work) {
  app.pending++;
  app.problem = null;
  redraw();
  return inTurn(async () => {
    try {
      await work();
    } catch (error) {
      const kind = error instanceof ServerError ? error.kind : null;
      app.failures++;
      app.isOffline = kind === 'offline';
      app.problem = kind === 'stale'
        ? 'This job was changed in another tab, so your last step was not taken. Look at it again, and repeat the step.'
        : messageOf(error);
      // If this fails too, the next poll says why.
      await app.desk?.refresh().catch(() => {});
    } finally {
      app.pending--;
      redraw();
    }
  });
}
