import { html, nothing } from '../lit.js';

/** @typedef {[value: string, text: string]} Choice */

/**
 * @param {unknown} text
 * @param {() => unknown} action
 * @param {{ kind?: string, isOff?: boolean, label?: string }} [options] The label is for screen readers.
 */
export function button(text, action, { kind = '', isOff = false, label } = {}) {
  return html`<button type="button" class=${kind} aria-disabled=${isOff} aria-label=${label ?? nothing}
    @click=${() => action()}>${text}</button>`;
}

/** @param {string} label @param {unknown} control */
export const field = (label, control) => html`<label class="field"><span>${label}</span>${control}</label>`;

/** @param {Choice[]} choices @param {string} [chosen] */
export function optionsOf(choices, chosen) {
  return choices.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`);
}

/** @param {string[]} names @returns {Choice[]} */
export const byName = names => names.map(name => [name, name]);

/** Periods, by their numbers from 1. @param {string[]} names @returns {Choice[]} */
export const byNumber = names => names.map((name, index) => [String(index + 1), name]);

/** @param {Event} event */
export const valueOf = event => /** @type {HTMLInputElement | HTMLSelectElement} */ (event.target).value;

/** @param {string} label @param {Choice[]} choices @param {string} chosen @param {(value: string) => unknown} choose */
export function select(label, choices, chosen, choose) {
  const changed = (/** @type {Event} */ event) => choose(valueOf(event));
  return field(label, html`<select @change=${changed}>${optionsOf(choices, chosen)}</select>`);
}

/** @param {string} label @param {boolean} isOn @param {(isOn: boolean) => unknown} set */
export function checkbox(label, isOn, set) {
  const changed = (/** @type {Event} */ event) => set(/** @type {HTMLInputElement} */ (event.target).checked);
  return html`<label class="option"><input type="checkbox" .checked=${isOn} @change=${changed}> ${label}</label>`;
}

/**
 * A handler for a form, which hands over its fields by name.
 * @param {(read: (name: string) => string, form: HTMLFormElement) => unknown} action
 */
export function submitted(action) {
  return (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    const form = /** @type {HTMLFormElement} */ (event.target);
    const fields = new FormData(form);
    action(name => String(fields.get(name) ?? ''), form);
  };
}
