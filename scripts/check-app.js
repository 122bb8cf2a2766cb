// `npm run check:app` packages the app round a stand-in for Electron and inspects it. Nothing is downloaded.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inScratch } from './lib/files.js';
import { ensureInstalled } from './lib/install.js';
import { confirm, runScript } from './lib/processes.js';
import { makeApp, needNewNode } from './shipping/app.js';

/** A macOS stand-in cannot be signed, as it would be on a Mac. Windows cannot show the others' permissions. */
const PLATFORMS = { darwin: ['linux', 'win32'], win32: ['win32'] }[String(process.platform)] ?? [
  'linux',
  'win32',
  'darwin',
];

/**
 * Lets electron-builder go as far as the tool that would write the deb, and looks at that tool's orders.
 * @param {import('./shipping/app.js').App} app
 * @returns {Promise<void>}
 */
async function checkDeb(app) {
  const { makeInstallers } = await import('./shipping/installers.js');
  let [orders, entry] = [/** @type {string[]} */ ([]), ''];
  await makeInstallers(app, dirname(app.root), {
    linux: ['deb'],
    async effectiveOptionComputed([words, file]) {
      [orders, entry] = [words, readFileSync(file, 'utf8')];
      return true;
    },
  });
  assert(orders.includes(`${app.root}/=/opt/Muster`), 'It does not hold the app.');
  const icon = orders.find((word) => word.endsWith('=/usr/share/icons/hicolor/scalable/apps/muster.svg'));
  assert(icon && existsSync(icon.slice(0, icon.lastIndexOf('='))), 'It has no icon.');
  assert.match(entry, /^Exec=\/opt\/Muster\/muster %f$/m);
  assert.match(entry, /^Icon=muster$/m);
}

await runScript(async () => {
  needNewNode();
  ensureInstalled();
  const { inspectApp } = await import('./shipping/inspect.js');
  const { writeStandIn } = await import('./shipping/stand-in.js');
  for (const platform of PLATFORMS) {
    await inScratch(async (folder) => {
      const system = { platform, arch: 'x64' };
      writeStandIn(folder, system);
      const app = await makeApp(folder, system, { MUSTER_ELECTRON_ZIPS: folder });
      await inspectApp(app);
      if (platform === 'linux')
        await confirm('linux: its deb would hold it, its icon and a menu entry', () => checkDeb(app));
    });
  }
});
