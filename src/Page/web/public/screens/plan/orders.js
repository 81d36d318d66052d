/** @import { Plan } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { card } from '../../parts/blocks.js';
import { valueOf } from '../../parts/controls.js';
import { table } from '../../parts/lists.js';
import { counted, figure, periodName } from '../../parts/words.js';
import { redraw } from '../../state/app.js';

const mostLines = 3;

class Search {
  text = '';
}

/** @param {Plan['orders'][number]} order */
function standing({ periodsLate, givenUp: short }) {
  if (periodsLate <= 0 && short === 0) return html`<span class="badge good">On time</span>`;
  return html`
    ${periodsLate > 0 ? html`<span class="badge bad">${counted(periodsLate, 'period')} late</span>` : nothing}
    ${short > 0 ? html`<span class="badge warn">${figure(short)} given up</span>` : nothing}`;
}

/** @param {Plan} plan @param {Plan['orders'][number]} order */
function contents(plan, { lines }) {
  const named = lines.map(line => `${figure(line.quantity)} × ${line.name}`);
  if (lines.length <= mostLines) return named.join(', ');
  return html`<details><summary>${counted(lines.length, 'line')}</summary><ul>${lines.map((line, index) => html`
    <li>${named[index]}, due ${periodName(plan, line.due)}</li>`)}</ul></details>`;
}

/** @param {Plan} plan */
export function givenUp(plan) {
  if (plan.givenUp.length === 0) return nothing;
  return html`<div class="warned">${card('Left out of this plan', table('Demand given up', plan.givenUp, [
    ['What', line => line.name],
    ['Order', line => line.order],
    ['Due', line => periodName(plan, line.due)],
    ['Wanted', line => figure(line.quantity), 'number'],
    ['Given up', line => figure(line.givenUp), 'number'],
  ]))}</div>`;
}

/** @param {Plan} plan @param {Desk} desk */
export function ordersTab(plan, desk) {
  const search = desk.keep(Search);
  const matches = (/** @type {{ name: string }} */ it) => it.name.toLowerCase().includes(search.text.toLowerCase());
  const orders = plan.orders.filter(order => matches(order) || order.lines.some(matches));
  const typed = (/** @type {Event} */ event) => {
    search.text = valueOf(event);
    redraw();
  };
  return card('Orders', orders.length === 0 ? html`<p>No order matches that.</p>` : table('Orders', orders, [
    ['Order', order => html`<b>${order.name}</b>`],
    ['For', order => contents(plan, order)],
    ['Due', order => periodName(plan, order.due)],
    ['Complete', order => order.givenUp > 0 ? '–' : periodName(plan, order.complete)],
    ['State', standing],
  ]), html`<input type="search" aria-label="Find an order" placeholder="Find an order" .value=${search.text}
    @input=${typed}>`);
}

/** @param {Plan} plan */
export function assemblyTab(plan) {
  return card('To assemble', table('To assemble', plan.assemblies, [
    ['When', lot => periodName(plan, lot.period)],
    ['Product', lot => lot.product],
    ['Units', lot => figure(lot.quantity), 'number'],
  ]));
}
