/** @import { Home } from '../../api.js' */
/** @import { Desk } from './desk.js' */
import { readRoute } from './route.js';

/** All that the page shows. Whoever changes it calls `redraw`. */
export const app = {
  route: readRoute(''),
  /** @type {Home | null} */
  home: null,
  /** The job that is open. @type {Desk | null} */
  desk: null,
  /** Why the job that the address names cannot be opened. @type {string | null} */
  absence: null,
  /** Why the last action failed. @type {string | null} */
  problem: null,
  /** Counts the actions that failed. A form is drawn afresh after each, so that it shows what is saved. */
  failures: 0,
  /** The actions that are not answered yet. */
  pending: 0,
  isOffline: false,
};

let draw = () => {};
let isDue = false;

/** @param {() => void} action */
export function onRedraw(action) {
  draw = action;
}

/** Draws the page once, after all the changes of this turn. */
export function redraw() {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw();
  });
}
