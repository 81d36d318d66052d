// What the reader made of the input: its error, its checks, and its totals.
/** @import { Check, Reading } from '../../../api.js' */
/** @import { Editor } from './editor.js' */
import { html, nothing } from '../../lit.js';
import { bullets, card, note } from '../../parts/blocks.js';
import { button } from '../../parts/controls.js';
import { firstOf, table } from '../../parts/lists.js';
import { counted, figure, sentence } from '../../parts/words.js';
import { readingOptions } from './options.js';

const mostPlaces = 6;

/** The reader's advice names options of the command line. This says where they are on the page. @param {string} text */
function whereOnPage(text) {
  const named = readingOptions.filter(option => text.includes(option.flag)).map(option => `“${option.label}”`);
  return [
    text.includes('--column') && 'On this page, choose the role in the list above the column.',
    text.includes('--ignore') && 'To ignore a column here, choose “Leave out” above it.',
    named.length > 0 && `On this page, set ${named.join(' or ')} under “How to read it”.`,
  ].filter(Boolean).join(' ');
}

/** @param {Reading} reading @param {Check['places'][number]} place */
function placeName(reading, { sheet, row, column }) {
  const letter = column === null ? null : reading.sheets[sheet]?.columns[column]?.letter;
  const name = letter && row ? `${letter}${row}` : letter ? `column ${letter}` : `row ${row ?? 1}`;
  return reading.sheets.length > 1 ? `${reading.sheets[sheet]?.name} ${name}` : name;
}

/** @param {Editor} editor @param {Reading} reading @param {Check} check */
function finding(editor, reading, { text, places }) {
  const hint = whereOnPage(text);
  return html`
    <p>${sentence(text)}</p>
    ${hint ? html`<p>${hint}</p>` : nothing}
    <div class="places">
      ${places.slice(0, mostPlaces).map(place =>
        button(`Go to ${placeName(reading, place)}`, () => editor.visit(reading, place), { kind: 'plain' }))}
      ${places.length > mostPlaces ? `and ${figure(places.length - mostPlaces)} more` : nothing}
    </div>`;
}

/** @param {Editor} editor @param {Reading} reading */
export function verdict(editor, reading) {
  const { error, sheets } = reading;
  if (reading.needsStock) return note('info', html`<b>One thing is missing:</b> the length of the bars to cut from.`);
  if (error === null) return note('good', html`<b>Ready to solve.</b> ${sentence(reading.summary)}`);
  const [only] = sheets;
  if (sheets.length === 1 && only?.rows.length === 1 && only.columns.some(column => column.heading === 'Length')) {
    return note('info', html`<b>The list is empty.</b> Type or paste your parts in the row marked New.`);
  }
  return note('bad', html`<b>This must be put right first.</b>${finding(editor, reading, error)}`);
}

/** @param {Editor} editor @param {Reading} reading */
export function checks(editor, reading) {
  if (reading.checks.length === 0) return nothing;
  const [shown, more] = firstOf('Checks', reading.checks, 20);
  return card(`${counted(reading.checks.length, 'thing')} to check before you cut`, html`
    <div class="stack tight">${shown.map(check => note('warn', finding(editor, reading, check)))}</div>${more}`);
}

/** @param {Reading} reading */
export function totals({ totals: rows, unit, remarks }) {
  if (rows.length === 0) return nothing;
  return card('To cut', html`
    ${table('Totals by material', rows, [
      ['Material', row => row.material ?? (rows.length > 1 ? 'No material' : 'All parts')],
      ['Parts', row => figure(row.parts), 'number'],
      ['Pieces', row => figure(row.pieces), 'number'],
      [unit === null ? 'Length' : `Length (${unit})`, row => figure(row.length), 'number'],
    ])}
    ${remarks.length === 0 ? nothing : html`
      <details><summary>How it was read</summary>${bullets(remarks)}</details>`}`);
}
