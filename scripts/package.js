// `npm run package` makes the app for this system, checks it, and wraps it in installers, all in `out/`.
import { join } from 'node:path';
import { ensureInstalled } from './lib/install.js';
import { ROOT, runScript, say } from './lib/processes.js';
import { makeApp, needNewNode } from './shipping/app.js';

await runScript(async () => {
  if (process.argv.length > 2) throw new Error('`npm run package` takes no arguments.');
  needNewNode();
  ensureInstalled();
  const { inspectApp } = await import('./shipping/inspect.js');
  const { makeInstallers } = await import('./shipping/installers.js');
  const app = await makeApp(join(ROOT, 'out'), process);
  await inspectApp(app);
  for (const file of await makeInstallers(app, join(ROOT, 'out', 'installers'))) say(`Made ${file}`);
});
