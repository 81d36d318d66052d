// One row of a saw sheet, drawn to scale as the printed sheet draws it.
/** @import { SawSheet } from '../../api.js' */
import { html, nothing, svg } from '../lit.js';
import { length } from './words.js';

/** @typedef {SawSheet['rows'][number]} SawRow */

/** Pieces under this share of the longest bar are drawn as one run. */
const leastShare = 0.008;
/** The share of the width that a character takes where the drawing is narrowest. */
const characterShare = 0.0125;
const mostOrders = 4;

/** A label does not repeat the length. @param {SawRow['pieces'][number]} piece @param {string | null} unit */
function labelOf(piece, unit) {
  const size = length(piece.length, unit);
  return ` ${piece.item}`.endsWith(` ${size}`) ? piece.item.slice(0, -size.length).trim() : piece.item;
}

/** @param {string[]} orders */
function forWhom(orders) {
  const rest = orders.length > mostOrders ? ` and ${orders.length - mostOrders} more` : '';
  return orders.length === 0 ? '' : `for ${orders.slice(0, mostOrders).join(', ')}${rest}`;
}

/** @param {SawSheet} sheet @param {SawRow} row @param {number} scale @param {string | null} unit */
function drawing(sheet, row, scale, unit) {
  const across = (/** @type {number} */ value) => `${100 * value / scale}%`;
  const blocks = [];
  let start = sheet.trim;
  for (const piece of row.pieces) {
    const isRun = piece.length / scale < leastShare;
    const width = isRun ? piece.count * (piece.length + sheet.kerf) - sheet.kerf : piece.length;
    const fitted = (/** @type {string} */ text) => (text.length + 0.5) * characterShare < width / scale ? text : '';
    const size = fitted(`${isRun ? `${piece.count} × ` : ''}${length(piece.length, unit)}`);
    const name = fitted(labelOf(piece, unit));
    for (let drawn = 0; drawn < (isRun ? 1 : piece.count); drawn++) {
      const middle = across(start + width / 2);
      blocks.push(svg`
        <rect class=${isRun ? 'run' : 'piece'} x=${across(start)} width=${across(width)} height="100%"></rect>
        <text x=${middle} y=${name ? 16 : 24}>${size}</text>
        <text class="name" x=${middle} y="31">${name}</text>`);
      start += width + sheet.kerf;
    }
  }
  return html`
    <svg class="bar" aria-hidden="true">
      <rect class="stock" width=${across(row.length)} height="100%"></rect>
      ${blocks}
      <rect class=${row.fate ?? 'scrap'} x=${across(start)} width=${across(row.remainder)} height="100%"></rect>
    </svg>`;
}

/** The length that a sheet's drawings are scaled to. @param {SawSheet} sheet */
export const longestBar = sheet => sheet.rows.reduce((longest, row) => Math.max(longest, row.length), 0);

/** @param {SawSheet} sheet @param {SawRow} row @param {number} scale @param {string | null} unit */
export function pattern(sheet, row, scale, unit) {
  const size = length(row.length, unit);
  const material = row.stock.includes(row.material ?? '') ? null : row.material;
  const names = [row.stock, material].filter(name => name !== null && name !== size);
  const fate = `${row.fate} ${length(row.remainder, unit)}`;
  const locked = row.lockedBars === row.bars ? 'locked' : `${row.lockedBars} locked`;
  return html`
    <div class="pattern">
      <p class="take">
        <span class="mark">No. ${row.mark}</span>
        <b>${row.bars} × ${size}</b>
        <span>${names.join(' · ')}</span>
        ${row.lockedBars > 0 ? html`<span class="badge info">${locked}</span>` : nothing}
        ${row.fate === null
          ? nothing
          : html`<span class="badge fate ${row.fate === 'keep' ? 'good' : ''}">${fate}</span>`}
      </p>
      ${drawing(sheet, row, scale, unit)}
      <p class="pieces">
        ${row.pieces.map(piece => html`
          <span>
            <b>${piece.count} × ${length(piece.length, unit)}</b>
            ${labelOf(piece, unit) && `(${labelOf(piece, unit)})`} <i>${piece.note}</i>
          </span>`)}
        <span class="quiet">${forWhom(row.orders)}</span>
      </p>
    </div>`;
}
