/** @import { Plan, Summary } from '../../../api.js' */
import { card, headline } from '../../parts/blocks.js';
import { table } from '../../parts/lists.js';
import { cost, counted, figure, gapPercent, percent, sentence, withUnit } from '../../parts/words.js';

/** What is proven of the cost. @param {Summary} summary */
export function promise({ gap, isPartial }) {
  const rival = isPartial ? 'no plan that gives up the same' : 'no plan';
  if (gap === null) return 'a cheaper plan may exist';
  return gapPercent(gap) === '0%' ? `${rival} is cheaper` : `${rival} saves more than ${gapPercent(gap)}`;
}

/** @param {Plan} plan */
export function summaryFigures(plan) {
  const { summary, orders } = plan;
  const short = orders.filter(order => order.givenUp > 0).length;
  const faults = [
    summary.lateOrders > 0 && `${figure(summary.lateOrders)} late`,
    short > 0 && `${figure(short)} short`,
  ];
  return headline([
    [summary.costIsLength ? 'Stock to buy' : 'Cost', cost(plan, summary.cost), promise(summary)],
    ['Bars to cut', figure(summary.bars), `in ${counted(summary.patterns, 'pattern')}`],
    ['Waste', percent(summary.wasteShare), withUnit(figure(summary.wasteLength), plan.unit)],
    orders.length > 0
      ? ['Orders', figure(orders.length), faults.filter(Boolean).join(', ') || 'all on time']
      : ['Offcuts to keep', figure(summary.offcutsKept)],
  ]);
}

/** @param {Plan} plan */
export function costsTab(plan) {
  return card('Cost by kind', table('Cost by kind', plan.summary.costs.toSorted((a, b) => b.cost - a.cost), [
    ['Kind', kind => sentence(kind.label)],
    ['Cost', kind => cost(plan, kind.cost), 'number'],
    ['Share', kind => plan.summary.cost > 0 ? percent(kind.cost / plan.summary.cost) : '', 'number'],
  ]));
}
