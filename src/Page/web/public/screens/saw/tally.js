// The ticks of the accepted plan. A tick shows only once the server has saved it.
/** @import { TickEdit, Ticks } from '../../../api.js' */
/** @import { SawRow } from '../../parts/pattern.js' */
/** @import { Desk } from '../../state/desk.js' */
import { counted } from '../../parts/words.js';
import { act } from '../../state/actions.js';
import { call, ServerError } from '../../state/server.js';

/** @typedef {Ticks['ticks'][number]} Tick */

export class Tally {
  /** This tab's steps, the last at the end. @type {{ plan: number, text: string, edits: TickEdit[] }[]} */
  #steps = [];
  /** @type {WeakMap<Ticks, Map<number, Tick[]>>} */
  #byRow = new WeakMap();
  #desk;

  /** @param {Desk} desk */
  constructor(desk) {
    this.#desk = desk;
  }

  /** The step that `undo` takes back. Those of an earlier plan name other rows. */
  get lastStep() {
    const step = this.#steps.at(-1);
    return step?.plan === this.#desk.job.plan ? step : undefined;
  }

  /** @param {SawRow} row @returns {Tick[]} */
  of(row) {
    const ticks = this.#desk.ticks.value;
    if (ticks === null) return [];
    let byRow = this.#byRow.get(ticks);
    if (!byRow) {
      byRow = new Map();
      for (const tick of ticks.ticks) {
        const others = byRow.get(tick.row);
        if (others) others.push(tick);
        else byRow.set(tick.row, [tick]);
      }
      this.#byRow.set(ticks, byRow);
    }
    return byRow.get(row.id) ?? [];
  }

  /**
   * Ticks a row's next open bars. They are chosen when the step has its turn, so two taps, in any tabs, tick two bars.
   * @param {number} plan @param {SawRow} row @param {number} count
   * @param {Tick['state']} state @param {Tick['spoiled']} [spoiled]
   */
  tick(plan, row, count, state, spoiled = null) {
    return act(async () => {
      this.#desk.ticks.set(await call('GET /api/jobs/{id}/ticks', this.#desk.job.id));
      const taken = new Set(this.of(row).map(tick => tick.bar));
      /** @type {TickEdit[]} */
      const edits = [];
      for (let bar = 0; bar < row.bars && edits.length < count; bar++) {
        if (!taken.has(bar)) edits.push({ row: row.id, bar, was: 'open', state, spoiled });
      }
      await this.#take(plan, `${counted(edits.length, 'bar')} of No. ${row.mark} ${state}`, edits);
    });
  }

  /** Opens a row's last ticked bar again. @param {number} plan @param {SawRow} row */
  untick(plan, row) {
    return act(async () => {
      const [last] = this.of(row).toSorted((a, b) => b.bar - a.bar);
      if (!last) return;
      await this.#take(plan, `1 bar of No. ${row.mark} unticked`, [{ ...last, was: last.state, state: 'open' }]);
    });
  }

  undo() {
    return act(async () => {
      const step = this.lastStep;
      if (!step) return;
      try {
        await this.#send(step.plan, step.edits.map(edit => ({ ...edit, was: edit.state, state: edit.was })));
        this.#steps.pop();
      } catch (error) {
        // A step whose bars another tab has changed would block all the steps before it.
        if (error instanceof ServerError && error.kind === 'stale') this.#steps.pop();
        throw error;
      }
    });
  }

  /** @param {number} plan @param {string} text @param {TickEdit[]} edits */
  async #take(plan, text, edits) {
    if (edits.length === 0) return;
    await this.#send(plan, edits);
    this.#steps.push({ plan, text, edits });
  }

  /** @param {number} plan @param {TickEdit[]} edits */
  async #send(plan, edits) {
    const desk = this.#desk;
    const sent = edits.map(edit => ({ ...edit, spoiled: edit.state === 'miscut' ? edit.spoiled : null }));
    const ticks = await call('POST /api/jobs/{id}/ticks', desk.job.id, { plan, ticks: sent });
    desk.job = { ...desk.job, tickRevision: ticks.tickRevision };
    desk.ticks.set(ticks);
  }
}
