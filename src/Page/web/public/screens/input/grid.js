// A sheet's cells in a Tabulator, which draws only the rows in view. The grid is one stop of the Tab key, and the
// arrow keys move a cursor within it. Tabulator takes a string for markup, so it is only ever given nodes.
/** @import { CellComponent, ColumnDefinition, RowComponent } from 'tabulator-tables' */
/** @import { Sheet } from '../../../api.js' */
import { render } from '../../lit.js';
import { TabulatorFull } from '../../vendor/tabulator-tables/tabulator_esm.min.js';

/** @typedef {{ row: number, column: number }} Cursor */
/** @typedef {{ number: number, cells: string[], place: number }} GridRow */
/** @typedef {{ tone: 'bad' | 'warn' | 'edited', text: string }} Mark */
/**
 * @typedef {object} GridContent
 * @property {Sheet} sheet
 * @property {(column: number) => unknown} heading
 * @property {(column: number) => boolean} isUnused
 * @property {(row: number, column: number | null) => Mark | undefined} markAt A null column is the row's number.
 */

const rowHeight = 32;

/** @param {number} index @param {number} count */
const within = (index, count) => Math.max(0, Math.min(count - 1, index));

/** Wide enough for the first rows, within reason. @param {Sheet} sheet @param {number} column */
function widthOf(sheet, column) {
  const rows = sheet.rows.filter(row => row.number >= (sheet.headerRow ?? 0)).slice(0, 200);
  const characters = Math.max(0, ...rows.map(row => row.cells[column]?.length ?? 0));
  const role = sheet.columns[column]?.use ?? 'not used';
  return Math.min(260, Math.max(104, 8.2 * characters + 20, 7.5 * role.length + 48));
}

export class Grid {
  element = document.createElement('div');
  /** @type {Cursor} */
  cursor = { row: 1, column: 0 };
  /** @type {GridRow[]} */
  #rows = [];
  /** @type {HTMLElement[]} */
  #headings = [];
  /** @type {TabulatorFull | null} */
  #table = null;
  /** The part that scrolls, and has the focus. @type {HTMLElement | null} */
  #body = null;
  /** @type {GridContent | null} */
  #content = null;
  #drawn = Promise.resolve();
  #moved;

  /** @param {() => void} moved Called when the cursor has moved. */
  constructor(moved) {
    this.#moved = moved;
    this.element.addEventListener('keydown', event => this.#press(event));
  }

  /** @param {GridContent} content */
  show(content) {
    const { sheet } = content;
    const before = this.#content?.sheet;
    const isOtherShape = before?.name !== sheet.name || before.columns.length !== sheet.columns.length;
    const isPastEnd = !isOtherShape && !this.#rows.some(row => row.number === this.cursor.row);
    this.#content = content;
    const blank = { number: (sheet.rows.at(-1)?.number ?? 0) + 1, cells: [] };
    this.#rows = [...sheet.rows, blank].map((row, place) => ({ ...row, place }));
    if (isOtherShape) {
      this.#headings = sheet.columns.map(() => document.createElement('div'));
      this.cursor = { row: this.#rows.find(row => row.number > (sheet.headerRow ?? 0))?.number ?? 1, column: 0 };
    }
    this.#headings.forEach((heading, column) => render(content.heading(column), heading));
    this.#drawn = this.#drawn.then(async () => {
      if (isOtherShape) await this.#build(sheet);
      await this.#table?.replaceData(this.#rows);
      this.#body?.setAttribute('aria-rowcount', String(this.#rows.length + 1));
      if (isPastEnd) await this.#reveal();
      this.#paintCursor();
    });
  }

  /** Tabulator cannot measure while it is off the screen. */
  revisit() {
    this.#drawn = this.#drawn.then(() => this.#table?.redraw(true));
  }

  /** @param {EventTarget | null} target */
  isBody(target) {
    return target === this.#body;
  }

