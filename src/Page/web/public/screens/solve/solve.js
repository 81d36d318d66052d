// A solve: starting it, watching it, and what came of it.
/** @import { Run } from '../../../api.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { bullets, card, emptyScreen, headline, note, screenTitle } from '../../parts/blocks.js';
import { button, select } from '../../parts/controls.js';
import { firstOf } from '../../parts/lists.js';
import { amount, duration, fullSentence, gapPercent, sentence } from '../../parts/words.js';
import { act } from '../../state/actions.js';
import { app, redraw } from '../../state/app.js';
import { linkTo } from '../../state/route.js';
import { call } from '../../state/server.js';
import { Chart } from './chart.js';
import { proposalScreen } from './proposal.js';

const limits = [10, 30, 60, 300, 1800];

/** @param {Desk} desk */
export function timeLimit(desk) {
  return select('Search for up to', limits.map(it => [String(it), duration(it)]), String(desk.seconds), value => {
    desk.seconds = Number(value);
    redraw();
  });
}

/** @param {Desk} desk @param {Run} run */
function progress(desk, run) {
  const last = run.points.at(-1);
  if (run.state !== 'running' && last?.cost == null) return nothing;
  const [verb, measure] = run.costIsLength ? ['need', 'the stock to buy'] : ['cost', 'what it costs'];
  return html`
    ${headline([
      ['Best plan found', last?.cost == null ? '–' : amount(run, last.cost), measure],
      [`No plan can ${verb} less than`, last?.bound ? amount(run, last.bound) : '–', 'proven so far'],
      ['Most that could still be saved', last?.gap == null ? '–' : gapPercent(last.gap), 'the gap between the two'],
    ])}
    ${card('How the gap closes', html`
      ${last ? desk.keep(Chart).show(run) : html`<p class="chart quiet">The first figures are on their way.</p>`}
      <p class="quiet">
        The cost falls as LotCut finds better plans. The floor rises as it rules cheaper ones out.
        Where they meet, no better plan exists.
      </p>`, html`
      <p class="legend"><span class="cost">Best plan</span><span class="bound">Floor (lower bound)</span></p>`)}`;
}

/** @param {Run} run */
function activity(run) {
  if (app.isOffline) return 'Waiting for LotCut…';
  if (run.isStopping) return 'Stopping…';
  if (run.stage === 'explaining') return 'No plan fits. Finding out why…';
  if (run.stage === 'writing') return 'Saving the plan…';
  return run.points.at(-1)?.cost == null ? 'Looking for a first plan…' : 'Looking for a cheaper plan…';
}

/** @param {Desk} desk @param {Run} run */
function running(desk, run) {
  const stop = () => act(async () => {
    desk.run = await call('POST /api/jobs/{id}/stop', desk.job.id);
  });
  const text = run.points.at(-1)?.cost == null ? 'Stop' : 'Stop and keep the best plan';
  const lead = `${duration(run.seconds)} of at most ${duration(run.timeLimit)}. It goes on if you leave this page.`;
  return html`
    ${screenTitle(activity(run), lead, button(text, stop, { kind: 'primary', isOff: run.isStopping || app.isOffline }))}
    <progress aria-label="Time used" max=${run.timeLimit} value=${run.seconds}></progress>`;
}

/** @param {Desk} desk @param {Run} run */
function noPlan(desk, run) {
  const { job } = desk;
  const again = (/** @type {boolean} */ partial) => desk.solve({ ...run.request, seconds: desk.seconds, partial });
  const isChange = run.request.changes.length > 0;
  const back = html`<a class="button" href=${linkTo(job.id, isChange ? 'change' : 'input')}>
    ${isChange ? 'Back to the changes' : 'Change the input'}</a>`;
  const kind = run.state === 'infeasible' ? 'primary' : '';
  const partial = run.request.partial ? nothing : button('Plan what can be made', () => again(true), { kind });
  const retry = html`${timeLimit(desk)}${button('Try again', () => again(run.request.partial), { kind: 'primary' })}`;
  const stands = job.plan === null ? '' : ' Your present plan stands.';
  if (run.state === 'failed') {
    return html`${screenTitle('The solve did not finish', `Nothing was changed.${stands}`, retry)}
      ${note('bad', fullSentence(run.error ?? ''))}`;
  }
  if (run.state === 'unknown') {
    return screenTitle('No plan was found in that time', `There may still be one.${stands}`, html`${retry}${partial}`);
  }
  const causes = run.why.map(({ text, changes }, index) => {
    const [shown, more] = firstOf(`Cause ${index}`, changes, 10);
    return html`<h3>${sentence(text)}</h3>${bullets(shown.map(sentence))}${more}`;
  });
  return html`
    ${screenTitle('No plan can do all of this', `That is proven, so more time would not help.${stands}`, html`
      ${back}${partial}`)}
    ${card('Why, and what would help', causes.length > 0 ? causes : html`<p>The solve ended before it found why.</p>`)}
    ${run.request.partial ? nothing : note('info', `“Plan what can be made” gives up as little demand as it can,
      lists what is left out, and plans the rest at the least cost.`)}`;
}

/** @param {Desk} desk @param {Run | null} run */
function resting(desk, run) {
  const { job } = desk;
  const solve = () => desk.solve({ partial: run?.request.partial ?? false });
  if (job.plan === null || job.isPlanOutdated) {
    const lead = 'LotCut looks for the cheapest plan, and proves how close it has come. You can stop at any time.';
    return screenTitle('Ready to solve', lead, html`${timeLimit(desk)}${button('Solve', solve, { kind: 'primary' })}`);
  }
  return screenTitle('The plan is ready', 'It is saved. Solving again starts from this plan.', html`
    ${timeLimit(desk)}${button('Solve again', solve)}
    <a class="button primary" data-next href=${linkTo(job.id, 'plan')}>Read the plan</a>`);
}

/** @param {Desk} desk */
export function solveScreen(desk) {
  const { job, run } = desk;
  const isRunning = run?.state === 'running';
  if (!isRunning && job.hasProposal) return proposalScreen(desk);
  if (!job.isReadable) {
    const link = html`<a class="button primary" href=${linkTo(job.id, 'input')}>Go to the input</a>`;
    return emptyScreen('The input is not ready', 'Something in it is missing or cannot be read.', link);
  }
  if (run && ['infeasible', 'unknown', 'failed'].includes(run.state)) return noPlan(desk, run);
  const isOfPlan = run?.state === 'accepted' && job.plan !== null && !job.isPlanOutdated;
  return html`
    ${isRunning ? running(desk, run) : resting(desk, run)}
    <span class="unseen" role="status">${isRunning ? activity(run) : 'No solve is running.'}</span>
    ${isRunning || isOfPlan ? progress(desk, run) : nothing}`;
}
