// `npm run licences` brings the list in docs/licences.md up to date with what is bundled.
import { readFileSync, writeFileSync } from 'node:fs';
import { buildStale } from './lib/bundles.js';
import { ensureInstalled } from './lib/install.js';
import { runScript } from './lib/processes.js';
import { PAGE, shippedCredits, withList } from './shipping/licences.js';

await runScript(async () => {
  ensureInstalled();
  await buildStale(['node', 'renderer']);
  writeFileSync(PAGE, withList(readFileSync(PAGE, 'utf8'), shippedCredits()));
});
