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
  if (orderLines + bars + assemblies + frozenPeriods === 0) return html`<p class="quiet">Nothing is locked.</p>`;
  const unlock = () => act(async () => {
    desk.job = await call('POST /api/jobs/{id}/unlock', desk.job.id, desk.revised);
  });
  return note('info', html`
    <b>Locked:</b> ${counted(bars, 'bar')}, ${counted(orderLines, 'purchase')}, ${counted(assemblies, 'assembly lot')}.
    ${frozenPeriods > 0 ? `${counted(frozenPeriods, 'period')} frozen.` : nothing}`, button('Unlock all', unlock));
}

/** @param {Desk} desk @param {Plan} plan @param {Choices} choices */
export function locksCard(desk, plan, { periods }) {
  const sheets = byNumber(plan.sheets.map(sheet => sheetName(plan, sheet)));
  const sheetAt = (/** @type {number} */ number) =>
    plan.sheets.slice(number - 1, number).map(({ period, machine }) => ({ period, machine }));
  return card('Lock what is issued', html`
    <p class="quiet">Every new plan keeps what is locked, and the bars that are ticked.</p>
    ${lockForm(desk, 'A saw sheet that is handed out', 'Lock sheet', sheets, it => ({ sheets: sheetAt(it) }))}
    ${lockForm(desk, 'Purchases ordered by', 'Lock purchases', byNumber(periods), it => ({ orderedBy: it }))}
    ${lockForm(desk, 'Everything, with nothing added, up to', 'Freeze', byNumber(periods), it => ({ freeze: it }))}
    <div role="status">${locked(desk)}</div>`);
}
