// The reader's advice names options of the command line. Here they get the names that they have on the page.
import { readingOptions } from './options.js';

/** @type {Map<string, string>} */
const names = new Map([
  ...readingOptions.map(({ flag, label }) => /** @type {const} */ ([flag, `“${label}”`])),
  ['--column', 'the list above a column'],
  ['--ignore', '“Leave out”'],
  ['--kerf', '“Kerf”'],
  ['--trim', '“Trim”'],
  ['--min-offcut', '“Keep offcuts from”'],
  ['--stock', '“Bars to cut from”'],
]);

/** @param {string} role @param {string} heading */
function roleFor(role, heading) {
  return `the role “${role.replaceAll('-', ' ')}”${heading === 'HEADING' ? '' : ` for “${heading}”`}`;
}

/** @param {string} text */
export function inPageWords(text) {
  return text
    .replace(/(--(?:column|ignore) (?:"[^"]*"|[^\s,;]+)) (?=--(?:column|ignore) )/g, '$1 and ')
    .replace(/--column (["'])([a-z -]+)=(.*?)\1/g, (_, _quote, role, heading) => roleFor(role, heading))
    .replace(/--column ([a-z-]+)=(\S*[^\s.,;])/g, (_, role, heading) => roleFor(role, heading))
    .replace(/--ignore (?!with )/g, '--ignore for ')
    .replace(/(?<!\S)(--[a-z-]+)(?: DATE)?/g, (whole, flag) => names.get(flag) ?? whole);
}
