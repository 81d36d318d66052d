/** @import { SawRow } from '../../parts/pattern.js' */
import { html } from '../../lit.js';
import { field } from '../../parts/controls.js';
import { ask } from '../../parts/dialog.js';
import { length } from '../../parts/words.js';

/** A count of pieces chooses "some pieces", and that choice needs a count. @param {Event} event */
function reconcile(event) {
  const changed = /** @type {HTMLInputElement} */ (event.target);
  const some = /** @type {HTMLInputElement} */ (changed.form?.querySelector('[value="pieces"]'));
  const inputs = [...changed.form?.querySelectorAll('input') ?? []];
  const hasCount = inputs.some(input => input.valueAsNumber > 0);
  if (changed.type === 'number' && hasCount) some.checked = true;
  some.setCustomValidity(some.checked && !hasCount ? 'Say how many pieces are spoiled.' : '');
}

/**
 * Asks what a miscut has cost.
 * @param {SawRow} row
 * @param {string | null} unit
 * @param {(spoiled: Record<string, number> | null) => unknown} mark Null is the whole bar.
 */
export function askMiscut(row, unit, mark) {
  const body = html`
    <div class="stack tight" @input=${reconcile}>
      <label class="option"><input type="radio" name="lost" value="bar" checked> The whole bar is lost</label>
      <label class="option"><input type="radio" name="lost" value="pieces"> Only these pieces are spoiled:</label>
      <div class="fields">${row.pieces.map((piece, index) => field(
        `${piece.item}, ${length(piece.length, unit)} (of ${piece.count})`,
        html`<input name=${index} type="number" inputmode="numeric" min="0" max=${piece.count} placeholder="0">`))}
      </div>
    </div>`;
  ask(`A miscut in No. ${row.mark}`, body, 'Mark as miscut', read => {
    const counts = row.pieces.map((piece, index) => /** @type {const} */ ([piece.item, Number(read(String(index)))]));
    mark(read('lost') === 'bar' ? null : Object.fromEntries(counts.filter(([, count]) => count > 0)));
  });
}
