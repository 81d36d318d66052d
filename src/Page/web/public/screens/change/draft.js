/** @import { Change } from '../../../api.js' */

/** The changes that a planner has listed, and not yet accepted. */
export class Draft {
  /** @type {{ change: Change, text: string }[]} */
  changes = [];
  isSteady = true;
}
