import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gapPercent, length } from '../public/parts/words.js';
import { pastedRows } from '../public/screens/input/paste.js';
import { Planner } from './planner.js';

/** @param {Planner} planner */
async function totals(planner) {
  await planner.settles();
  const table = planner.page.getByRole('table', { name: 'Totals by material' });
  await table.waitFor();
  const rows = await table.locator('tbody tr').allInnerTexts();
  return rows.map(row => row.trim().replace(/\s+/g, ' '));
}

/** @param {Planner} planner @param {string} name @param {string} text */
async function drop({ page }, name, text) {
  const dataTransfer = await page.evaluateHandle(file => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([file.text], file.name));
    return transfer;
  }, { name, text });
  await page.getByText('Drop a cut list').dispatchEvent('drop', { dataTransfer });
}

/** Presses Tab until a control has the focus. @param {Planner} planner @param {import('playwright-core').Locator} to */
async function tabTo({ page }, to, key = 'Tab') {
  const control = await to.elementHandle();
  for (let presses = 0; presses < 40; presses++) {
    if (await control?.evaluate(element => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  assert.fail(`${key} does not reach ${to}.`);
}

test('A dropped file is put right on the page', async t => {
  const planner = await Planner.arrive(t);
  const { page } = planner;
  const header = 'Part,Over length,Finish length,Qty,Material\n';

  await t.test('A role is corrected', async () => {
    await planner.sees('Drop a cut list');
    await planner.audit();
    await drop(planner, 'doors.csv', `${header}Stile,2000,1980,4,Oak\nRail,9oo,880,2,Oak\nBead,500,480,3,Ash\n`);
    await planner.sees('This must be put right first.');
    await planner.press('Read “Over length” as length');
    await planner.button('Go to B3').waitFor();
    await page.getByLabel('Role of column C').selectOption('ignore');
    await planner.settles();
    await planner.audit();
  });

  await t.test('A figure is edited at the cell that the error names', async () => {
    await planner.press('Go to B3');
    await page.locator('.cursor.bad').waitFor();
    await page.keyboard.type('900\n');
    await planner.sees('One thing is missing');
    assert.deepEqual(await totals(planner), ['Oak 2 6 9,800', 'Ash 1 3 1,500']);
  });

  await t.test('A row is left out and taken back', async () => {
    await planner.cell(2, 'A').click();
    await planner.press('Leave row 2 out');
    assert.deepEqual(await totals(planner), ['Oak 1 2 1,800', 'Ash 1 3 1,500']);
    await planner.press('Take row 2 back');
    assert.deepEqual(await totals(planner), ['Oak 2 6 9,800', 'Ash 1 3 1,500']);
  });

  await t.test('An edit is saved by a click elsewhere, and pasted rows are added', async () => {
    await planner.cell(4, 'D').dblclick();
    await page.keyboard.type('5');
    await planner.cell(5, 'A').click();
    await page.evaluate(() => navigator.clipboard.writeText('Sill\t900\t\t1\tElm\nCap\t100\t\t2\tElm\n'));
    await page.keyboard.press('ControlOrMeta+V');
    assert.deepEqual(await totals(planner), ['Oak 2 6 9,800', 'Ash 1 5 2,500', 'Elm 2 3 1,100']);
  });

  await t.test('The layout reads the next file', async () => {
    await planner.press('Keep this layout');
    await page.getByLabel('Name of the layout').fill('Doors');
    await planner.press('Keep');
    await planner.sees('Kept: Doors');
    await planner.follow('LotCut: all jobs');
    await page.getByLabel('Read it with').selectOption('Doors');
    await planner.audit();
    const file = { name: 'next.csv', mimeType: 'text/csv', buffer: Buffer.from(`${header}Head,700,680,5,Elm\n`) };
    await page.getByLabel('Choose files').setInputFiles(file);
    assert.deepEqual(await totals(planner), ['Elm 1 5 3,500']);
  });
});

test('A list is typed, solved and ticked with the keyboard alone', async t => {
  const planner = await Planner.arrive(t);
  const { page } = planner;
  const { keyboard } = page;
  await tabTo(planner, planner.button('Type a new list'));
  await keyboard.press('Enter');
  await planner.sees('The list is empty.');
  await tabTo(planner, page.getByRole('grid'));
  for (const key of 'Post\t2000\t3\tOak\nRail\t1400\t4\tOak\n') await keyboard.press(key === '\t' ? 'Tab' : key);
  assert.deepEqual(await totals(planner), ['Oak 2 7 11,600']);

  await tabTo(planner, page.getByLabel('Length of bar 1'));
  await keyboard.type('6000');
  await tabTo(planner, planner.button('Solve'), 'Shift+Tab');
  await keyboard.press('Enter');
  await tabTo(planner, page.getByRole('link', { name: 'Read the plan' }));
  await keyboard.press('Enter');
  assert.equal(await planner.figure('Bars to cut'), '2');

  await tabTo(planner, page.getByRole('link', { name: 'At the saw' }), 'Shift+Tab');
  await keyboard.press('Enter');
  await tabTo(planner, planner.button('Cut 1 bar'));
  await keyboard.press('Space');
  await planner.sees('1 of 2 bars done');
  await keyboard.press('Tab');
  await tabTo(planner, page.getByRole('group').last().getByRole('button', { name: 'Cut 1 bar' }));
  await keyboard.press('Space');
  await planner.sees('This sheet is done');
});

test('Markup in names, headings and cells stays text on every screen', async t => {
  const planner = await Planner.arrive(t);
  const { page } = planner;
  const markup = '<img src=x onerror=alert(1)></svg><script>alert(2)</script>&amp;';
  const staysText = async (/** @type {string} */ where) => {
    await page.locator(where).filter({ hasText: markup }).first().waitFor({ state: 'attached' });
    assert.equal(await page.locator('body :is(script, [onerror]), main img').count(), 0);
  };
  await drop(planner, 'list.csv', `Part,Length,Qty,Material,${markup}\n${markup},5900,2,${markup},x\n`);
  await staysText('[role="gridcell"]');
  await staysText('[role="columnheader"]');
  await staysText('td');
  await planner.enter('Length of bar 1', '6000');
  await planner.solve();
  await staysText('.pieces');
  await planner.follow('At the saw');
  await planner.press('Miscut');
  await staysText('dialog label');
  await page.keyboard.press('Escape');
  await planner.follow('Changes');
  await staysText('option');
});

test('Of 5,000 rows only those in view are drawn, and the last can be edited', async t => {
  const planner = await Planner.arrive(t);
  const { page } = planner;
  const rows = Array.from({ length: 5000 }, (_, index) => `P${index},1000,1\n`);
  await drop(planner, 'long.csv', `Part,Length,Qty\n${rows.join('')}`);
  await planner.cell(2, 'C').click();
  await page.keyboard.press('Control+ArrowDown');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.type('11\n');
  assert.deepEqual(await totals(planner), ['All parts 5,000 5,010 5,010,000']);
  assert.equal(await planner.cell(5001, 'C').innerText(), '11');
  assert.ok(await page.locator('.tabulator-row').count() < 150);
});

test('Pasted cells keep their inch marks, their empty places and their line ends', () => {
  const pasted = 'Rail\t23 5/8"\t\r\n"Two\n""lines"""\t\t4\r\n';
  assert.deepEqual(pastedRows(pasted), [['Rail', '23 5/8"', ''], ['Two\n"lines"', '', '4']]);
});

test('Lengths in inches read as on a tape, and a gap is never rounded down', () => {
  assert.deepEqual([23.625, 0.5, 96, 23.6].map(inches => length(inches, 'in')), ['23 5/8', '1/2', '96', '23.6']);
  assert.deepEqual([0, 0.00001, 0.0058, 0.00581].map(gapPercent), ['0%', '0.01%', '0.58%', '0.59%']);
});
