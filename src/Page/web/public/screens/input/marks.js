/** @import { Check, Reading } from '../../../api.js' */
/** @import { GridContent, Mark } from './grid.js' */
import { inPageWords } from './advice.js';

/** A list of only its headings is refused by the reader, but is no mistake. @param {Reading} reading */
export function isNewList({ sheets, error }) {
  const isBare = sheets.every(sheet => sheet.rows.length === 1 && sheet.headerRow !== null);
  return error !== null && sheets.length === 1 && isBare;
}

/**
 * What there is to say at each cell of a sheet. An error goes before a check, and a check before an edit.
 * @param {Reading} reading
 * @param {number} index
 * @returns {GridContent['markAt']}
 */
export function marksOf(reading, index) {
  const sheet = reading.sheets[index];
  /** @type {Map<string, Mark>} */
  const marks = new Map();

  /** @param {Check} check @param {Mark['tone']} tone */
  function add(check, tone) {
    const text = inPageWords(check.text);
    for (const place of check.places.filter(it => it.sheet === index)) {
      const key = `${place.row ?? sheet?.headerRow ?? sheet?.rows[0]?.number} ${place.column}`;
      const earlier = marks.get(key);
      marks.set(key, { tone, text: earlier ? `${text} ${earlier.text}` : text });
    }
  }

  for (const { row, column, original } of sheet?.edited ?? []) {
    if (original !== '') marks.set(`${row} ${column}`, { tone: 'edited', text: `Your file has “${original}” here.` });
  }
  for (const check of reading.checks) add(check, 'warn');
  if (reading.error && !reading.needsStock && !isNewList(reading)) add(reading.error, 'bad');
  return (row, column) => marks.get(`${row} ${column}`) ?? marks.get(`${row} null`);
}
