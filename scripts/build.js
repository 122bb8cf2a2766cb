// `node scripts/build.js [node|renderer|bench]...` rebuilds what is stale: by default, all that is shipped.
import { buildStale } from './lib/bundles.js';
import { ensureInstalled } from './lib/install.js';
import { runScript } from './lib/processes.js';
import { writeNotices } from './shipping/licences.js';

await runScript(async () => {
  const named = process.argv.slice(2);
  ensureInstalled();
  await buildStale(named.length > 0 ? named : ['node', 'renderer']);
  if (named.length === 0) writeNotices();
});
