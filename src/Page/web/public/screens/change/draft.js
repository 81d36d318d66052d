/** @import { Change } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */

/** The changes that a planner has listed, and not yet accepted. */
export class Draft {
  /** @type {{ change: Change, text: string }[]} */
  changes = [];
  isSteady = true;
  /** @type {number | null} */
  #plan = null;

  /** A new plan empties the list: it has the changes in it, or its periods have other numbers. @param {Desk} desk */
  static of(desk) {
    const draft = desk.keep(Draft);
    if (draft.#plan !== desk.job.plan) draft.changes = [];
    draft.#plan = desk.job.plan;
    return draft;
  }
}
