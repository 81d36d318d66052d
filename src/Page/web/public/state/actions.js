// Actions and polls go to the server one at a time. So each carries the revision that the one before it left, and an
// old answer never replaces a newer one.
import { app, redraw } from './app.js';
import { messageOf, ServerError } from './server.js';

/** A step that is asked for this soon after a failure was begun without knowing of it, and is not taken. */
const reactionMilliseconds = 400;

let last = Promise.resolve();
let failedAt = -Infinity;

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
  const askedAt = performance.now();
  const isInformed = () => askedAt > failedAt + reactionMilliseconds;
  app.pending++;
  if (isInformed()) app.problem = null;
  redraw();
  return inTurn(async () => {
    try {
      if (isInformed()) await work();
    } catch (error) {
      const kind = error instanceof ServerError ? error.kind : null;
      failedAt = performance.now();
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
