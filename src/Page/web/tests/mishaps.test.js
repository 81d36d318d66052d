import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Planner, repository } from './planner.js';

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

test('A cut list is open in two tabs', async t => {
  const first = await Planner.arrive(t);
  await first.paste('Part\tLength\tQty\nPost\t3000\t8\n');
  await first.enter('Length of bar 1', '6000');
  const second = await first.secondTab();

  await t.test('An edit from a tab that is behind is refused, and that tab catches up', async () => {
    await second.cell(2, 'C').click();
    // The second tab hears of no change until it has sent its own edit.
    const json = await (await second.page.waitForResponse('**/api/jobs/*')).json();
    await second.page.route('**/api/jobs/*', route => route.fulfill({ json }));
    await first.cell(2, 'C').click();
    await first.page.keyboard.type('10\n');
    await first.settles();
    await second.page.keyboard.type('14\n');
    await second.sees('This job was changed in another tab');
    await second.page.unrouteAll();
    await second.cell(2, 'C').filter({ hasText: '10' }).waitFor();
  });

  await t.test('Two tabs see each other’s ticks, and no tap is lost', async () => {
    await first.solve();
    await first.follow('At the saw');
    await second.follow('At the saw');
    await first.button('Cut 1 bar').dblclick();
    await first.sees('2 of 5 bars done');
    await second.press('Cut 1 bar');
    await first.sees('3 of 5 bars done');
  });

  await t.test('A killed server loses no tick, and the open page goes on when it is back', async () => {
    await first.server.kill();
    await first.sees('LotCut is not running.');
    assert.equal(await first.button('Cut 1 bar').isEnabled(), false);
    await first.server.start();
    await first.press('Cut 1 bar');
    await first.sees('4 of 5 bars done');
    await second.page.reload();
    await second.sees('4 of 5 bars done');
  });

  await t.test('After a roll, only the pieces of a miscut bar are still to cut', async () => {
    await first.press('Miscut');
    await first.press('Mark as miscut');
    await first.follow('Roll on');
    await first.press('Close this list and roll on');
    await first.page.getByRole('dialog').getByRole('button', { name: 'Roll on' }).click();
    await first.sees('Rolled on');
    await first.solve();
    assert.equal(await first.figure('Bars to cut'), '1');
  });
});
