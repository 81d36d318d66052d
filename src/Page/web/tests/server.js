import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const tool = process.env.LOTCUT_TOOL ?? '';
if (tool === '') throw new Error('Set LOTCUT_TOOL to the lotcut to test.');

/** Runs the command line, and gives what it printed. @param {string[]} args */
export function lotcut(...args) {
  const { status, stdout, stderr } = spawnSync(tool, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`lotcut ${args.join(' ')} ended with ${status}: ${stdout}${stderr}`);
  return stdout;
}

/** `lotcut serve` on a folder of its own. */
export class Server {
  scratch = mkdtempSync(join(tmpdir(), 'lotcut-page-'));
  address = '';
  /** @type {import('node:child_process').ChildProcess | null} */
  #process = null;

  /** A second start takes the port of the first. */
  async start() {
    const port = this.address === '' ? '0' : new URL(this.address).port;
    const args = ['serve', join(this.scratch, 'work'), '--port', port, '--no-browser'];
    const started = this.#process = spawn(tool, args, { stdio: ['ignore', 'pipe', 'pipe'] });
    let complaints = '';
    started.stderr.on('data', text => complaints += text);
    for await (const line of createInterface(started.stdout)) {
      this.address = line.match(/http:\S+/)?.[0] ?? '';
      if (this.address !== '') return;
    }
    throw new Error(`The server ended before it gave its address. ${complaints}`);
  }

  /** Ends it with no chance to tidy up. */
  async kill() {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
  }

  async remove() {
    await this.kill();
    rmSync(this.scratch, { recursive: true, force: true });
  }
}
