// The cost of the best plan and the lower bound over time. The band between them is what could still be saved.
/** @import { Run } from '../../../api.js' */
import { duration, figure } from '../../parts/words.js';

const height = 280;
const axis = { stroke: '#55616e', font: '13px Arial, sans-serif', grid: { stroke: '#e8ecf0', width: 1 } };

/**
 * The first plans and bounds are far off, and would flatten the rest. So the scale is that of the later points.
 * @param {Run['points']} points
 * @returns {[number, number]}
 */
function rangeOf(points) {
  const last = points.at(-1);
  const middle = last?.cost ?? last?.bound ?? 1;
  const reach = Math.max(4 * (middle - (last?.bound ?? 0)), 0.04 * middle);
  const values = points.flatMap(point => [point.cost ?? middle, point.bound]);
  const near = values.filter(it => Math.abs(it - middle) <= reach);
  const [least, most] = [Math.min(middle, ...near), Math.max(middle, ...near)];
  const margin = 0.12 * (most - least) || 0.01 * middle || 1;
  return [Math.max(0, least - margin), most + margin];
}

export class Chart {
  element = document.createElement('div');
  /** @type {Run | null} */
  #run = null;
  #plot;

  constructor() {
    const line = { width: 2.5, points: { show: false }, paths: uPlot.paths.stepped?.({ align: 1 }) };
    this.element.className = 'chart';
    this.element.setAttribute('role', 'img');
    this.element.setAttribute('aria-label', 'The best plan’s cost and the floor under it, over time');
    this.#plot = new uPlot({
      width: 600,
      height,
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: (_, _first, last) => [0, last] },
        y: { range: () => rangeOf(this.#run?.points ?? []) },
      },
      axes: [
        { ...axis, space: 90, values: (_, ticks) => ticks.map(it => it < 60 ? `${figure(it)} s` : duration(it)) },
        { ...axis, size: 90, values: (_, ticks) => ticks.map(figure) },
      ],
      series: [{}, { ...line, stroke: '#14456e' }, { ...line, stroke: '#1d7a4c', dash: [7, 4] }],
      bands: [{ series: [1, 2], fill: '#f2b54440' }],
    }, [[], [], []], this.element);
    const fit = () => this.#plot.setSize({ width: this.element.clientWidth || this.#plot.width, height });
    new ResizeObserver(fit).observe(this.element);
  }

  /** @param {Run} run */
  show(run) {
    const last = run.points.at(-1);
    if (last && run !== this.#run) {
      const points = [...run.points, { ...last, seconds: Math.max(run.seconds, last.seconds) }];
      this.#run = run;
      this.#plot.setData([points.map(it => it.seconds), points.map(it => it.cost), points.map(it => it.bound || null)]);
    }
    return this.element;
  }
}
