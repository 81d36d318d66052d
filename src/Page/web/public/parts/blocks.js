/** @import { Fetched } from '../state/fetched.js' */
import { html, nothing } from '../lit.js';
import { redraw } from '../state/app.js';
import { button } from './controls.js';

/** @param {string} title @param {unknown} body @param {unknown} [aside] What stands beside the title. */
export function card(title, body, aside = nothing) {
  return html`<section class="card"><div class="heading"><h2>${title}</h2>${aside}</div>${body}</section>`;
}

/** @param {string} title @param {unknown} lead @param {unknown} [actions] */
export function screenTitle(title, lead, actions = nothing) {
  return html`
    <div class="title">
      <div><h1>${title}</h1><p class="quiet">${lead}</p></div>
      <div class="actions">${actions}</div>
    </div>`;
}

/** @param {'good' | 'warn' | 'bad' | 'info'} tone @param {unknown} body @param {unknown} [action] */
export function note(tone, body, action = nothing) {
  return html`<div class="note ${tone}"><div>${body}</div>${action}</div>`;
}

/** A screen with nothing on it yet. @param {string} title @param {string} text @param {unknown} [action] */
export function emptyScreen(title, text, action = nothing) {
  return html`<div class="card empty"><h1>${title}</h1><p class="quiet">${text}</p>${action}</div>`;
}

export const waiting = () => html`<div class="empty waiting"><h1>One moment…</h1></div>`;

/** @param {[label: string, value: string, remark?: string][]} figures */
export function headline(figures) {
  return html`<dl class="headline">${figures.map(([label, value, remark]) => html`
    <div><dt>${label}</dt><dd class="value">${value}</dd>${remark ? html`<dd>${remark}</dd>` : nothing}</div>`)}</dl>`;
}

/** @param {unknown[]} lines */
export const bullets = lines => lines.length === 0 ? nothing : html`<ul>${lines.map(it => html`<li>${it}</li>`)}</ul>`;

/**
 * Draws a part of the job once it is there.
 * @template T
 * @param {Fetched<T>} part
 * @param {(value: T) => unknown} draw
 */
export function loaded(part, draw) {
  const { value, error } = part;
  if (error === null) return value === null ? waiting() : draw(value);
  return emptyScreen('This cannot be shown', error, button('Try again', () => {
    part.retry();
    redraw();
  }));
}
