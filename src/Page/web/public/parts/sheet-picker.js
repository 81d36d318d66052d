/** @import { Plan, SawSheet } from '../../api.js' */
import { nothing } from '../lit.js';
import { app } from '../state/app.js';
import { goTo } from '../state/route.js';
import { select } from './controls.js';
import { counted, periodName } from './words.js';

/** @param {SawSheet} sheet */
export const barsOf = sheet => sheet.rows.reduce((sum, row) => sum + row.bars, 0);

/** @param {SawSheet} sheet */
const keyOf = sheet => `${sheet.period} ${sheet.machine}`;

/** @param {Plan} plan @param {SawSheet} sheet */
export function sheetName(plan, sheet) {
  return plan.periods.length > 1 ? `${periodName(plan, sheet.period)} · ${sheet.machine}` : sheet.machine;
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
