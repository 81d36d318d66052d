// Locking what is issued, so that every later plan keeps it.
/** @import { Choices, LockRequest, Plan } from '../../../api.js' */
/** @import { Choice } from '../../parts/controls.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { card, note } from '../../parts/blocks.js';
import { button, byNumber, field, optionsOf, submitted } from '../../parts/controls.js';
import { sheetName } from '../../parts/sheet-picker.js';
import { counted } from '../../parts/words.js';
import { act } from '../../state/actions.js';
import { call } from '../../state/server.js';

/**
 * @param {Desk} desk @param {string} label @param {string} verb @param {Choice[]} choices
 * @param {(chosen: number) => Omit<LockRequest, 'revision'>} request
 */
function lockForm(desk, label, verb, choices, request) {
  const lock = submitted(read => act(async () => {
    const body = { ...desk.revised, ...request(Number(read('chosen'))) };
    desk.job = await call('POST /api/jobs/{id}/lock', desk.job.id, body);
  }));
  return choices.length === 0 ? nothing : html`
    <form class="line" @submit=${lock}>
      ${field(label, html`<select name="chosen">${optionsOf(choices)}</select>`)}<button>${verb}</button>
    </form>`;
}

/** @param {Desk} desk */
function locked(desk) {
  const { orderLines, bars, assemblies, frozenPeriods } = desk.job.locks;
  const kinds = Object.entries({ 'bar': bars, 'purchase': orderLines, 'assembly lot': assemblies })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  if (frozenPeriods > 0) kinds.push(`${counted(frozenPeriods, 'period')} frozen`);
  if (kinds.length === 0) return html`<p class="quiet">Nothing is locked.</p>`;
  const unlock = () => act(async () => {
    desk.job = await call('POST /api/jobs/{id}/unlock', desk.job.id, desk.revised);
  });
  return note('info', html`<b>Locked:</b> ${kinds.join(', ')}.`, button('Unlock all', unlock));
}

/** @param {Desk} desk @param {Plan} plan @param {Choices} choices */
export function locksCard(desk, plan, { periods }) {
  const sheets = byNumber(plan.sheets.map(sheet => sheetName(plan, sheet)));
  const sheetAt = (/** @type {number} */ number) =>
    plan.sheets.slice(number - 1, number).map(({ period, machine }) => ({ period, machine }));
  return card('Lock what is issued', html`
    <p class="quiet">Every new plan keeps what is locked or ticked, and adds nothing to a frozen period.</p>
    ${lockForm(desk, 'A saw sheet', 'Lock sheet', sheets, it => ({ sheets: sheetAt(it) }))}
    ${lockForm(desk, 'Purchases ordered by', 'Lock purchases', byNumber(periods), it => ({ orderedBy: it }))}
    ${lockForm(desk, 'Whole periods, up to', 'Freeze', byNumber(periods), it => ({ freeze: it }))}
    <div role="status">${locked(desk)}</div>`);
}
