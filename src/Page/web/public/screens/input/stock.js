// The bars that a cut list is cut from, and what the saw takes off them.
/** @import { Options, Reading } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { card } from '../../parts/blocks.js';
import { button, valueOf } from '../../parts/controls.js';
import { encodeFiles, fileButton } from '../../parts/uploads.js';
import { app, redraw } from '../../state/app.js';
import { call } from '../../state/server.js';
import { Editor } from './editor.js';
import { hasOwnStock, sawOptions } from './options.js';

/** @typedef {NonNullable<Options['stock']>[number]} Bar */

/** @type {[name: keyof Bar, label: string, hint: string][]} */
const columns = [
  ['length', 'Length', ''],
  ['price', 'Price', ''],
  ['count', 'At most', 'any'],
  ['material', 'Material', 'any'],
];

export class StockForm {
  /** The rows as they are typed. One with no length yet is not sent. @type {Bar[]} */
  #bars = [];
  /** The saved rows that these were last taken from. */
  #source = '';
  #editor;

  /** @param {Desk} desk */
  constructor(desk) {
    this.#editor = desk.keep(Editor);
  }

  #save() {
    return this.#editor.setOptions({ stock: this.#bars.filter(bar => bar.length.trim() !== '') });
  }

  /** Takes over the saved rows, unless the planner is in the middle of changing them. @param {Bar[]} saved */
  #follow(saved) {
    const source = JSON.stringify([saved, app.failures]);
    const isTyping = document.hasFocus() && document.activeElement?.matches('.bars input');
    if (source !== this.#source && app.pending === 0 && !isTyping) {
      this.#bars = structuredClone(saved);
      this.#source = source;
    }
    if (this.#bars.at(-1)?.length !== '') this.#bars.push({ length: '' });
  }

  /** @param {Bar} bar @param {number} index */
  #row(bar, index) {
    const typed = (/** @type {keyof Bar} */ name) => (/** @type {Event} */ event) => {
      Object.assign(bar, { [name]: valueOf(event) || (name === 'length' ? '' : null) });
      redraw();
    };
    const remove = () => {
      this.#bars.splice(index, 1);
      this.#save();
    };
    const isLast = index === this.#bars.length - 1;
    return html`
      ${columns.map(([name, label, hint]) => html`
        <input aria-label="${label} of bar ${index + 1}" placeholder=${hint} .value=${bar[name] ?? ''}
          @input=${typed(name)} @change=${() => this.#save()}>`)}
      ${isLast ? html`<span></span>` : button('×', remove, { kind: 'plain', label: `Remove bar ${index + 1}` })}`;
  }

  /** @param {string} name @param {File | null} file */
  #setTable(name, file) {
    this.#editor.change(async (id, revised) => {
      const [upload] = await encodeFiles(file ? [file] : []);
      return call('POST /api/jobs/{id}/stock-file', id, { ...revised, name, content: upload?.content ?? null });
    });
  }

  /** @param {Reading} reading */
  draw(reading) {
    if (reading.sheets.length === 0 || hasOwnStock(reading)) return nothing;
    const unit = reading.unit === null ? nothing : html`<span class="quiet small">Unit: ${reading.unit}</span>`;
    this.#follow(reading.options.stock);
    const addTables = (/** @type {File[]} */ files) => files.forEach(file => this.#setTable(file.name, file));
    return card('Bars to cut from', html`
      <div class="bars">
        ${columns.map(([, label]) => html`<span aria-hidden="true">${label}</span>`)}<span></span>
        ${this.#bars.map((bar, index) => this.#row(bar, index))}
      </div>
      ${reading.stockFiles.map(name => html`
        <p class="entry">
          ${name} ${button('Remove', () => this.#setTable(name, null), { kind: 'plain', label: `Remove ${name}` })}
        </p>`)}
      ${fileButton('Add a table of stock or offcuts', addTables, 'plain')}
      <div class="fields">${sawOptions(this.#editor, reading)}</div>`, unit);
  }
}
