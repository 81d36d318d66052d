// What stands around every screen: the steps of a job, and word of anything that needs attention.
/** @import { Desk } from '../state/desk.js' */
import { html, keyed, nothing } from '../lit.js';
import { emptyScreen, note, waiting } from '../parts/blocks.js';
import { button } from '../parts/controls.js';
import { app, redraw } from '../state/app.js';
import { linkTo } from '../state/route.js';
import { changeScreen } from './change/change.js';
import { homeScreen } from './home.js';
import { inputScreen } from './input/input.js';
import { planScreen } from './plan/plan.js';
import { rollScreen } from './roll.js';
import { sawScreen } from './saw/saw.js';
import { solveScreen } from './solve/solve.js';

const steps = [
  { name: 'input', title: 'Input', draw: inputScreen },
  { name: 'solve', title: 'Solve', draw: solveScreen },
  { name: 'plan', title: 'Plan', draw: planScreen, needsPlan: true },
  { name: 'saw', title: 'At the saw', draw: sawScreen, needsPlan: true },
  { name: 'change', title: 'Changes', draw: changeScreen, needsPlan: true },
  { name: 'roll', title: 'Roll on', draw: rollScreen },
];

/** @param {Desk} desk */
function navigation({ job }) {
  return html`
    <span class="job">${job.name}</span>
    <nav aria-label="Steps">${steps.map(({ name, title }) => html`
      <a href=${linkTo(job.id, name)} aria-current=${name === app.route.screen ? 'page' : nothing}>${title}</a>`)}
    </nav>`;
}

/** @param {Desk} desk */
function reminder({ job }) {
  const link = (/** @type {string} */ text) => html`<a class="button" href=${linkTo(job.id, 'solve')}>${text}</a>`;
  if (app.route.screen === 'solve' || app.isOffline) return nothing;
  if (job.isSolving) return note('info', 'LotCut is solving this job.', link('Watch'));
  if (job.hasProposal) return note('info', 'A new plan waits for you to accept it.', link('See what changes'));
  if (job.isPlanOutdated && app.route.screen !== 'input') {
    return note('warn', 'The input has changed since this plan was made.', link('Solve again'));
  }
  return nothing;
}

/** @param {Desk} desk */
function jobScreen(desk) {
  const step = steps.find(({ name }) => name === app.route.screen);
  if (step?.needsPlan && desk.job.plan === null) {
    const link = html`<a class="button primary" href=${linkTo(desk.job.id, 'solve')}>Go to Solve</a>`;
    return emptyScreen('There is no plan yet', 'Solve this job first.', link);
  }
  return (step?.draw ?? inputScreen)(desk);
}

function screen() {
  if (app.absence !== null) {
    return emptyScreen('This cannot be opened', app.absence, html`<a class="button primary" href="#">All jobs</a>`);
  }
  if (app.desk) return html`${reminder(app.desk)}${keyed(app.desk, jobScreen(app.desk))}`;
  return app.route.job === null && app.home ? homeScreen(app.home) : waiting();
}

function alerts() {
  const dismiss = button('Close', () => {
    app.problem = null;
    redraw();
  });
  return html`
    ${app.problem === null ? nothing : note('bad', app.problem, dismiss)}
    ${app.isOffline ? note('warn', html`
      <b>LotCut is not running.</b> All that was accepted or ticked is saved.
      Start <code>lotcut serve</code> again, and this page goes on by itself.`) : nothing}`;
}

export function shell() {
  return html`
    <header class=${app.pending > 0 ? 'busy' : ''}>
      <a class="brand" href="#" aria-label="LotCut: all jobs"><img src="icon.svg" alt="">LotCut</a>
      ${app.desk ? navigation(app.desk) : nothing}
    </header>
    <main tabindex="-1" aria-busy=${app.pending > 0}>${screen()}</main>
    <div class="alerts" role="alert">${alerts()}</div>
    <div id="dialogs"></div>`;
}
