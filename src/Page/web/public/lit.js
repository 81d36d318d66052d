// The templates' library. It writes every value of a template as text, so nothing a user wrote can become markup.
export { html, nothing, render, svg } from './vendor/lit-html/lit-html.js';
export { keyed } from './vendor/lit-html/directives/keyed.js';
