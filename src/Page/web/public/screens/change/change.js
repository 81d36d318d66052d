// Rush orders and moved dates are listed here, and then planned together.
/** @import { Change, Choices } from '../../../api.js' */
/** @import { Choice } from '../../parts/controls.js' */
/** @import { Desk } from '../../state/desk.js' */
import { html, nothing } from '../../lit.js';
import { card, loaded, screenTitle } from '../../parts/blocks.js';
import { button, byNumber, checkbox, field, optionsOf, submitted } from '../../parts/controls.js';
import { figure, periodName } from '../../parts/words.js';
import { redraw } from '../../state/app.js';
import { timeLimit } from '../solve/solve.js';
import { Draft } from './draft.js';
import { locksCard } from './locks.js';

/** How much dearer than the cheapest a plan may be, for staying close to the present one. */
const steadyShare = 0.02;

/** @param {Draft} draft @param {Change} change @param {string} text */
function add(draft, change, text) {
  draft.changes.push({ change, text });
  redraw();
}

/** @param {Draft} draft @param {Choices} choices */
function rushForm(draft, choices) {
  const { products, items, periods } = choices;
  const rush = submitted((read, form) => {
    const index = Number(read('what')) - 1;
    const [product = null, item = null] = [products[index], items[index - products.length]];
    const [order, period, quantity] = [read('order').trim(), Number(read('period')), Number(read('quantity'))];
    const text = `Rush order ${order}: ${figure(quantity)} × ${product ?? item}, due ${periodName(choices, period)}`;
    add(draft, { kind: 'rush', order, product, item, period, quantity }, text);
    form.reset();
  });
  const wares = byNumber([...products, ...items]);
  const group = (/** @type {string} */ label, /** @type {Choice[]} */ listed) =>
    listed.length === 0 ? nothing : html`<optgroup label=${label}>${optionsOf(listed)}</optgroup>`;
  return card('Add a rush order', html`
    <form @submit=${rush}>
      <div class="fields">
        ${field('Order number', html`<input name="order" required pattern=".*\\S.*">`)}
        ${field('What', html`<select name="what">
          ${group('Products', wares.slice(0, products.length))}${group('Pieces', wares.slice(products.length))}
        </select>`)}
        ${field('How many', html`<input name="quantity" type="number" min="1" value="1" required>`)}
        ${field('Due', html`<select name="period">${optionsOf(byNumber(periods))}</select>`)}
      </div>
      <div class="actions"><button>Add the order</button></div>
    </form>`);
}

/** @param {Draft} draft @param {Choices} choices */
function moveForm(draft, choices) {
  const { orders, periods } = choices;
  if (orders.length === 0 || periods.length < 2) return nothing;
  const move = submitted(read => {
    const [order, period] = [orders[Number(read('order')) - 1]?.name ?? '', Number(read('period'))];
    draft.changes = draft.changes.filter(({ change }) => change.kind !== 'move' || change.order !== order);
    add(draft, { kind: 'move', order, period }, `Move ${order} to ${periodName(choices, period)}`);
  });
  const named = byNumber(orders.map(order => `${order.name} (due ${periodName(choices, order.due)})`));
  return card('Move a job’s date', html`
    <form @submit=${move}>
      <div class="fields">
        ${field('Job to move', html`<select name="order">${optionsOf(named)}</select>`)}
        ${field('New date', html`<select name="period">${optionsOf(byNumber(periods))}</select>`)}
      </div>
      <div class="actions"><button>Move it</button></div>
    </form>`);
}

/** @param {Desk} desk @param {Draft} draft */
function draftCard(desk, draft) {
  const drop = (/** @type {number} */ index) => () => {
    draft.changes.splice(index, 1);
    redraw();
  };
  const setSteady = (/** @type {boolean} */ isOn) => {
    draft.isSteady = isOn;
    redraw();
  };
  const solve = () => desk.solve({
    changes: draft.changes.map(({ change }) => change),
    steady: draft.isSteady ? steadyShare : null,
    partial: desk.plan.value?.summary.isPartial ?? false,
  });
  const isOff = draft.changes.length === 0 || desk.job.isSolving;
  return card('Changes to try', html`
    <div role="status">
      ${draft.changes.length === 0 ? html`<p class="quiet">None yet. Add a rush order, or move a date.</p>` : nothing}
      ${draft.changes.map(({ text }, index) => html`
        <p class="entry">${text} ${button('Remove', drop(index), { kind: 'plain', label: `Remove: ${text}` })}</p>`)}
    </div>
    ${checkbox(`Change as little as possible, for up to ${steadyShare * 100}% more cost`, draft.isSteady, setSteady)}
    <div class="actions">
      ${timeLimit(desk)}
      ${button('See what it changes', solve, { kind: 'primary', isOff })}
    </div>`);
}

/** @param {Desk} desk @param {Draft} draft */
function acceptedCard({ job }, draft) {
  if (job.amendments.length === 0) return nothing;
  return card('Accepted before', job.amendments.map((text, index) => {
    const isOff = draft.changes.some(({ change }) => change.kind === 'revert' && change.index === index);
    const revert = () => add(draft, { kind: 'revert', index }, `Take back: ${text}`);
    return html`<p class="entry">${text}
      ${button('Take back', revert, { kind: 'plain', isOff, label: `Take back: ${text}` })}</p>`;
  }));
}

/** @param {Desk} desk */
export function changeScreen(desk) {
  const draft = Draft.of(desk);
  return loaded(desk.plan, plan => loaded(desk.choices, choices => html`
    ${screenTitle('Change the plan', 'You see what a change does, and what it costs, before you accept it.')}
    <div class="halves">
      <div class="stack">${rushForm(draft, choices)}${moveForm(draft, choices)}${acceptedCard(desk, draft)}</div>
      <div class="stack">${draftCard(desk, draft)}${locksCard(desk, plan, choices)}</div>
    </div>`));
}
