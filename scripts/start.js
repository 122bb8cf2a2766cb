// `npm start` opens the studio; `npm start -- WORDS` is `muster WORDS`.
import { join } from 'node:path';
import { buildStale } from './lib/bundles.js';
import { downloadElectron, findElectron, runElectron } from './lib/electron.js';
import { ensureInstalled } from './lib/install.js';
import { ROOT, runScript, say } from './lib/processes.js';
import { openStudio } from './lib/shell-choice.js';

/**
 * In this process, so that the exit status and signals need no passing on.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function runCommand(args) {
  // npm moves to the checkout, but paths are meant from where the user is.
  if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.splice(2, Infinity, ...args);
  await import('../bin/muster.js');
}

await runScript(async () => {
  const words = process.argv.slice(2);
  ensureInstalled();
  await buildStale(words.length === 0 || words.includes('serve') ? ['node', 'renderer'] : ['node']);
  if (words.length > 0) return runCommand(words);

  const electron = join(ROOT, 'node_modules', 'electron');
  const status = await openStudio({
    platform: process.platform,
    env: process.env,
    findElectron: () => findElectron(electron),
    downloadElectron: () => downloadElectron(electron),
    runElectron: (binary) => runElectron(binary, ROOT),
    runCommand,
    say,
  });
  if (status !== undefined) process.exitCode = status;
});
