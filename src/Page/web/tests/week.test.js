import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Planner, tablet } from './planner.js';
import { lotcut } from './server.js';

/** @param {Planner} planner @param {string} file */
async function download(planner, file) {
  const saving = planner.page.waitForEvent('download');
  await planner.page.getByRole('link', { name: file }).click();
  const path = join(planner.server.scratch, file);
  await (await saving).saveAs(path);
  return path;
}

test('A week at the steel shop goes from its tables to the next week, on a tablet', async t => {
  const planner = await Planner.arrive(t, tablet);
  const { page } = planner;

  await t.test('The plan is read by order, supplier and saw', async () => {
    await planner.openExample(/steel shop/i);
    await planner.audit();
    await planner.solve();
    assert.equal(await planner.figure('Cost'), '844.00');
    assert.match(await page.getByRole('row', { name: 'J-103' }).innerText(), /3 × Frame\s+W12\s+W12\s+On time/);
    await planner.audit();
    await planner.follow('By supplier');
    await planner.sees('UB 12.2 m');
    await planner.audit();
    await planner.follow('Assembly');
    await planner.sees('To assemble');
    await planner.audit();
    await planner.follow('Costs');
    await planner.sees('Stock bought');
    await planner.audit();
    await planner.follow('By saw');
    await planner.sees('2 × 4800');
    await planner.audit();
  });

  await t.test('What is printed and downloaded is what the command line writes and reads', async () => {
    const opening = page.waitForEvent('popup');
    await planner.follow('Print this sheet');
    const printed = await opening;
    assert.match(await printed.locator('.sheet h3').innerText(), /W10 · Band saw/);
    await printed.close();
    await planner.follow('Files and labels');
    await planner.sees('Labels for pieces and offcuts');
    await planner.audit();
    const files = [await download(planner, 'instance.json'), await download(planner, 'plan.xlsx')];
    assert.match(lotcut('check', ...files), /valid, cost 844/);
  });

  await t.test('Bars are ticked off as cut or miscut, and that is undone', async () => {
    await planner.follow('At the saw');
    await planner.press('Cut 1 bar');
    await planner.sees(/^1 of \d+ bars done/);
    await planner.press('Undo');
    await planner.sees(/^0 of \d+ bars done/);
    await page.getByRole('group').filter({ hasText: 'column' }).getByRole('button', { name: 'Miscut' }).click();
    await page.getByRole('spinbutton').first().fill('1');
    await planner.audit();
    await planner.press('Mark as miscut');
    await planner.sees(', 1 miscut');
    await page.getByRole('button', { name: 'Untick', disabled: false }).click();
    await planner.sees(/^0 of \d+ bars done/);
    await planner.press('Undo');
    await planner.sees(', 1 miscut');
    await planner.audit();
  });

  await t.test('A moved date changes nothing if it is discarded', async () => {
    await planner.follow('Changes');
    await page.getByLabel('Job to move').selectOption({ label: 'J-103 (due W12)' });
    await page.getByLabel('New date').selectOption({ label: 'W11' });
    await planner.press('Move it');
    await planner.press('See what it changes');
    await planner.sees('Accept the new plan?');
    assert.match(await page.getByRole('row', { name: 'J-103' }).innerText(), /1 period late\s+On time/);
    await planner.press('Discard');
    await planner.press(/^Remove: Move J-103/);
    await planner.follow('Plan');
    await planner.sees('The plan');
    assert.match(await page.getByRole('row', { name: 'J-103' }).innerText(), /W12\s+W12/);
  });

  await t.test('A rush order shows its cost beside a frozen week, and is accepted', async () => {
    await planner.follow('Changes');
    await planner.press('Freeze');
    await planner.sees('1 period frozen');
    await page.getByLabel('Order number').fill('J-104');
    await page.getByRole('combobox', { name: 'Due', exact: true }).selectOption({ label: 'W11' });
    await planner.press('Add the order');
    await planner.audit();
    await planner.press('See what it changes');
    await planner.sees('Accept the new plan?');
    assert.equal(await planner.figure('Change in cost'), '+635.00');
    await planner.audit();
    await planner.press('Accept the new plan');
    await page.getByRole('row', { name: 'J-104' }).waitFor();
    assert.equal(await planner.figure('Cost'), '1,479.00');
  });

  await t.test('The miscut makes an order late in the next week', async () => {
    await planner.follow('Roll on');
    await planner.sees(/Late: 1 product, of order "J-101"/);
    assert.equal(await planner.figure('Bars miscut'), '1');
    await planner.audit();
    await planner.press('Close W10 and roll on');
    await page.getByRole('dialog').getByRole('button', { name: 'Roll on' }).click();
    await planner.sees('Rolled on');
    await planner.audit();
    await planner.solve();
    await planner.sees('From W11 to W13.');
    await page.getByRole('row', { name: 'J-104' }).waitFor();
  });
});

test('Where there is no plan, the page says why and offers a partial one', async t => {
  const planner = await Planner.arrive(t);
  await planner.openExample(/cannot be met/);
  await planner.press('Solve');
  await planner.sees('machine "saw" is 10 short');
  await planner.audit();
  await planner.press('Plan what can be made');
  await planner.follow('Read the plan');
  const lines = planner.page.getByRole('table', { name: 'Demand given up' });
  assert.match(await lines.innerText(), /stool\s+SO-2\s+W9\s+4\s+2/);
  await planner.audit();
});
