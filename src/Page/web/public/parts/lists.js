// Long lists are drawn a part at a time, so that a plan of thousands of rows opens at once.
import { html, nothing } from '../lit.js';
import { redraw } from '../state/app.js';
import { button } from './controls.js';
import { figure } from './words.js';

const step = 100;

/** How many rows of each list are drawn, by the list's name. @type {Map<string, number>} */
const lengths = new Map();

/**
 * @template T
 * @param {string} name
 * @param {T[]} rows
 * @param {number} [least] How many to draw at first.
 * @returns {[shown: T[], more: unknown]}
 */
export function firstOf(name, rows, least = step) {
  const count = Math.max(lengths.get(name) ?? 0, least);
  if (rows.length <= count) return [rows, nothing];
  const more = button('Show more', () => {
    lengths.set(name, count + step);
    redraw();
  });
  return [rows.slice(0, count), html`<p class="more quiet">${figure(count)} of ${figure(rows.length)} ${more}</p>`];
}

/**
 * @template T
 * @param {string} name
 * @param {T[]} rows
 * @param {[heading: string, cell: (row: T) => unknown, kind?: 'number'][]} columns
 */
export function table(name, rows, columns) {
  const [shown, more] = firstOf(name, rows);
  return html`
    <table aria-label=${name}>
      <thead><tr>${columns.map(([text, , kind]) => html`<th scope="col" class=${kind ?? ''}>${text}</th>`)}</tr></thead>
      <tbody>${shown.map(row => html`
        <tr>${columns.map(([, cell, kind]) => html`<td class=${kind ?? ''}>${cell(row)}</td>`)}</tr>`)}
      </tbody>
    </table>
    ${more}`;
}
