/** @import { Failure, PrintQuery, Routes } from '../../api.js' */
import { fullSentence } from '../parts/words.js';

/** A request that the server refused, or that did not reach it. */
export class ServerError extends Error {
  /** @param {Failure['kind'] | 'offline'} kind @param {string} message */
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}

/**
 * @template {keyof Routes} R
 * @param {R} route
 * @param {string} [id] The job, where the route names one.
 * @param {Routes[R] extends { request: infer Body } ? Body : never} [body]
 * @returns {Promise<Routes[R]['response']>}
 */
export async function call(route, id = '', body) {
  const [method, path = ''] = route.split(' ');
  const request = method === 'GET' ? {} : {
    method,
    headers: { 'Content-Type': 'application/json', 'X-LotCut': 'page' },
    body: JSON.stringify(body ?? {}),
  };
  let response, text;
  try {
    response = await fetch(path.replace('{id}', encodeURIComponent(id)), { cache: 'no-store', ...request });
    text = await response.text();
  } catch {
    throw new ServerError('offline', 'LotCut did not answer, so your last step may not be saved.');
  }
  if (response.ok) return JSON.parse(text);

  const isExplained = response.headers.get('Content-Type')?.includes('json');
  /** @type {Failure} */
  const failure = isExplained ? JSON.parse(text) : { kind: 'fault', message: `LotCut gave error ${response.status}.` };
  throw new ServerError(failure.kind, fullSentence(failure.message));
}

/** @param {string} id @param {PrintQuery} [query] */
export function printLink(id, query = {}) {
  const given = Object.entries(query).map(([name, value]) => [name, String(value)]);
  return `/api/jobs/${encodeURIComponent(id)}/print?${new URLSearchParams(given)}`;
}

/** @param {string} id @param {string} file */
export function downloadLink(id, file) {
  return `/api/jobs/${encodeURIComponent(id)}/download/${encodeURIComponent(file)}`;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
