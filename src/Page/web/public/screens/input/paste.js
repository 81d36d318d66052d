/** A cell is in quotes if it holds a tab or a line end. Any other quote is its own, as in 23 5/8". */
const cellAndEnd = /(?:"((?:[^"]|"")*[\t\n](?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;

/** The cells of a range that was copied from a spreadsheet. @param {string} text */
export function pastedRows(text) {
  /** @type {string[][]} */
  const rows = [];
  /** @type {string[]} */
  let cells = [];
  if (text === '') return rows;
  for (const [, quoted, plain = '', end] of text.replace(/\r\n?/g, '\n').replace(/\n?$/, '\n').matchAll(cellAndEnd)) {
    cells.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '\n') {
      rows.push(cells);
      cells = [];
    }
  }
  return rows;
}
