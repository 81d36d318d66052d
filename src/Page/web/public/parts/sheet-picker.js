/** @import { Plan, SawSheet } from '../../api.js' */
import { nothing } from '../lit.js';
import { app } from '../state/app.js';
import { goTo } from '../state/route.js';
import { select } from './controls.js';
import { counted, length, periodName, withUnit } from './words.js';

/** @param {SawSheet} sheet */
export const barsOf = sheet => sheet.rows.reduce((sum, row) => sum + row.bars, 0);

/** @param {SawSheet} sheet */
const keyOf = sheet => `${sheet.period} ${sheet.machine}`;

/** @param {Plan} plan @param {SawSheet} sheet */
export function sheetName(plan, sheet) {
  if (plan.periods.length > 1) return `${periodName(plan, sheet.period)} · ${sheet.machine}`;
  return plan.sheets.length > 1 ? sheet.machine : 'The saw sheet';
}

/** @param {Plan} plan @param {SawSheet} sheet */
export function sheetRules({ unit }, { kerf, trim }) {
  const size = (/** @type {number} */ value) => withUnit(length(value, unit), unit);
  const cut = kerf > 0 ? `Kerf ${size(kerf)}.` : 'No kerf is allowed for.';
  return `${cut}${trim > 0 ? ` Trim ${size(trim)} at each end.` : ''} Cut from the top down.`;
}

/** The saw sheet that the address names, or else the first. @param {Plan} plan */
export function chosenSheet(plan) {
  return plan.sheets.find(sheet => keyOf(sheet) === app.route.view.get('sheet')) ?? plan.sheets[0];
}

/** @param {string} job @param {Plan} plan @param {SawSheet} chosen */
export function sheetPicker(job, plan, chosen) {
  if (plan.sheets.length < 2) return nothing;
  return select(
    'Saw sheet',
    plan.sheets.map(sheet => [keyOf(sheet), `${sheetName(plan, sheet)} (${counted(barsOf(sheet), 'bar')})`]),
    keyOf(chosen),
    sheet => goTo(job, app.route.screen, { ...Object.fromEntries(app.route.view), sheet }));
}
