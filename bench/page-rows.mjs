// Times the page on a cut list of 5,000 rows. It needs `npm ci` in src/Page/web.
//
//   LOTCUT_TOOL=$(which lotcut) node bench/page-rows.mjs
import { test } from 'node:test';
import { Planner } from '../src/Page/web/tests/planner.js';

const row = index => `P${index},${300 + index * 7919 % 3500},${1 + index % 4},Section ${index % 12}\n`;
const list = `Part,Length (mm),Qty,Material\n${Array.from({ length: 5000 }, (_, index) => row(index)).join('')}`;

/** The time of each of 180 frames, in which the grid scrolls by three rows. */
async function scrollFrames(grid) {
  const times = [];
  for (let last = await new Promise(requestAnimationFrame); times.length < 180;) {
    grid.scrollTop += 96;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times.sort((a, b) => a - b);
}

test('5,000 rows', async t => {
  const planner = await Planner.arrive(t);
  const { page } = planner;
  const timed = async (name, action, until) => {
    const start = performance.now();
    await action();
    await page.waitForFunction(text => new RegExp(text).test(document.body.textContent), until);
    t.diagnostic(`${name}: ${Math.round(performance.now() - start)} ms`);
  };

  await planner.sees('Drop a cut list');
  const file = { name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(list) };
  await timed('From the file to its rows', () => page.locator('[type="file"]').setInputFiles(file), 'P10');
  const frames = await page.locator('[role="grid"]').evaluate(scrollFrames);
  const at = share => frames[Math.floor(share * (frames.length - 1))].toFixed(1);
  t.diagnostic(`A frame while scrolling: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, longest ${at(1)} ms`);
  await planner.cell(545, 'D').click();
  await page.keyboard.type('Oak');
  await timed('From an edit to the new totals', () => page.keyboard.press('Enter'), 'Oak\\s*1');

  await planner.enter('Length of bar 1', '6000');
  await planner.press('Solve');
  await planner.press('Stop and keep the best plan');
  await planner.sees('The plan is ready');
  await timed('Opening the plan', () => page.locator('[data-next]').click(), 'No. 1');
  await timed('Opening the saw sheet', () => page.locator('[href$="=saw"]').click(), 'Cut 1 bar');
  await timed('A tick', () => page.locator('.saw-row .primary').first().click(), 'Saved: 1 bar');
});
