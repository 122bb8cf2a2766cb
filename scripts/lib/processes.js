import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** For the processes that tests start. With extra certificates, Node reads all of its own before anything else. */
export const QUICK_START = { NODE_EXTRA_CA_CERTS: '' };

/**
 * Standard output belongs to the command that the user asked for, so scripts talk on standard error.
 * @param {string} text
 * @returns {void}
 */
export function say(text) {
  process.stderr.write(`${text}\n`);
}

/**
 * Runs a script's body, and turns a failure into its message and status 1.
 * @param {() => Promise<void> | void} body
 * @returns {Promise<void>}
 */
export async function runScript(body) {
  try {
    await body();
  } catch (fault) {
    say(fault instanceof Error ? fault.message : String(fault));
    process.exitCode = 1;
  }
}

/**
 * Runs one check of a script, and says how it went.
 * @param {string} claim
 * @param {() => unknown} check Throws if the claim is false.
 * @returns {Promise<void>}
 */
export async function confirm(claim, check) {
  try {
    await check();
  } catch (cause) {
    throw new Error(`FAILED  ${claim}\n${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
  say(`ok      ${claim}`);
}

/**
 * Runs a package's command with this Node, which needs no shell and no `.cmd` shim on Windows.
 * @param {string} name The package.
 * @param {string[]} words The command and its arguments.
 * @param {Record<string, string>} [env]
 * @returns {boolean} Whether it succeeded.
 */
export function runTool(name, [command, ...args], env = {}) {
  const folder = join(ROOT, 'node_modules', name);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = join(folder, typeof bin === 'string' ? bin : bin[command]);
  const { status } = spawnSync(process.execPath, [script, ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  return status === 0;
}
