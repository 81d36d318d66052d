// Figures as the printed report writes them.

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const cents = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const exact = new Intl.NumberFormat('en', { maximumFractionDigits: 8, useGrouping: false });

/** @param {number} value */
export const figure = value => whole.format(value);

/** @param {number} value */
export const money = value => cents.format(value);

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** @param {number} share */
export const percent = share => `${(share * 100).toFixed(1)}%`;

/** A gap is a promise, so it is rounded up. @param {number} share */
export const gapPercent = share => `${figure(Math.max(0, Math.ceil(share * 1e4 - 1e-6)) / 100)}%`;

/** Begins with a capital, unless it begins with the name of a file. @param {string} text */
export const sentence = text => /^[^:"]*\.\w{3,4}[:,]/.test(text) ? text : text.replace(/^./, it => it.toUpperCase());

/** @param {string} text */
export const fullSentence = text => sentence(/[.!?]$/.test(text) ? text : `${text}.`);

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 60) return `${figure(Math.floor(seconds))} s`;
  const rest = Math.floor(seconds % 60);
  return `${Math.floor(seconds / 60)} min${rest > 0 ? ` ${rest} s` : ''}`;
}

/** A length is exact, and in inches it reads as on a tape. @param {number} value @param {string | null} unit */
export function length(value, unit) {
  if (unit !== 'in' || Number.isInteger(value) || !Number.isInteger(value * 64)) return exact.format(value);
  let parts = 2;
  while (!Number.isInteger(value * parts)) parts *= 2;
  return `${value < 1 ? '' : `${Math.floor(value)} `}${value % 1 * parts}/${parts}`;
}

/** @param {string} text @param {string | null} unit */
export const withUnit = (text, unit) => unit === null ? text : `${text} ${unit}`;

/** @param {{ periods: string[] }} calendar @param {number} period */
export const periodName = (calendar, period) => calendar.periods[period - 1] ?? `Period ${period}`;

/** @param {{ costIsLength: boolean, unit: string | null, currency: string | null }} measure @param {number} value */
export function amount({ costIsLength, unit, currency }, value) {
  if (costIsLength) return withUnit(figure(value), unit);
  return currency?.length === 1 ? currency + money(value) : withUnit(money(value), currency);
}

/** @param {import('../../api.js').Plan} plan @param {number} value */
export const cost = (plan, value) => amount({ ...plan, costIsLength: plan.summary.costIsLength }, value);
