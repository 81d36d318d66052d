// The sheet in view, with a role above each column and a line in which the cell at the cursor is edited.
/** @import { Reading, Sheet } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
/** @import { GridContent } from './grid.js' */
import { html, keyed, nothing } from '../../lit.js';
import { button, optionsOf, valueOf } from '../../parts/controls.js';
import { sentence } from '../../parts/words.js';
import { app } from '../../state/app.js';
import { Editor } from './editor.js';
import { marksOf } from './marks.js';
import { pastedRows } from './paste.js';

export class SheetView {
  #line = document.createElement('input');
  /** What the grid was last given. @type {{ sheet: Sheet, failures: number } | null} */
  #shown = null;
  /** @type {GridContent['markAt']} */
  #markAt = () => undefined;
  /** The cell that is being edited. @type {{ sheet: number, row: number, column: number, text: string } | null} */
  #editing = null;
  #index = 0;
  #editor;

  /** @param {Desk} desk */
  constructor(desk) {
    this.#editor = desk.keep(Editor);
    const { grid } = this.#editor;
    const line = this.#line;
    line.spellcheck = false;
    line.addEventListener('focus', () => this.#begin());
    line.addEventListener('blur', () => this.#save());
    line.addEventListener('keydown', event => this.#pressInLine(event));
    grid.element.addEventListener('keydown', event => this.#pressInGrid(event));
    grid.element.addEventListener('dblclick', event => {
      if (!(event.target instanceof Element && event.target.closest('[role="gridcell"]'))) return;
      // Tabulator would select the cell's text, and what is typed would then go nowhere.
      event.stopPropagation();
      line.focus();
    }, { capture: true });
  }

  /** A paste goes to the document unless a field has the focus. @param {ClipboardEvent} event */
  paste(event) {
    const { grid } = this.#editor;
    if (!grid.isBody(document.activeElement)) return;
    event.preventDefault();
    const { row, column } = grid.cursor;
    const cells = pastedRows(event.clipboardData?.getData('text/plain') ?? '').flatMap((texts, down) =>
      texts.map((text, across) => ({ sheet: this.#index, row: row + down, column: column + across, text })));
    if (cells.length > 0) this.#editor.edit({ cells });
  }

  #textAtCursor() {
    const { row, column } = this.#editor.grid.cursor;
    return this.#shown?.sheet.rows.find(it => it.number === row)?.cells[column] ?? '';
  }

  #begin() {
    this.#editing = { sheet: this.#index, ...this.#editor.grid.cursor, text: this.#textAtCursor() };
    this.#line.value = this.#editing.text;
    this.#line.select();
  }

  #save() {
    const cell = this.#editing;
    this.#editing = null;
    if (cell && cell.text !== this.#line.value) this.#editor.edit({ cells: [{ ...cell, text: this.#line.value }] });
  }

  /** @param {KeyboardEvent} event */
  #pressInLine(event) {
    const { grid } = this.#editor;
    const isChanged = this.#editing?.text !== this.#line.value;
    if (event.isComposing) return;
    if (event.key === 'Escape') {
      this.#editing = null;
      grid.moveBy();
    } else if (event.key === 'Enter') {
      // The last cell of a row is followed by the first of the next.
      const isLast = grid.cursor.column + 1 === this.#shown?.sheet.columns.length && this.#editing?.text === '';
      grid.moveBy(1, isLast ? -Infinity : 0, isChanged || app.pending > 0);
    } else if (event.key === 'Tab' && isChanged) {
      grid.moveBy(0, event.shiftKey ? -1 : 1, true);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {KeyboardEvent} event */
  #pressInGrid(event) {
    const { grid } = this.#editor;
    if (!grid.isBody(event.target) || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Delete' || event.key === 'Backspace') {
      if (this.#textAtCursor() !== '') this.#editor.edit({ cells: [{ sheet: this.#index, ...grid.cursor, text: '' }] });
    } else if (event.key === 'Enter' || event.key === 'F2') {
      event.preventDefault();
      this.#line.focus();
    } else if (event.key.length === 1) {
      // The character goes on to the line, in place of what is selected there.
      this.#line.focus();
    }
  }

  /** @param {Sheet} sheet @param {number} index @param {number} column @param {string} noRole */
  #heading(sheet, index, column, noRole) {
    const { letter = '', heading = '', use = null, chosen = null } = sheet.columns[column] ?? {};
    const unaided = chosen === null ? sentence(use ?? noRole) : 'Let LotCut decide';
    const roles = sheet.roles.map(role => /** @type {[string, string]} */ ([role, sentence(role.replace(/-/g, ' '))]));
    const choose = (/** @type {Event} */ event) => this.#editor.setRole(index, column, valueOf(event) || null);
    return keyed(app.failures, html`
      <span class="letter"><b>${letter}</b> ${heading}</span>
      <select class=${use === null ? '' : 'used'} aria-label="Role of column ${letter} ${heading}" @change=${choose}>
        ${optionsOf([['', unaided]], chosen ?? '')}
        <optgroup label="Read it as">${optionsOf([...roles, ['ignore', 'Leave out']], chosen ?? '')}</optgroup>
      </select>`);
  }

  /** @param {Reading} reading */
  #tabs(reading) {
    if (reading.sheets.length < 2) return nothing;
    const places = [...reading.error?.places ?? [], ...reading.checks.flatMap(check => check.places)];
    return html`<div class="tabs" role="group" aria-label="Sheets">${reading.sheets.map((sheet, index) => html`
      <button type="button" aria-current=${index === this.#index} @click=${() => this.#editor.open(index)}>
        ${sheet.name}${places.some(place => place.sheet === index)
          ? html`<span class="dot" role="img" aria-label="has something to check"></span>` : nothing}
      </button>`)}</div>`;
  }

  /** @param {Sheet} sheet */
  #toolbar(sheet) {
    const { row, column } = this.#editor.grid.cursor;
    const name = `${sheet.columns[column]?.letter ?? ''}${row}`;
    const isLeftOut = sheet.leftOut.includes(row);
    const isEdited = sheet.edited.some(cell => cell.row === row && cell.column === column);
    const toggle = () => this.#editor.edit({ rows: [{ sheet: this.#index, row, leftOut: !isLeftOut }] });
    const restore = () => this.#editor.edit({ cells: [{ sheet: this.#index, row, column, text: null }] });
    if (this.#editing === null) this.#line.value = this.#textAtCursor();
    return html`
      <div class="cell-line">
        <label><span class="unseen">Cell</span> <b>${name}</b>${this.#line}</label>
        ${button('Undo edit', restore, { isOff: !isEdited })}
        ${button(isLeftOut ? `Take row ${row} back` : `Leave row ${row} out`, toggle,
          { isOff: !sheet.rows.some(it => it.number === row) })}
      </div>`;
  }

  /** @param {Reading} reading */
  draw(reading) {
    const { grid } = this.#editor;
    const index = this.#index = this.#editor.sheetOf(reading);
    const sheet = reading.sheets[index];
    if (!sheet) return nothing;
    if (this.#shown?.sheet !== sheet || this.#shown.failures !== app.failures) {
      this.#shown = { sheet, failures: app.failures };
      this.#markAt = marksOf(reading, index);
      // After an error, or in a list that runs across, a column with no role may matter all the same.
      const isSettled = (reading.error === null || reading.needsStock) && sheet.columns.some(column => column.use);
      grid.show({
        sheet,
        markAt: this.#markAt,
        heading: column => this.#heading(sheet, index, column, isSettled ? 'not used' : 'no role'),
        isUnused: column => isSettled && sheet.columns[column]?.use === null,
      });
    } else if (!grid.element.isConnected) {
      grid.revisit();
    }
    const mark = this.#markAt(grid.cursor.row, grid.cursor.column);
    return html`
      <section class="card sheet" aria-label="Your rows">
        ${this.#tabs(reading)}
        ${this.#toolbar(sheet)}
        <div class="grid" .style=${`--rows: ${sheet.rows.length}`}>${grid.element}</div>
        <p class="cell-note ${mark?.tone ?? 'quiet'}" role="status">
          ${mark?.text ?? 'Pick a cell and type to change it. The list above a column says what it is read as.'}
        </p>
      </section>`;
  }
}

document.addEventListener('paste', event => app.desk?.keep(SheetView).paste(event));
