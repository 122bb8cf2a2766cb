// `npm run check:launch [-- PROGRAM]` starts the packaged app and waits for its drill to play.
// Its fuses shut Playwright's Electron driver out, so this attaches to the page alone.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { inScratch } from './lib/files.js';
import { ensureInstalled } from './lib/install.js';
import { confirm, ROOT, runScript } from './lib/processes.js';
import { appIn } from './shipping/app.js';

/** A limit for hangs only: without a GPU, a frame can take seconds. */
const timeout = 180_000;

/**
 * @param {string} address Of its debugging socket.
 * @returns {Promise<void>}
 */
async function awaitDrill(address) {
  const { chromium, expect } = await import('@playwright/test');
  const browser = await chromium.connectOverCDP(address);
  try {
    const [context] = browser.contexts();
    const page = context.pages().at(0) ?? (await context.waitForEvent('page', { timeout }));
    await expect(page.locator('[role=timer]')).toHaveText(/[1-9]/, { timeout });
    await expect(page.locator('canvas[data-people]')).toHaveAttribute('data-people', /^[1-9]/, { timeout });
  } finally {
    await browser.close();
  }
}

/**
 * @param {string} program
 * @param {string} home
 * @returns {Promise<void>}
 */
async function launch(program, home) {
  const app = spawn(program, ['--remote-debugging-port=0', `--user-data-dir=${join(home, 'electron')}`], {
    env: { ...process.env, MUSTER_HOME: home },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  setTimeout(() => app.kill(), 3 * timeout).unref();
  let said = '';
  const ended = new Promise((resolve) =>
    app.on('error', ({ message }) => resolve((said = message))).on('exit', resolve),
  );
  try {
    const address = await new Promise((resolve, reject) => {
      app.stderr.on('data', (text) => {
        const found = /DevTools listening on (\S+)\s/.exec((said += text));
        if (found) resolve(found[1]);
      });
      void ended.then(() => reject(new Error(`${program} did not start. ${said}`)));
    });
    await awaitDrill(address);
  } finally {
    app.kill();
    await ended;
    app.stderr.destroy();
  }
}

await runScript(async () => {
  ensureInstalled();
  const program = process.argv.at(2) ?? appIn(join(ROOT, 'out'), process).program;
  await confirm('the app starts, and draws the people of a running drill', () =>
    inScratch((home) => launch(program, home)),
  );
});
