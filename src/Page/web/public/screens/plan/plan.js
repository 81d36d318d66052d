// The accepted plan, by order, by supplier and by saw.
/** @import { Plan } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { card, loaded, screenTitle } from '../../parts/blocks.js';
import { firstOf } from '../../parts/lists.js';
import { longestBar, pattern } from '../../parts/pattern.js';
import { chosenSheet, sheetName, sheetPicker, sheetRules } from '../../parts/sheet-picker.js';
import { periodName } from '../../parts/words.js';
import { app } from '../../state/app.js';
import { linkTo } from '../../state/route.js';
import { printLink } from '../../state/server.js';
import { documentsTab, printButton } from './documents.js';
import { assemblyTab, givenUp, ordersTab } from './orders.js';
import { costsTab, summaryFigures } from './summary.js';
import { suppliersTab } from './suppliers.js';

/** @param {Plan} plan @param {Desk} desk */
function sawsTab(plan, { job }) {
  const sheet = chosenSheet(plan);
  if (!sheet) return card('Saw sheets', html`<p>Nothing needs to be cut.</p>`);
  const scale = longestBar(sheet);
  const [rows, more] = firstOf(`Patterns of ${sheetName(plan, sheet)}`, sheet.rows, 50);
  const patterns = html`
    <p class="quiet">${sheetRules(plan, sheet)}</p>
    ${rows.map(row => pattern(sheet, row, scale, plan.unit))}
    ${more}`;
  return card(sheetName(plan, sheet), patterns, html`
    <div class="actions">
      ${sheetPicker(job.id, plan, sheet)}
      ${printButton('Print this sheet', printLink(job.id, { machine: sheet.machine, period: sheet.period }))}
    </div>`);
}

/** @param {Plan} plan */
function tabsOf(plan) {
  return [
    { name: 'orders', title: 'By order', draw: ordersTab, isEmpty: plan.orders.length === 0 },
    { name: 'saws', title: 'By saw', draw: sawsTab },
    { name: 'suppliers', title: 'By supplier', draw: suppliersTab },
    { name: 'assembly', title: 'Assembly', draw: assemblyTab, isEmpty: plan.assemblies.length === 0 },
    { name: 'costs', title: 'Costs', draw: costsTab, isEmpty: plan.summary.costIsLength },
    { name: 'documents', title: 'Files and labels', draw: documentsTab },
  ].filter(tab => !tab.isEmpty);
}

/** @param {Desk} desk */
export function planScreen(desk) {
  const { id } = desk.job;
  return loaded(desk.plan, plan => {
    const tabs = tabsOf(plan);
    const open = tabs.find(tab => tab.name === app.route.view.get('tab')) ?? tabs[0];
    const count = plan.periods.length;
    const span = count > 1
      ? `From ${periodName(plan, 1)} to ${periodName(plan, count)}.`
      : 'What to buy, and how to cut it.';
    return html`
      ${screenTitle(plan.summary.isPartial ? 'A partial plan' : 'The plan', span,
        printButton('Print the report', printLink(id)))}
      ${summaryFigures(plan)}
      <nav class="tabs" aria-label="Views of the plan">${tabs.map(tab => html`
        <a href=${linkTo(id, 'plan', { tab: tab.name })} aria-current=${tab === open}>${tab.title}</a>`)}
      </nav>
      ${open === tabs[0] ? givenUp(plan) : nothing}
      ${open?.draw(plan, desk) ?? nothing}`;
  });
}
