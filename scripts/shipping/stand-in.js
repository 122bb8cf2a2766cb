// As much of Electron's download as packaging touches. It cannot be started.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { Data, NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { ROOT } from '../lib/processes.js';

/** The mark by which the fuses are found, their version and number, and Electron's defaults. */
const FUSES = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011';

const ENGLISH = { lang: 1033, codepage: 1200 };

/** @returns {Uint8Array} A program with no code, but with an icon and a version for the packager to replace. */
function windowsProgram() {
  const program = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(program);
  const icon = Data.RawIconItem.from(new ArrayBuffer(8), 1, 1, 32);
  Resource.IconGroupEntry.replaceIconsForResource(resources.entries, 1, ENGLISH.lang, [icon]);
  const version = Resource.VersionInfo.create(ENGLISH.lang, {}, []);
  version.setStringValues(ENGLISH, { ProductName: 'Electron' }, true);
  version.outputToResourceEntries(resources.entries);
  resources.entries.push({ type: 'FUSES', id: 1, ...ENGLISH, bin: new TextEncoder().encode(FUSES).buffer });
  resources.outputResource(program);
  return new Uint8Array(program.generate());
}

const PLIST =
  '<plist version="1.0"><dict><key>CFBundleIconFile</key><string>electron.icns</string></dict></plist>';

/** @type {Record<string, () => Record<string, string | Uint8Array>>} */
const FILES = {
  linux: () => ({ electron: FUSES, 'resources/default_app.asar': 'default' }),
  win32: () => ({ 'electron.exe': windowsProgram(), 'resources/default_app.asar': 'default' }),
  darwin: () => ({
    'Electron.app/Contents/Info.plist': PLIST,
    'Electron.app/Contents/MacOS/Electron': 'program',
    'Electron.app/Contents/Resources/default_app.asar': 'default',
    'Electron.app/Contents/Resources/electron.icns': 'icon',
    'Electron.app/Contents/Frameworks/Electron Framework.framework/Electron Framework': FUSES,
    'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/Info.plist': PLIST,
    'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': 'program',
  }),
};

/**
 * @param {string} folder
 * @param {import('./app.js').System} system
 * @returns {void}
 */
export function writeStandIn(folder, { platform, arch }) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules/electron/package.json'), 'utf8'));
  const files = { version, LICENSE: 'Electron', 'LICENSES.chromium.html': 'Chromium', ...FILES[platform]() };
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
  );
  writeFileSync(join(folder, `electron-v${version}-${platform}-${arch}.zip`), zip);
}
