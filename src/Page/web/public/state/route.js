// The place in the page is kept in the address, so that a reload or a bookmark comes back to it.

/**
 * @typedef {object} Route
 * @property {string | null} job Null on the first screen.
 * @property {string} screen
 * @property {URLSearchParams} view What the screen shows, such as a tab or a saw sheet.
 */

/** @param {string} hash @returns {Route} */
export function readRoute(hash) {
  const view = new URLSearchParams(hash.slice(1));
  return { job: view.get('job'), screen: view.get('screen') ?? 'input', view };
}

/** @param {string} job @param {string} screen @param {Record<string, string>} [view] */
export function linkTo(job, screen, view = {}) {
  return `#${new URLSearchParams({ job, screen, ...view })}`;
}

/** @param {string} job @param {string} screen @param {Record<string, string>} [view] */
export function goTo(job, screen, view) {
  location.hash = linkTo(job, screen, view);
}
