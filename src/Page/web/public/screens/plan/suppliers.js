/** @import { Plan } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { card } from '../../parts/blocks.js';
import { table } from '../../parts/lists.js';
import { cost, counted, figure, length, periodName, withUnit } from '../../parts/words.js';
import { printLink } from '../../state/server.js';
import { printButton } from './documents.js';

/** @typedef {Plan['suppliers'][number]} Supplier */

/** @param {Plan} plan @param {Supplier} supplier @param {string} job */
function purchases(plan, supplier, job) {
  const title = supplier.name ?? (plan.suppliers.length > 1 ? 'With no supplier' : 'To buy');
  const now = html`<span class="badge warn">now</span>`;
  /** @type {Parameters<typeof table<Supplier['lines'][number]>>[2]} */
  const dates = [
    ['Order by', line => html`${periodName(plan, line.orderBy)} ${line.orderBy <= 1 ? now : nothing}`],
    ['To arrive', line => periodName(plan, line.arrives)],
  ];
  const lines = table(`Purchases: ${title}`, supplier.lines, [
    ['Stock', line => line.stock],
    ...plan.periods.length > 1 ? dates : [],
    ['Length', line => withUnit(length(line.length, plan.unit), plan.unit), 'number'],
    ['Bars', line => figure(line.bars) + (line.packs ? ` in ${counted(line.packs, 'pack')}` : ''), 'number'],
    [plan.summary.costIsLength ? 'In all' : 'Cost', line => cost(plan, line.cost), 'number'],
  ]);
  return card(title, lines, html`
    <div class="actions">
      <b>${cost(plan, supplier.cost)}</b>
      ${supplier.name === null ? nothing : printButton('Print this order', printLink(job, { supplier: supplier.name }))}
    </div>`);
}

/** @param {Plan} plan @param {Desk} desk */
export function suppliersTab(plan, desk) {
  return html`
    ${plan.suppliers.length === 0 ? card('To buy', html`<p>Nothing needs to be bought.</p>`) : nothing}
    ${plan.suppliers.map(supplier => purchases(plan, supplier, desk.job.id))}
    ${plan.fromRack.length === 0 ? nothing : card('From the rack', table('From the rack', plan.fromRack, [
      ['Stock', line => line.stock],
      ['Length', line => withUnit(length(line.length, plan.unit), plan.unit), 'number'],
      ['Bars', line => figure(line.bars), 'number'],
    ]))}`;
}
