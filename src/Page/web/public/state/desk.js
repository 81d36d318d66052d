/** @import { Job, Run, SolveRequest } from '../../api.js' */
import { act } from './actions.js';
import { Fetched } from './fetched.js';
import { goTo } from './route.js';
import { call } from './server.js';

/** The open job, as the server last told of it. */
export class Desk {
  /** @type {Run | null} */
  run = null;
  /** The time limit of the next solve. */
  seconds = 60;
  /** @type {Map<new (desk: Desk) => unknown, unknown>} */
  #kept = new Map();

  /** @param {Job} job */
  constructor(job) {
    this.job = job;
    const { id } = job;
    const revision = () => `${this.job.revision} ${this.job.plan} ${this.job.hasProposal}`;
    const tickRevision = () => `${this.job.tickRevision} ${this.job.plan}`;
    const plan = () => this.job.plan;
    this.reading = new Fetched(revision, () => call('GET /api/jobs/{id}/reading', id));
    this.plan = new Fetched(revision, () => call('GET /api/jobs/{id}/plan', id), plan);
    this.choices = new Fetched(revision, () => call('GET /api/jobs/{id}/choices', id), plan);
    this.proposal = new Fetched(revision, () => call('GET /api/jobs/{id}/proposal', id), revision);
    this.ticks = new Fetched(tickRevision, () => call('GET /api/jobs/{id}/ticks', id), plan);
  }

  /** What a request carries to show that it knows the job as it is. */
  get revised() {
    return { revision: this.job.revision };
  }

  /**
   * A screen's own state, which lasts as long as the job is open.
   * @template T
   * @param {new (desk: Desk) => T} kind
   */
  keep(kind) {
    if (!this.#kept.has(kind)) this.#kept.set(kind, new kind(this));
    return /** @type {T} */ (this.#kept.get(kind));
  }

  async refresh() {
    const { id } = this.job;
    let job = await call('GET /api/jobs/{id}', id);
    const run = job.hasRun ? await call('GET /api/jobs/{id}/run', id) : null;
    if (run && job.isSolving !== (run.state === 'running')) job = await call('GET /api/jobs/{id}', id);
    this.job = job;
    this.run = run;
  }

  /** Asks again for the parts that could not be fetched. */
  retry() {
    for (const part of [this.reading, this.plan, this.choices, this.proposal, this.ticks]) part.retry();
  }

  /** @param {Omit<SolveRequest, 'revision'>} [request] */
  solve(request = {}) {
    return act(async () => {
      const { id } = this.job;
      await call('POST /api/jobs/{id}/solve', id, { seconds: this.seconds, ...request, ...this.revised });
      await this.refresh();
      goTo(id, 'solve');
    });
  }
}
