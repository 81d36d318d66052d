// What the command line writes, to print or to save.
/** @import { Plan } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html } from '../../lit.js';
import { card } from '../../parts/blocks.js';
import { byName, byNumber, field, optionsOf, submitted } from '../../parts/controls.js';
import { app } from '../../state/app.js';
import { downloadLink, printLink } from '../../state/server.js';

/** @type {Record<string, string>} */
const descriptions = {
  'plan.xlsx': 'The plan, as tables to filter',
  'plan.json': 'The plan, for other programs',
  'instance.xlsx': 'The input as it was read',
  'instance.json': 'The input, for other programs',
  'rack.csv': 'The stock that is left for the next job',
  'happened.csv': 'What the ticks say went otherwise',
};

/** @param {string} text @param {string} link */
export const printButton = (text, link) => html`<a class="button" href=${link} target="_blank">${text}</a>`;

/** @param {Plan} plan @param {string} job */
function labelsForm(plan, job) {
  const open = submitted(read => window.open(printLink(job, {
    labels: read('labels'),
    skipLabels: Number(read('skip')),
    ...read('period') ? { period: Number(read('period')) } : {},
    ...read('offcuts') ? { offcutsOnly: 1 } : {},
  })));
  return html`
    <form @submit=${open}>
      <div class="fields">
        ${field('Avery sheet', html`<select name="labels">${optionsOf(byName(app.home?.labelSheets ?? []))}</select>`)}
        ${field('Period', html`<select name="period">${optionsOf([['', 'All'], ...byNumber(plan.periods)])}</select>`)}
        ${field('Labels already used', html`<input name="skip" type="number" min="0" value="0">`)}
        <label class="option"><input type="checkbox" name="offcuts"> Offcuts only</label>
      </div>
      <div class="actions"><button>Print labels</button></div>
    </form>`;
}

/** @param {Plan} plan @param {Desk} desk */
export function documentsTab(plan, { job }) {
  const file = (/** @type {string} */ name, /** @type {string} */ link, text = descriptions[name]) =>
    html`<a class="button" href=${link} download><b>${name}</b><span class="quiet">${text}</span></a>`;
  return html`
    ${card('Download', html`
      <div class="tiles">
        ${file('report.html', printLink(job.id, { download: 1 }), 'The whole report, to mail or print')}
        ${job.downloads.map(name => file(name, downloadLink(job.id, name)))}
      </div>
      <p class="quiet small">This job’s files are in <code>${job.folder}</code>.</p>`)}
    ${card('Labels for pieces and offcuts', labelsForm(plan, job.id))}`;
}
