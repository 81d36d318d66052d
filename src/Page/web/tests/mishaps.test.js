import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Planner, repository } from './planner.js';

/** @param {import('node:test').TestContext} t */
async function atTheSaw(t) {
  const planner = await Planner.arrive(t);
  await planner.paste('Part\tLength\tQty\nPost\t3000\t10\n');
  await planner.enter('Length of bar 1', '6000');
  await planner.solve();
  await planner.follow('At the saw');
  await planner.sees('0 of 5 bars done');
  return planner;
}

test('A solve goes on through a reload, and stops with its best plan kept', async t => {
  const planner = await Planner.arrive(t);
  const { page } = planner;
  // No solve proves this plant within the time limit, so only Stop can end it early.
  await page.getByLabel('Choose files').setInputFiles(join(repository, 'examples/window-shop.json'));
  await planner.press('Solve');
  await planner.sees('Looking for a cheaper plan…');
  await page.reload();
  await page.locator('.chart canvas').waitFor();
  const seen = await planner.figure('Best plan found');
  await planner.press('Stop and keep the best plan');
  await planner.sees('The plan is ready');
  await planner.audit();
  await planner.follow('Read the plan');
  const [best, kept] = [seen, await planner.figure('Cost')].map(text => Number(text.replaceAll(',', '')));
  assert.ok(Number(kept) <= Number(best), `${kept} was kept after ${best} was shown.`);

  await planner.follow('Solve');
  await planner.press('Solve again');
  await planner.button(/^Stop/).waitFor();
  await planner.server.kill();
  await planner.sees('LotCut is not running.');
  await planner.audit();
  await planner.server.start();
  await planner.sees('LotCut was closed while it was solving');
  await planner.follow('Plan');
  assert.equal(Number((await planner.figure('Cost')).replaceAll(',', '')), kept);
});

test('Two tabs see each other’s ticks, and neither overwrites the other’s edit', async t => {
  const first = await atTheSaw(t);
  const second = await first.secondTab();
  await first.button('Cut 1 bar').dblclick();
  await second.sees('2 of 5 bars done');
  await second.press('Cut 1 bar');
  await first.sees('3 of 5 bars done');

  await first.follow('Input');
  await second.follow('Input');
  await second.cell(2, 'C').click();
  // The second tab hears nothing more until it has sent its own edit.
  await second.page.route('**/api/jobs/*', route => route.fulfill({ json: known }));
  const known = await (await first.page.waitForResponse('**/api/jobs/*')).json();
  await first.cell(2, 'C').click();
  await first.page.keyboard.type('12\n');
  await first.settles();
  await second.page.keyboard.type('14\n');
  await second.sees('This job was changed in another tab');
  await second.page.unrouteAll();
  await second.cell(2, 'C').filter({ hasText: '12' }).waitFor();
});

test('A killed server loses no tick, and the open page goes on when it is back', async t => {
  const planner = await atTheSaw(t);
  await planner.press('Cut 1 bar');
  await planner.sees('1 of 5 bars done');
  await planner.server.kill();
  await planner.sees('LotCut is not running.');
  assert.equal(await planner.button('Cut 1 bar').isEnabled(), false);
  await planner.server.start();
  await planner.press('Cut 1 bar');
  await planner.sees('2 of 5 bars done');
  await planner.page.reload();
  await planner.sees('2 of 5 bars done');
});
