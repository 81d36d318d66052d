import { redraw } from './app.js';
import { messageOf } from './server.js';

/**
 * A large part of a job, fetched when a screen first asks for it and again once it has changed.
 * @template T
 */
export class Fetched {
  /** @type {T | null} */
  #value = null;
  /** The version that the value or the error is of. @type {string | null} */
  #held = null;
  /** The subject that the value is of. @type {unknown} */
  #heldSubject;
  #isLoading = false;
  #version;
  #subject;
  #load;
  /** @type {string | null} */
  #error = null;

  /**
   * @param {() => string} version Differs whenever the part may.
   * @param {() => Promise<T>} load
   * @param {() => unknown} [subject] Differs when the last value would mislead, as that of another plan would.
   */
  constructor(version, load, subject = () => null) {
    this.#subject = subject;
    this.#version = version;
    this.#load = load;
  }

  /** The last value, which stays on the screen while the next is on its way. */
  get value() {
    if (this.#held !== this.#version() && !this.#isLoading) void this.#fetch();
    return this.#heldSubject === this.#subject() ? this.#value : null;
  }

  get error() {
    return this.#held === this.#version() ? this.#error : null;
  }

  get isCurrent() {
    return this.#held === this.#version() && this.#error === null;
  }

  /** Takes a value that came with the answer to an action. @param {T} value */
  set(value) {
    this.#value = value;
    this.#held = this.#version();
    this.#heldSubject = this.#subject();
    this.#error = null;
  }

  retry() {
    if (this.#error === null) return;
    this.#error = null;
    this.#held = null;
  }

  async #fetch() {
    const version = this.#version();
    this.#isLoading = true;
    try {
      const value = await this.#load();
      if (version === this.#version()) this.set(value);
    } catch (error) {
      if (version === this.#version()) {
        this.#held = version;
        this.#error = messageOf(error);
      }
    }
    this.#isLoading = false;
    redraw();
  }
}
