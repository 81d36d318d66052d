// One saw sheet with large buttons, to tick bars off as they are cut.
/** @import { Plan, SawSheet } from '../../../api.js' */
/** @import { SawRow } from '../../parts/pattern.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { emptyScreen, loaded, screenTitle, waiting } from '../../parts/blocks.js';
import { button } from '../../parts/controls.js';
import { firstOf } from '../../parts/lists.js';
import { longestBar, pattern } from '../../parts/pattern.js';
import { barsOf, chosenSheet, sheetName, sheetPicker, sheetRules } from '../../parts/sheet-picker.js';
import { counted, figure } from '../../parts/words.js';
import { app } from '../../state/app.js';
import { askMiscut } from './miscut.js';
import { Tally } from './tally.js';

/** More bars than this are counted, and get no box each. */
const mostBoxes = 20;
const rowsAhead = 30;

/** A tap on an empty box ticks a bar too. @param {Tally} tally @param {SawRow} row @param {() => void} cut */
function boxes(tally, row, cut) {
  const ticks = tally.of(row);
  const miscut = ticks.filter(tick => tick.state === 'miscut').length;
  const states = Array.from({ length: row.bars > mostBoxes ? 0 : row.bars },
    (_, bar) => ticks.find(tick => tick.bar === bar)?.state ?? 'open');
  return html`
    <div class="tally">
      <span class="boxes" aria-hidden="true">
        ${states.map(state => html`<span class=${state} @click=${state === 'open' ? cut : nothing}></span>`)}
      </span>
      <b>${figure(ticks.length - miscut)} of ${figure(row.bars)} cut${miscut > 0 ? `, ${miscut} miscut` : ''}</b>
    </div>`;
}

/** @param {Tally} tally @param {Plan} plan @param {SawSheet} sheet @param {SawRow} row @param {number} scale */
function sawRow(tally, plan, sheet, row, scale) {
  const left = row.bars - tally.of(row).length;
  const isOff = left === 0 || app.isOffline;
  const cut = (/** @type {number} */ count) => () => tally.tick(plan.number, row, count, 'cut');
  const miscut = () => askMiscut(row, plan.unit, spoiled => tally.tick(plan.number, row, 1, 'miscut', spoiled));
  return html`
    <div class="card saw-row ${left === 0 ? 'done' : ''}" role="group" aria-label="No. ${row.mark}">
      ${pattern(sheet, row, scale, plan.unit)}
      <div class="actions">
        ${boxes(tally, row, cut(1))}
        ${button('Untick', () => tally.untick(plan.number, row), { isOff: left === row.bars || app.isOffline })}
        ${button('Miscut', miscut, { isOff })}
        ${row.bars > 1 ? button('All cut', cut(left), { isOff }) : nothing}
        ${button('Cut 1 bar', cut(1), { kind: 'primary', isOff })}
      </div>
    </div>`;
}

/** @param {Desk} desk @param {Plan} plan */
function sawSheet(desk, plan) {
  const sheet = chosenSheet(plan);
  if (!sheet) return emptyScreen('Nothing needs to be cut', 'This plan has no saw sheets.');
  const tally = desk.keep(Tally);
  const scale = longestBar(sheet);
  const bars = barsOf(sheet);
  const done = sheet.rows.reduce((sum, row) => sum + tally.of(row).length, 0);
  const reached = sheet.rows.findLastIndex(row => tally.of(row).length > 0);
  const [rows, more] = firstOf(`Ticks of ${sheetName(plan, sheet)}`, sheet.rows, reached + rowsAhead);
  return html`
    ${screenTitle(sheetName(plan, sheet), sheetRules(plan, sheet), sheetPicker(desk.job.id, plan, sheet))}
    <div class="card saw-progress">
      <div>
        <p role="status">
          <b>${done === bars ? 'This sheet is done' : `${figure(done)} of ${counted(bars, 'bar')} done`}</b>
          <span class="quiet">${tally.lastStep ? `Saved: ${tally.lastStep.text}` : nothing}</span>
        </p>
        <progress aria-label="Bars done" max=${bars} value=${done}></progress>
      </div>
      ${button('Undo', () => tally.undo(), { isOff: !tally.lastStep || app.isOffline })}
    </div>
    ${rows.map(row => sawRow(tally, plan, sheet, row, scale))}
    ${more}`;
}

/** @param {Desk} desk */
export function sawScreen(desk) {
  return loaded(desk.plan, plan => loaded(desk.ticks, ticks =>
    ticks.plan === plan.number ? sawSheet(desk, plan) : waiting()));
}
