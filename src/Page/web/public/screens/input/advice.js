// The reader's advice names options of the command line. Here they get the names that they have on the page.
import { sentence } from '../../parts/words.js';
import { readingOptions } from './options.js';

/** @type {Map<string, string>} */
const names = new Map([
  ...readingOptions.map(({ flag, label }) => /** @type {const} */ ([flag, `“${label}”`])),
  ['--column', 'the list above a column'],
  ['--kerf', '“Kerf”'],
  ['--trim', '“Trim”'],
  ['--min-offcut', '“Keep offcuts from”'],
  ['--stock', '“Bars to cut from”'],
]);

const roleAdvice = /--column (?:"([a-z -]+)=([^"]*)"|([a-z-]+)=(\S*[^\s.,;]))/g;
const ignoreAdvice = /--ignore (?:"([^"]*)"|(\S*[^\s.,;]))/g;

/** The roles that a text suggests for columns, which it names by heading or by letter. @param {string} text */
export function suggestedRoles(text) {
  return [
    ...[...text.matchAll(roleAdvice)].map(it => ({ role: it[1] ?? it[3] ?? '', name: it[2] ?? it[4] })),
    ...[...text.matchAll(ignoreAdvice)].map(it => ({ role: 'ignore', name: it[1] ?? it[2] })),
  ];
}

/** @param {string} advice */
function roleInWords(advice) {
  const [{ role = '', name = '' } = {}] = suggestedRoles(advice);
  return `the role ${role.replaceAll('-', ' ')}${name === 'HEADING' ? '' : ` for “${name}”`}`;
}

/** @param {string} text */
export function inPageWords(text) {
  return sentence(text
    .replace(' (in metres with --unit)', '')
    .replace(/(--(?:column|ignore) (?:"[^"]*"|[^\s,;]+)) (?=--(?:column|ignore) )/g, '$1 and ')
    .replace(/give (?=--column|--ignore)/g, 'choose ')
    .replace(roleAdvice, roleInWords)
    .replace(/--ignore(?: with)?/g, '“Leave out” for')
    .replace(/(?<!\S)(--[a-z-]+)(?: DATE)?/g, (whole, flag) => names.get(flag) ?? whole));
}
