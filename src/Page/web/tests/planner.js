// A planner at a real browser. Controls are found as a screen reader finds them, by role and name.
/** @import { TestContext } from 'node:test' */
/** @import { Page } from 'playwright-core' */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after } from 'node:test';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { Server } from './server.js';

export const repository = join(import.meta.dirname, '../../../..');
export const desktop = { width: 1366, height: 800 };
export const tablet = { width: 768, height: 1024 };

const executablePath = process.env.LOTCUT_CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap(name => (process.env.PATH ?? '').split(delimiter).map(folder => join(folder, name)))
  .find(existsSync);
// No name resolves, so the browser reaches nothing but the server.
const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
const browser = await chromium.launch({ executablePath, args });
after(() => browser.close());

export class Planner {
  /** Errors of the script, breaches of the content security policy, alerts, and requests to any other place. */
  faults = /** @type {string[]} */ ([]);

  /** @param {Server} server @param {Page} page */
  constructor(server, page) {
    this.server = server;
    this.page = page;
    page.setDefaultTimeout(40_000);
    page.on('pageerror', error => this.faults.push(String(error.stack)));
    page.on('dialog', dialog => this.faults.push(`alert: ${dialog.message()}`));
    page.on('console', message => {
      const isFault = ['error', 'warning'].includes(message.type());
      if (isFault && !message.text().startsWith('Failed to load resource')) this.faults.push(message.text());
    });
    page.on('request', request => {
      if (!request.url().startsWith(server.address)) this.faults.push(`request: ${request.url()}`);
    });
  }

  /** Opens the page of a new server. The test fails if the page has a fault. @param {TestContext} test */
  static async arrive(test, viewport = desktop) {
    const server = new Server();
    const context = await browser.newContext({ viewport, hasTouch: viewport === tablet });
    const planner = new Planner(server, await context.newPage());
    test.after(async () => {
      await context.close();
      await server.remove();
      assert.deepEqual(planner.faults, []);
    });
    await server.start();
    await planner.page.goto(server.address);
    return planner;
  }

  async secondTab() {
    const other = new Planner(this.server, await this.page.context().newPage());
    other.faults = this.faults;
    await other.page.goto(this.page.url());
    return other;
  }

  /** @param {string | RegExp} name */
  button(name) {
    return this.page.getByRole('button', { name, exact: true }).first();
  }

  /** @param {string | RegExp} name */
  press(name) {
    return this.button(name).click();
  }

  /** @param {string} name */
  follow(name) {
    return this.page.getByRole('link', { name, exact: true }).first().click();
  }

  /** Waits until the page shows a text. @param {string | RegExp} text */
  sees(text) {
    return this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** The large figure under a label. @param {string} label */
  figure(label) {
    return this.page.locator(`dt:text-is("${label}") + dd`).innerText();
  }

  /** @param {number} row @param {string} letter */
  cell(row, letter) {
    return this.page.locator(`#cell-${row}-${letter.charCodeAt(0) - 'A'.charCodeAt(0)}`);
  }

  /** Waits until every action is answered. */
  settles() {
    return this.page.locator('main[aria-busy="false"]').waitFor();
  }

  /** @param {string} label @param {string} text */
  async enter(label, text) {
    await this.page.getByLabel(label).fill(text);
    await this.page.getByLabel(label).blur();
    await this.settles();
  }

  /** @param {string} rows */
  async paste(rows) {
    await this.page.getByLabel('Rows from a spreadsheet').fill(rows);
    await this.press('Read these rows');
    await this.sees('Check the input');
  }

  /** @param {RegExp} title */
  async openExample(title) {
    await this.press(title);
    await this.sees('Ready to solve');
  }

  async solve() {
    await this.press('Solve');
    await this.follow('Read the plan');
    await this.sees('Bars to cut');
  }

  /** The screen passes every rule of axe-core, and needs no scrolling sideways. */
  async audit() {
    if (!await this.page.evaluate(() => 'axe' in window)) await this.page.evaluate(axe.source);
    /** @type {axe.AxeResults} */
    const { violations } = await this.page.evaluate(`axe.run({ resultTypes: ['violations'], preload: false })`);
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html}`)), []);
    assert.ok(await this.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'It is too wide.');
  }
}
