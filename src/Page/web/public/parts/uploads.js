import { html } from '../lit.js';
import { app } from '../state/app.js';
import { figure } from './words.js';

export const uploadLimit = () => `${figure((app.home?.uploadLimit ?? 0) / 2 ** 20)}\u00a0MB`;

/** @param {File} file @returns {Promise<{ name: string, content: string }>} */
function encode(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: String(reader.result).split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be opened. If it is a folder, give the files in it.`));
    reader.readAsDataURL(file);
  });
}

/** Files as the server takes them. @param {File[]} files */
export function encodeFiles(files) {
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  if (app.home && bytes > app.home.uploadLimit) {
    throw new Error(`${files.map(file => file.name).join(', ')}: the page takes up to ${uploadLimit()} at a time.`);
  }
  return Promise.all(files.map(encode));
}

/** @param {string} text @param {(files: File[]) => unknown} take @param {string} [kind] */
export function fileButton(text, take, kind = '') {
  const chosen = (/** @type {Event} */ event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    const files = [...input.files ?? []];
    input.value = '';
    if (files.length > 0) take(files);
  };
  return html`
    <label class="button ${kind}">${text}<input class="unseen" type="file" multiple @change=${chosen}></label>`;
}
