// The edits that a planner makes to the input. Each is saved at once, and answered by a new reading.
/** @import { CellEdit, Check, Options, Reading, Reread, RowEdit } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { act } from '../../state/actions.js';
import { redraw } from '../../state/app.js';
import { call } from '../../state/server.js';
import { Grid } from './grid.js';

/** Settings and help are long, and seldom what a planner has come for. @param {Reading['sheets'][number]} sheet */
function cellsRead({ name, rows, columns }) {
  return /^(settings|help)$/i.test(name) ? 0 : rows.length * (1 + columns.filter(column => column.use).length);
}

export class Editor {
  grid = new Grid(redraw);
  /** The sheet that the planner chose. @type {number | null} */
  #sheet = null;

  /** @param {Desk} desk */
  constructor(desk) {
    this.desk = desk;
  }

  /** The sheet in view: at first that of the error, the orders, or the most that is read. @param {Reading} reading */
  sheetOf(reading) {
    if (this.#sheet === null || this.#sheet >= reading.sheets.length) {
      const sizes = reading.sheets.map(cellsRead);
      const orders = reading.sheets.findIndex(it => /^(orders|demand)$/i.test(it.name) && it.rows.length > 1);
      const usual = orders < 0 ? sizes.indexOf(Math.max(...sizes)) : orders;
      this.#sheet = reading.error?.places[0]?.sheet ?? Math.max(0, usual);
    }
    return this.#sheet;
  }

  /** @param {number} sheet */
  open(sheet) {
    this.#sheet = sheet;
    redraw();
  }

  /** @param {Reading} reading @param {Check['places'][number]} place */
  visit(reading, { sheet, row, column }) {
    this.open(sheet);
    const cursor = { row: row ?? reading.sheets[sheet]?.headerRow ?? 1, column: column ?? 0 };
    // The grid takes the sheet when the page is drawn.
    requestAnimationFrame(() => this.grid.goTo(cursor));
  }

  /** @param {(id: string, revised: { revision: number }) => Promise<Reread>} send */
  change(send) {
    return act(async () => {
      const { job, reading } = await send(this.desk.job.id, this.desk.revised);
      this.desk.job = job;
      this.desk.reading.set(reading);
    });
  }

  /** @param {{ cells?: CellEdit[], rows?: RowEdit[] }} edits */
  edit(edits) {
    return this.change((id, revised) => call('POST /api/jobs/{id}/cells', id, { ...revised, ...edits }));
  }

  /** @param {number} sheet @param {number} column @param {string | null} role */
  setRole(sheet, column, role) {
    return this.change((id, revised) => call('POST /api/jobs/{id}/role', id, { ...revised, sheet, column, role }));
  }

  /** @param {Options} changed */
  setOptions(changed) {
    return this.change(async (id, revised) => {
      const { reading } = this.desk;
      const current = reading.isCurrent && reading.value || await call('GET /api/jobs/{id}/reading', id);
      return call('POST /api/jobs/{id}/options', id, { ...revised, options: { ...current.options, ...changed } });
    });
  }
}
