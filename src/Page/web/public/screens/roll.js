// Closing the periods that are done. What would come of it is shown first.
/** @import { Plan, Rolled, RollRequest } from '../../api.js' */
/** @import { Desk } from '../state/desk.js' */
import { html, nothing } from '../lit.js';
import { bullets, card, emptyScreen, headline, loaded, note, screenTitle } from '../parts/blocks.js';
import { button, byNumber, checkbox, select } from '../parts/controls.js';
import { ask } from '../parts/dialog.js';
import { figure, periodName, sentence } from '../parts/words.js';
import { act } from '../state/actions.js';
import { redraw } from '../state/app.js';
import { Fetched } from '../state/fetched.js';
import { linkTo } from '../state/route.js';
import { call } from '../state/server.js';

/** @type {Pick<RollRequest, 'done' | 'unticked' | 'keepHorizon'>} */
const usualChoice = { done: 1, unticked: 'cut', keepHorizon: true };

class Roll {
  choice = { ...usualChoice };
  /** What came of this tab's last roll. @type {Rolled | null} */
  result = null;

  /** @param {Desk} desk */
  constructor(desk) {
    this.desk = desk;
    this.preview = new Fetched(
      () => JSON.stringify(this.request(true)),
      () => call('POST /api/jobs/{id}/roll', desk.job.id, this.request(true)));
  }

  /** @param {boolean} preview @returns {RollRequest} */
  request(preview) {
    return { ...this.desk.revised, tickRevision: this.desk.job.tickRevision, ...this.choice, preview };
  }

  /** @param {Partial<Roll['choice']>} changed */
  choose(changed) {
    Object.assign(this.choice, changed);
    redraw();
  }

  /** @param {string} period */
  confirm(period) {
    const request = this.request(false);
    const body = html`<p>The input becomes what is left after ${period}. The ticks are then final.</p>`;
    ask(`Close ${period} and roll on?`, body, 'Roll on', () => act(async () => {
      this.result = await call('POST /api/jobs/{id}/roll', this.desk.job.id, request);
      this.choice = { ...usualChoice };
      await this.desk.refresh();
    }));
  }
}

/** @param {Rolled} rolled */
function outcome({ summary, consequences, checks }) {
  return html`
    <p>${summary}</p>
    ${consequences.length > 0 ? note('warn', bullets(consequences.map(sentence))) : nothing}
    ${checks.length > 0 ? note('info', bullets(checks.map(sentence))) : nothing}`;
}

/** @param {Roll} roll @param {Plan} plan */
function form(roll, plan) {
  const { done, unticked, keepHorizon } = roll.choice;
  const { value: preview, error, isCurrent } = roll.preview;
  const hasPeriods = plan.periods.length > 1;
  const period = hasPeriods ? periodName(plan, done) : 'this list';
  const go = button(`Close ${period} and roll on`, () => roll.confirm(period), { kind: 'primary', isOff: !isCurrent });
  const count = (/** @type {keyof Rolled['bars']} */ kind) => preview ? figure(preview.bars[kind]) : '–';
  return html`
    ${screenTitle('Roll on', 'What is left on hand, on order and still due becomes the start of the next plan.', go)}
    ${headline([
      ['Bars cut', count('cut')],
      ['Bars miscut', count('miscut')],
      ['Bars with no tick', count('unticked')],
    ])}
    <div class="halves">
      ${card('What is done', html`
        <div class="fields">
          ${hasPeriods ? select('Done up to and including', byNumber(plan.periods), String(done),
            it => roll.choose({ done: Number(it) })) : nothing}
          ${select('Bars with no tick were', [['cut', 'Cut as planned'], ['notCut', 'Not cut']], unticked,
            it => roll.choose({ unticked: it === 'cut' ? 'cut' : 'notCut' }))}
        </div>
        ${hasPeriods
          ? checkbox('Add as many periods at the end', keepHorizon, isOn => roll.choose({ keepHorizon: isOn }))
          : nothing}`)}
      ${card('What comes of it', html`<div class="stack tight" role="status">
        ${error === null ? preview ? outcome(preview) : 'Working it out…' : note('bad', error)}
      </div>`)}
    </div>`;
}

/** @param {Desk} desk */
export function rollScreen(desk) {
  const { job } = desk;
  const roll = desk.keep(Roll);
  const solve = html`<a class="button primary" href=${linkTo(job.id, 'solve')}>Go to Solve</a>`;
  if (job.isPlanOutdated) return emptyScreen('Solve again first', 'Only a plan for the present input rolls on.');
  if (job.plan !== null) return loaded(desk.plan, plan => form(roll, plan));
  if (roll.result === null) return emptyScreen('There is no plan yet', 'Solve this job first.', solve);
  return html`
    ${screenTitle('Rolled on', 'Enter the new orders, and solve again.', html`
      <a class="button" href=${linkTo(job.id, 'input')}>Enter new orders</a>
      ${button('Solve', () => desk.solve(), { kind: 'primary' })}`)}
    ${card('Where you stand', html`<div class="stack tight">${outcome(roll.result)}</div>`)}`;
}
