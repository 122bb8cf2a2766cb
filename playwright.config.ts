import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { QUICK_START } from './scripts/lib/processes.js';

export interface ShellOptions {
  /** Null runs the specs in a browser, against `muster serve`. */
  electronBinary: string | null;
}

const CHROMIUM_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** Undefined leaves the choice to Playwright, which then says how to get a browser. */
function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = CHROMIUM_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const browser = process.env.MUSTER_CHROMIUM || candidates.find((file) => existsSync(file));
  // The same engine without the browser's own window, which takes seconds to build for every test.
  const shell = `${browser}-headless-shell`;
  return existsSync(shell) && !process.env.PWDEBUG ? shell : browser;
}

/** Looks without importing `electron`, which would start a download. */
function findElectron(): string | null {
  const folder = fileURLToPath(new URL('node_modules/electron', import.meta.url));
  const pointer = path.join(folder, 'path.txt');
  if (!existsSync(pointer)) return null;
  const binary = path.join(folder, 'dist', readFileSync(pointer, 'utf8').trim());
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return existsSync(binary) && hasDisplay ? binary : null;
}

const electronBinary = findElectron();

Object.assign(process.env, QUICK_START);

export default defineConfig<ShellOptions>({
  testDir: 'e2e',
  globalSetup: './e2e/support/build.ts',
  // One studio leaves cores idle while it waits. Electron's windows would take the focus from each other.
  workers: electronBinary ? 1 : 2,
  forbidOnly: true,
  reporter: 'list',
  // Limits for hangs only: without a GPU, a frame can take seconds.
  timeout: 600_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    colorScheme: 'dark',
    // A pulsing progress bar would have the page composed in software sixty times a second.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-quic',
        '--no-first-run',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--enable-unsafe-swiftshader',
      ],
    },
  },
  projects: [
    { name: 'browser', use: { electronBinary: null } },
    ...(electronBinary ? [{ name: 'electron', use: { electronBinary } }] : []),
  ],
});
