import { html, render } from '../lit.js';
import { button, submitted } from './controls.js';

/**
 * Asks before a step is taken. Escape and Cancel take none.
 * @param {string} title
 * @param {unknown} body It may hold fields, which the action reads by name.
 * @param {string} verb
 * @param {(read: (name: string) => string) => unknown} action
 */
export function ask(title, body, verb, action) {
  const dialog = document.createElement('dialog');
  const confirm = submitted(read => {
    dialog.close();
    action(read);
  });
  dialog.setAttribute('aria-labelledby', 'dialog-title');
  dialog.addEventListener('close', () => dialog.remove());
  render(html`
    <form @submit=${confirm}>
      <h2 id="dialog-title">${title}</h2>
      ${body}
      <div class="actions">${button('Cancel', () => dialog.close())}<button class="primary">${verb}</button></div>
    </form>`, dialog);
  document.querySelector('#dialogs')?.append(dialog);
  dialog.showModal();
}
