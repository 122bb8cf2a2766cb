// Finds something that can draw WebGL without a window: the user's browser, or Electron.
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';

type Environment = Record<string, string | undefined>;

const ON_PATH = [
  'chromium',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
  'brave-browser',
  'chromium-browser',
  'chrome',
  'msedge',
];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge', 'Brave Browser'];
const ON_WINDOWS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
  'Chromium\\Application\\chrome.exe',
  'BraveSoftware\\Brave-Browser\\Application\\brave.exe',
];

const REMEDY =
  'Install Chrome, Edge or Chromium, or set MUSTER_CHROMIUM to the path of such a browser or of Electron.';

function onPath(names: string[], platform: NodeJS.Platform, env: Environment): string[] {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const folders = (env.PATH ?? '').split(paths.delimiter).filter((folder) => paths.isAbsolute(folder));
  const ending = platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => paths.join(folder, name + ending)));
}

/** Where a browser of the Chromium family may be, best first. */
export function browserPlaces(platform: NodeJS.Platform, env: Environment): string[] {
  const below = (folders: (string | undefined)[], names: string[], paths: typeof path.posix): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [paths.join(folder, name)] : [])));
  const apps = ON_MACOS.map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
  const programs = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [
    ...(platform === 'darwin' ? below(['/', env.HOME], apps, path.posix) : []),
    ...(platform === 'win32' ? below(programs, ON_WINDOWS, path.win32) : []),
    ...onPath(ON_PATH, platform, env),
  ];
}

/** Importing the package would start its download, so this only reads where an earlier one went. */
function downloadedElectron(): string[] {
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    return [path.join(folder, 'dist', readFileSync(path.join(folder, 'path.txt'), 'utf8'))];
  } catch {
    return [];
  }
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export const isElectron = (program: string): boolean => /(^|[\\/])electron(\.exe)?$/i.test(program);

/** At least one, best first. */
export function findBrowsers(
  env: Environment = process.env,
  electron = downloadedElectron(),
): Outcome<string[]> {
  const named = env.MUSTER_CHROMIUM;
  const places = named
    ? [path.resolve(named), ...onPath([named], process.platform, env)]
    : [...browserPlaces(process.platform, env), ...electron];
  const found = places.filter(isProgram);
  if (found.length > 0) return succeed(named ? found.slice(0, 1) : found);
  const message = named
    ? `MUSTER_CHROMIUM names ${named}, which is not a program.`
    : 'Pictures are drawn by a browser of the Chromium family, and none was found.';
  return fail([error({ code: 'render.noBrowser', subject: named || 'browser', message, remedy: REMEDY })]);
}
