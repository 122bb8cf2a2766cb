import { spawn } from 'node:child_process';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { discard } from '../delivery/write-together.ts';
import { isElectron } from './browsers.ts';

export interface HiddenBrowser {
  /** Settles, with its last words, when the program has ended or could not start. */
  ended: Promise<string>;
  /** Settles once its processes and its profile have gone. */
  close(): Promise<void>;
}

const CHROMIUM_SWITCHES = [
  '--headless=new',
  // Nothing is sent down this pipe. The browser quits when it closes, so even if Muster is killed.
  '--remote-debugging-pipe',
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-extensions',
  '--disable-sync',
  '--disable-breakpad',
  '--disable-dev-shm-usage',
  '--password-store=basic',
  '--use-mock-keychain',
  '--enable-gpu',
];

const COMMON_SWITCHES = [
  '--no-proxy-server',
  '--force-color-profile=srgb',
  // Without a GPU, WebGL is drawn in software, where one frame can outlast the watchdog.
  '--enable-unsafe-swiftshader',
  '--disable-gpu-watchdog',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
];

/** Chromium refuses to start as root with its sandbox. Nobody else goes without. */
export const argumentsFor = (
  program: string,
  url: string,
  profile: string,
  bundle: string,
  root: boolean,
): string[] => [
  ...(isElectron(program) ? [path.join(bundle, 'electron-darkroom.js')] : CHROMIUM_SWITCHES),
  ...COMMON_SWITCHES,
  ...(root ? ['--no-sandbox'] : []),
  `--user-data-dir=${profile}`,
  url,
];

/** Milliseconds that a browser gets to quit by itself. */
const GRACE = 3000;

/** Opens an address without a window, in a profile of its own. */
export async function openHidden(program: string, url: string, bundle: string): Promise<HiddenBrowser> {
  const profile = await mkdtemp(path.join(tmpdir(), 'muster-browser-'));
  const grouped = process.platform !== 'win32';
  const child = spawn(program, argumentsFor(program, url, profile, bundle, process.getuid?.() === 0), {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    // In a group of its own, so that Ctrl-C reaches only Muster, which then ends all of it.
    detached: grouped,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let said = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (said = (said + text).slice(-2000)));
  const pipes = child.stdio.slice(2);
  for (const pipe of pipes) pipe?.on('error', () => {});
  const ended = new Promise<string>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('exit', (status, signal) => {
      setImmediate(() =>
        resolve(said.trim().split('\n').at(-1) || `It ended with ${signal ?? `status ${status}`}.`),
      );
    });
  });

  function kill(): void {
    try {
      if (grouped && child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
      else child.kill();
    } catch {
      // Nothing of it was left.
    }
  }

  async function close(): Promise<void> {
    for (const pipe of pipes) pipe?.destroy();
    const impatience = setTimeout(kill, GRACE);
    await ended;
    clearTimeout(impatience);
    kill();
    await discard(profile);
  }
  return { ended, close };
}