  /** Puts the cursor and the keyboard at a cell. @param {Cursor} cursor */
  goTo(cursor) {
    this.cursor = cursor;
    this.#moved();
    this.#drawn = this.#drawn.then(() => this.#reveal());
    if (this.#body?.isConnected) this.#body.focus({ preventScroll: true });
  }

  /** Moves the cursor. It may go one past the blank row, as that row is being saved. */
  moveBy(rows = 0, columns = 0, mayPassEnd = false) {
    const found = this.#rows.findIndex(row => row.number >= this.cursor.row);
    const place = (found < 0 ? this.#rows.length : found) + rows;
    const isPastEnd = mayPassEnd && place >= this.#rows.length;
    const row = isPastEnd ? this.cursor.row + rows : this.#rows[within(place, this.#rows.length)]?.number ?? 1;
    this.goTo({ row, column: within(this.cursor.column + columns, this.#headings.length) });
  }

  /** @param {Sheet} sheet */
  async #build(sheet) {
    this.#table?.destroy();
    /** @type {ColumnDefinition[]} */
    const columns = sheet.columns.map((_, column) => ({
      title: '',
      field: `column${column}`,
      minWidth: widthOf(sheet, column),
      titleFormatter: () => this.#headings[column] ?? '',
      formatter: cell => this.#drawCell(cell, column),
      cellMouseDown: (_event, cell) => this.goTo({ row: cell.getData().number, column }),
    }));
    const table = new TabulatorFull(this.element, {
      index: 'number',
      height: '100%',
      layout: 'fitColumns',
      rowHeight,
      keybindings: false,
      columnDefaults: { headerSort: false, resizable: 'header' },
      columns: [
        { title: 'Row', field: 'number', width: 62, frozen: true, formatter: cell => this.#drawCell(cell, null) },
        ...columns,
      ],
      rowFormatter: row => this.#drawRow(row),
    });
    await new Promise(resolve => table.on('tableBuilt', () => resolve(table)));
    this.#table = table;
    this.#describe();
  }

  /** A grid may not hold a part that takes the focus, so that part becomes the grid. */
  #describe() {
    const header = this.element.querySelector('.tabulator-header');
    this.#body = this.element.querySelector('.tabulator-tableholder');
    header?.setAttribute('id', 'grid-header');
    header?.querySelector('[role="row"]')?.setAttribute('aria-rowindex', '1');
    this.#body?.setAttribute('role', 'grid');
    this.#body?.setAttribute('aria-label', 'The cells of the sheet');
    this.#body?.setAttribute('aria-owns', `grid-header ${this.element.getAttribute('aria-owns')}`);
    this.element.removeAttribute('role');
    this.element.removeAttribute('aria-owns');
    this.#table?.on('scrollVertical', () => this.#paintCursor());
  }

  /** @param {RowComponent} row */
  #drawRow(row) {
    const { number, place } = /** @type {GridRow} */ (row.getData());
    const element = row.getElement();
    element.setAttribute('aria-rowindex', String(place + 2));
    element.classList.toggle('headings', number === this.#content?.sheet.headerRow);
    element.classList.toggle('left-out', this.#content?.sheet.leftOut.includes(number));
  }

  /** @param {CellComponent} cell @param {number | null} column */
  #drawCell(cell, column) {
    const { number, cells, place } = /** @type {GridRow} */ (cell.getData());
    const mark = this.#content?.markAt(number, column);
    const element = cell.getElement();
    const text = document.createElement('span');
    if (column === null) {
      text.textContent = place === this.#rows.length - 1 ? 'New' : String(number);
    } else {
      text.textContent = cells[column] ?? '';
      element.id = `cell-${number}-${column}`;
      element.classList.toggle('unused', this.#content?.isUnused(column));
    }
    if (mark) {
      element.classList.add(mark.tone);
      element.title = mark.text;
    }
    return text;
  }

  #paintCursor() {
    const cell = this.element.querySelector(`#cell-${this.cursor.row}-${this.cursor.column}`);
    for (const old of this.element.querySelectorAll('.cursor')) old.classList.remove('cursor');
    cell?.classList.add('cursor');
    if (cell) this.#body?.setAttribute('aria-activedescendant', cell.id);
    else this.#body?.removeAttribute('aria-activedescendant');
    return cell;
  }

  async #reveal() {
    const row = this.#paintCursor() ? undefined : this.#table?.getRows().find(it => it.getIndex() === this.cursor.row);
    await row?.scrollTo('center', true);
    this.#paintCursor()?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const page = Math.floor((this.#body?.clientHeight ?? 0) / rowHeight) - 1;
    const far = event.ctrlKey || event.metaKey ? Infinity : 0;
    /** @type {Record<string, [rows: number, columns: number]>} */
    const moves = {
      ArrowUp: [-1 - far, 0],
      ArrowDown: [1 + far, 0],
      ArrowLeft: [0, -1 - far],
      ArrowRight: [0, 1 + far],
      PageUp: [-page, 0],
      PageDown: [page, 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    };
    const move = moves[event.key];
    if (!move || !this.isBody(event.target)) return;
    event.preventDefault();
    this.moveBy(...move);
  }
}
