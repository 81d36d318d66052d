// What the reader made of the input: its error, its checks, and its totals.
/** @import { Check, Reading } from '../../../api.js' */
/** @import { Editor } from './editor.js' */
import { html, keyed, nothing } from '../../lit.js';
import { bullets, card, note } from '../../parts/blocks.js';
import { button } from '../../parts/controls.js';
import { firstOf, table } from '../../parts/lists.js';
import { counted, figure } from '../../parts/words.js';
import { inPageWords, suggestedRoles } from './advice.js';
import { isNewList } from './marks.js';
import { optionControl, readingOptions } from './options.js';

const mostPlaces = 6;

/** @param {Reading} reading @param {Check['places'][number]} place */
function placeName(reading, { sheet, row, column }) {
  const letter = column === null ? null : reading.sheets[sheet]?.columns[column]?.letter;
  const name = letter && row ? `${letter}${row}` : letter ? `column ${letter}` : `row ${row ?? 1}`;
  return reading.sheets.length > 1 ? `${reading.sheets[sheet]?.name} ${name}` : name;
}

/** A button for each suggested role. @param {Editor} editor @param {Reading} reading @param {Check} check */
function remedies(editor, reading, { text, places }) {
  const index = places[0]?.sheet ?? 0;
  const { columns = [], roles = [] } = reading.sheets[index] ?? {};
  return suggestedRoles(text).map(({ role, name }) => {
    const headed = columns.findIndex(column => column.heading === name);
    const column = headed < 0 ? columns.findIndex(it => it.letter === name) : headed;
    const offered = [...roles, 'ignore'].find(it => it.replaceAll('-', ' ') === role.replaceAll('-', ' '));
    if (column < 0 || offered === undefined) return nothing;
    const label = offered === 'ignore' ? `Leave “${name}” out` : `Read “${name}” as ${offered.replaceAll('-', ' ')}`;
    return button(label, () => editor.setRole(index, column, offered), { kind: 'plain' });
  });
}

/** @param {Editor} editor @param {Reading} reading @param {Check} check */
function finding(editor, reading, { text, places }) {
  const named = readingOptions.filter(option => text.includes(option.flag));
  return html`
    <p>${inPageWords(text)}</p>
    ${named.map(option => optionControl(editor, reading, option))}
    <div class="places">
      ${places.slice(0, mostPlaces).map(place =>
        button(`Go to ${placeName(reading, place)}`, () => editor.visit(reading, place), { kind: 'plain' }))}
      ${places.length > mostPlaces ? `and ${figure(places.length - mostPlaces)} more` : nothing}
      ${remedies(editor, reading, { text, places })}
    </div>`;
}

/** @param {Editor} editor @param {Reading} reading */
export function verdict(editor, reading) {
  const { error, sheets } = reading;
  if (reading.needsStock) {
    const enter = () => /** @type {HTMLElement | null} */ (document.querySelector('.bars input'))?.focus();
    return note('info', html`<b>One thing is missing:</b> the length of your bars.`, button('Enter it', enter));
  }
  if (error === null) {
    const doubts = reading.checks.length;
    return note('good', html`
      <b>Ready to solve${doubts > 0 ? `, with ${counted(doubts, 'thing')} to check below` : ''}.</b>
      ${inPageWords(reading.summary)}`);
  }
  if (isNewList(reading)) {
    return note('info', html`<b>The list is empty.</b> Type or paste your parts in the row marked New.`);
  }
  return note('bad', html`
    <b>This must be put right first.</b>${keyed(error.text, finding(editor, reading, error))}`,
  sheets.length === 0 ? html`<a class="button" href="#">Choose another file</a>` : nothing);
}

/** @param {Editor} editor @param {Reading} reading */
export function checks(editor, reading) {
  if (reading.checks.length === 0) return nothing;
  const [shown, more] = firstOf('Checks', reading.checks, 20);
  // A field in one check must not be taken over by the check that comes to stand in its place.
  const notes = shown.map(check => keyed(check.text, note('warn', finding(editor, reading, check))));
  return card(`${counted(reading.checks.length, 'thing')} to check before you cut`, html`
    <div class="stack tight">${notes}</div>${more}`);
}

/** @param {Reading} reading */
export function totals({ totals: rows, unit, remarks }) {
  if (rows.length === 0) return nothing;
  const read = bullets(remarks.map(inPageWords));
  return card('To cut', html`
    ${table('Totals by material', rows, [
      ['Material', row => row.material ?? (rows.length > 1 ? 'No material' : 'All parts')],
      ['Parts', row => figure(row.parts), 'number'],
      ['Pieces', row => figure(row.pieces), 'number'],
      [unit === null ? 'Length' : `Length (${unit})`, row => figure(row.length), 'number'],
    ])}
    ${remarks.length === 0 ? nothing : html`<details><summary>How it was read</summary>${read}</details>`}`);
}
