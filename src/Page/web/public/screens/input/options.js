// The options that say how a file is to be read, and the layouts that keep them for the next file.
/** @import { Options, Reading } from '../../../api.js' */
/** @import { Choice } from '../../parts/controls.js' */
/** @import { Editor } from './editor.js' */
import { html, nothing } from '../../lit.js';
import { button, byName, checkbox, field, optionsOf, select, valueOf } from '../../parts/controls.js';
import { ask } from '../../parts/dialog.js';
import { act } from '../../state/actions.js';
import { app } from '../../state/app.js';
import { call } from '../../state/server.js';

/** @typedef {Exclude<keyof Options, 'stock' | 'columns' | 'ignore' | 'skipNoLength'>} TextOption */

/** @type {{ name: TextOption | 'skipNoLength', flag: string, label: string, choices?: Choice[], hint?: string }[]} */
export const readingOptions = [
  { name: 'unit', flag: '--unit', label: 'Unit of length', choices: byName(['mm', 'cm', 'm', 'in', 'ft']) },
  { name: 'decimal', flag: '--decimal', label: 'Decimals', choices: [['point', '1,200.5'], ['comma', '1.200,5']] },
  { name: 'dates', flag: '--dates', label: 'Dates', choices: [['dmy', 'Day first'], ['mdy', 'Month first']] },
  { name: 'groupBy', flag: '--group-by', label: 'Plan by the', choices: byName(['day', 'week', 'month']) },
  { name: 'firstPeriod', flag: '--first-period', label: 'First period', hint: 'yyyy-mm-dd' },
  { name: 'workingDays', flag: '--working-days', label: 'Working days', hint: 'Mon-Fri' },
  { name: 'holidays', flag: '--holidays', label: 'Holidays', hint: 'yyyy-mm-dd, …' },
  { name: 'timeUnit', flag: '--time-unit', label: 'Unit of time', choices: byName(['s', 'min', 'h']) },
  { name: 'sheet', flag: '--sheet', label: 'Sheet of parts' },
  { name: 'encoding', flag: '--encoding', label: 'Encoding' },
  { name: 'skipNoLength', flag: '--skip-no-length', label: 'Skip rows with no length' },
];

/** @param {Editor} editor @param {Reading} reading @param {TextOption} name @param {string} label */
function textOption(editor, reading, name, label, hint = '') {
  const save = (/** @type {Event} */ event) => editor.setOptions({ [name]: valueOf(event).trim() || null });
  return field(label, html`<input .value=${reading.options[name] ?? ''} placeholder=${hint} @change=${save}>`);
}

/** @param {Editor} editor @param {Reading} reading */
export function sawOptions(editor, reading) {
  return html`
    ${textOption(editor, reading, 'kerf', 'Kerf (width of a cut)')}
    ${textOption(editor, reading, 'trim', 'Trim at each end')}
    ${textOption(editor, reading, 'minOffcut', 'Keep offcuts from')}
    ${textOption(editor, reading, 'patternCost', 'Cost of a new pattern')}`;
}

/** A plant has its bars and saws in its own tables. @param {Reading} reading */
export function hasOwnStock({ kind, options, stockFiles }) {
  return kind === 'plant' && options.stock.length === 0 && stockFiles.length === 0;
}

/** @param {Editor} editor @param {Reading} reading @param {typeof readingOptions[number]} option */
export function optionControl(editor, reading, { name, label, choices, hint }) {
  const { options } = reading;
  if (name === 'skipNoLength') return checkbox(label, options[name], isOn => editor.setOptions({ [name]: isOn }));
  const listed = name === 'sheet' ? byName(reading.sheets.map(sheet => sheet.name)) : choices;
  if (!listed) return textOption(editor, reading, name, label, hint);
  const save = (/** @type {string} */ value) => editor.setOptions({ [name]: value || null });
  return select(label, [['', 'As found'], ...listed], options[name] ?? '', save);
}

/** @param {Editor} editor */
function keepLayout({ desk }) {
  const body = html`
    <p>The roles and options that you chose can then be used for the next file of this kind.</p>
    ${field('Name of the layout', html`<input name="name" required maxlength="60">`)}`;
  ask('Keep this layout', body, 'Keep', read => act(async () => {
    app.home = await call('POST /api/jobs/{id}/save-layout', desk.job.id, { name: read('name') });
  }));
}

/** @param {Editor} editor @param {string[]} layouts */
function useLayout(editor, layouts) {
  const body = field('Layout', html`<select name="name">${optionsOf(byName(layouts))}</select>`);
  ask('Read with a kept layout', body, 'Use it', read =>
    editor.change((id, revised) => call('POST /api/jobs/{id}/use-layout', id, { ...revised, name: read('name') })));
}

/** @param {Editor} editor @param {Reading} reading */
export function howToRead(editor, reading) {
  const layouts = app.home?.layouts ?? [];
  return html`
    <section class="card">
      <details>
        <summary><h2>How to read it</h2></summary>
        <div class="fields">
          ${readingOptions.map(option => optionControl(editor, reading, option))}
          ${hasOwnStock(reading) ? sawOptions(editor, reading) : nothing}
        </div>
      </details>
      <div class="actions">
        ${button('Keep this layout', () => keepLayout(editor))}
        ${layouts.length > 0 ? button('Use a kept layout', () => useLayout(editor, layouts)) : nothing}
      </div>
      <p class="quiet small" role="status">
        ${layouts.length > 0 ? `Kept: ${layouts.join(', ')}` : 'A layout keeps your choices for the next file.'}
      </p>
    </section>`;
}
