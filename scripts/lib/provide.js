import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './processes.js';

/**
 * Has the programs that these steps need installed, while the steps before them run.
 * @param {string[]} steps
 * @returns {() => Promise<void>} Waits for that, and passes on what it printed.
 */
export function startProviding(steps) {
  const folder = mkdtempSync(join(tmpdir(), 'muster-provide-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  // A file, since nothing would empty a pipe while another step runs.
  const log = join(folder, 'log');
  const output = openSync(log, 'w');
  const script = join(ROOT, 'scripts', 'provide.js');
  const ended = once(
    spawn(process.execPath, [script, ...steps], { stdio: ['ignore', output, output] }),
    'close',
  );
  closeSync(output);
  /** @type {Promise<void> | undefined} */
  let shown;
  return () => (shown ??= ended.then(() => void process.stderr.write(readFileSync(log))));
}
