// A new plan beside the accepted one, to be accepted or discarded.
/** @import { Proposal } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { bullets, card, headline, loaded, screenTitle } from '../../parts/blocks.js';
import { button } from '../../parts/controls.js';
import { table } from '../../parts/lists.js';
import { cost, counted, figure, periodName, sentence } from '../../parts/words.js';
import { act } from '../../state/actions.js';
import { goTo } from '../../state/route.js';
import { call } from '../../state/server.js';
import { givenUp } from '../plan/orders.js';
import { promise } from '../plan/summary.js';

/** @param {Desk} desk @param {'accept' | 'discard'} choice */
function decide(desk, choice) {
  // The revision is that of the proposal on the screen.
  const { revised } = desk;
  return act(async () => {
    await call(`POST /api/jobs/{id}/${choice}`, desk.job.id, revised);
    await desk.refresh();
    goTo(desk.job.id, choice === 'accept' ? 'plan' : 'change');
  });
}

/** @param {number | null} periods */
function lateness(periods) {
  if (periods === null) return 'Not in the plan';
  return periods > 0 ? html`<span class="badge bad">${counted(periods, 'period')} late</span>` : 'On time';
}

/** @param {Proposal} proposal */
function figures({ plan, costBefore, costAfter, bars }) {
  const rise = costAfter - (costBefore ?? 0);
  const difference = Math.abs(rise) < 0.005 ? 'None' : `${rise > 0 ? '+' : '−'}${cost(plan, Math.abs(rise))}`;
  return headline([
    costBefore === null ? ['Change in cost', '–'] : ['Change in cost', difference, `from ${cost(plan, costBefore)}`],
    ['New cost', cost(plan, costAfter), promise(plan.summary)],
    ['Bars cut as before', figure(bars.kept), `${figure(bars.dropped)} dropped, ${figure(bars.added)} new`],
    ['Late orders', figure(plan.summary.lateOrders)],
  ]);
}

/** @param {Desk} desk */
export function proposalScreen(desk) {
  return loaded(desk.proposal, proposal => html`
    ${screenTitle('Accept the new plan?', 'Until you accept it, the present plan stands.', html`
      ${button('Discard', () => decide(desk, 'discard'))}
      ${button('Accept the new plan', () => decide(desk, 'accept'), { kind: 'primary' })}`)}
    ${figures(proposal)}
    ${proposal.asked.length === 0 ? nothing : card('You asked for', bullets(proposal.asked))}
    ${givenUp(proposal.plan)}
    ${proposal.orders.length === 0 ? nothing : card('Orders that change', table('Orders that change', proposal.orders, [
      ['Order', order => order.name],
      ['With the present plan', order => lateness(order.lateBefore)],
      ['With the new plan', order => lateness(order.lateAfter)],
    ]))}
    ${card('What changes', proposal.rows.length === 0
      ? html`<p>Nothing is bought, cut or assembled differently.</p>`
      : table('What changes', proposal.rows, [
        ['When', row => periodName(proposal.plan, row.period)],
        ['Change', row => sentence(row.text)],
      ]))}`);
}
