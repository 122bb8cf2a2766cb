import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';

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
  return process.env.MUSTER_CHROMIUM || candidates.find((file) => existsSync(file));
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

export default defineConfig<ShellOptions>({
  testDir: 'e2e',
  globalSetup: './e2e/support/build.ts',
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  // Limits for hangs only: without a GPU, a frame can take seconds.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    colorScheme: 'dark',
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
