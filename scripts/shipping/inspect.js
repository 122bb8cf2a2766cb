// What a packaged app must be. It is stated here apart from Forge's settings, so that it can catch them out.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { extractFile, getRawHeader, listPackage, statFile } from '@electron/asar';
import { FuseState, FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { Data, NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { filesAt, inScratch } from '../lib/files.js';
import { confirm, ROOT } from '../lib/processes.js';
import { NOTICES } from './licences.js';

/** @typedef {import('./app.js').App} App */

const FUSES = {
  RunAsNode: false,
  EnableNodeOptionsEnvironmentVariable: false,
  EnableNodeCliInspectArguments: false,
  GrantFileProtocolExtraPrivileges: false,
  OnlyLoadAppFromAsar: true,
  EnableEmbeddedAsarIntegrityValidation: true,
  WasmTrapHandlers: true,
};

/** @type {(app: App) => string} */
const archiveOf = ({ resources }) => join(resources, 'app.asar');

/** @type {(app: App) => string} */
const archiveHash = (app) =>
  createHash('sha256')
    .update(getRawHeader(archiveOf(app)).headerString)
    .digest('hex');

/** @type {(bytes: Buffer, source: string) => void} */
const assertCopyOf = (bytes, source) =>
  assert(bytes.equals(readFileSync(join(ROOT, source))), `Its ${source} differs from the checkout's.`);

/** @type {(app: App) => void} */
function contents(app) {
  const archive = archiveOf(app);
  const names = listPackage(archive, { isPack: false }).map((name) => name.slice(1));
  const files = names.filter((name) => !('files' in statFile(archive, name)));
  const built = ['dist/node', 'dist/renderer', 'resources/icon.png'].flatMap((path) =>
    filesAt(ROOT, join(path)),
  );
  assert.deepEqual(files.toSorted(), [...built, 'package.json'].toSorted());
  for (const file of built) assertCopyOf(extractFile(archive, file), file);
  const { main } = JSON.parse(extractFile(archive, 'package.json').toString());
  assert(files.includes(join(main)), `Its entry ${main} is missing.`);
  assert.deepEqual(
    filesAt(`${archive}.unpacked`, '.').toSorted(),
    [...built.filter((file) => file.startsWith(`dist${sep}node${sep}`)), 'package.json'].toSorted(),
  );
}

/** @type {(app: App) => Promise<void>} */
async function fuses({ program }) {
  const wire = await getCurrentFuseWire(program);
  const names = /** @type {(keyof typeof FUSES)[]} */ (Object.keys(FUSES));
  const states = names.map((name) => [name, wire[FuseV1Options[name]] === FuseState.ENABLE]);
  assert.deepEqual(Object.fromEntries(states), FUSES);
}

/** @type {(app: App) => void} */
function licences({ platform, root, resources }) {
  assertCopyOf(readFileSync(join(resources, 'LICENSE')), 'LICENSE');
  assertCopyOf(readFileSync(join(resources, NOTICES)), join('dist', NOTICES));
  assert.match(readFileSync(join(resources, 'LICENSE.electron.txt'), 'utf8'), /Electron/);
  assert(statSync(join(platform === 'darwin' ? resources : root, 'LICENSES.chromium.html')).size > 0);
}

/** @type {(app: App) => void} */
function windowsIdentity(app) {
  const { entries } = NtExecutableResource.from(NtExecutable.from(readFileSync(app.program)));
  const [version] = Resource.VersionInfo.fromEntries(entries);
  assert.equal(version.getStringValues(version.getAllLanguagesForStringValues()[0]).ProductName, 'Muster');
  /** @type {(icon: Data.IconItem | Data.RawIconItem) => Buffer} */
  const bytesOf = (icon) => Buffer.from(icon.isRaw() ? icon.bin : icon.generate());
  assert.deepEqual(
    Resource.IconGroupEntry.fromEntries(entries)[0].getIconItemsFromEntries(entries).map(bytesOf),
    Data.IconFile.from(readFileSync(join(ROOT, 'resources/icon.ico'))).icons.map(({ data }) => bytesOf(data)),
  );
  const integrity = entries.find(({ type }) => type === 'INTEGRITY');
  assert(
    integrity && Buffer.from(integrity.bin).includes(archiveHash(app)),
    'It lacks the hash of its archive.',
  );
}

/** @type {(app: App) => void} */
function macIdentity(app) {
  const plist = readFileSync(join(app.root, 'Contents/Info.plist'), 'utf8');
  /** @type {(key: string) => string} */
  const valueOf = (key) => new RegExp(`<key>${key}</key>\\s*<string>([^<]*)`).exec(plist)?.[1] ?? '';
  assert.equal(valueOf('CFBundleName'), 'Muster');
  assert.equal(valueOf('CFBundleIdentifier'), 'org.muster.studio');
  assert.equal(valueOf('hash'), archiveHash(app));
  assertCopyOf(readFileSync(join(app.resources, valueOf('CFBundleIconFile'))), 'resources/icon.icns');
}

/** @type {(app: App) => void} */
function permissions({ root }) {
  const closed = ['.', ...filesAt(root, 'resources')].filter(
    (name) => !(statSync(join(root, name)).mode & 0o004),
  );
  assert.deepEqual(closed, []);
}

/**
 * Away from the checkout, so that a package missing from the bundles cannot be found in `node_modules`.
 * @type {(app: App) => Promise<void>}
 */
const engine = (app) =>
  inScratch((folder) => {
    cpSync(`${archiveOf(app)}.unpacked`, folder, { recursive: true });
    const words = ['dist/node/cli.js', ...'run demo --until 10 --threads 2 --json'.split(' ')];
    const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
    assert.doesNotMatch(stderr, /Error|thread ended/);
    assert.equal(JSON.parse(stdout).simulatedSeconds, 10);
  });

/** @type {Record<string, Record<string, (app: App) => void>>} */
const BY_SYSTEM = {
  linux: { 'every user may read it': permissions },
  win32: { 'its program has its name, icon and archive’s hash': windowsIdentity },
  darwin: { 'its bundle has its name, icon and archive’s hash': macIdentity },
};

/**
 * @param {App} app
 * @returns {Promise<void>} Rejects unless all is well.
 */
export async function inspectApp(app) {
  const checks = {
    'it holds the bundles and nothing else': contents,
    'its fuses are set': fuses,
    'it carries the licences': licences,
    ...BY_SYSTEM[app.platform],
    'its unpacked bundles run a drill on two threads': engine,
  };
  for (const [claim, check] of Object.entries(checks))
    await confirm(`${app.platform}: ${claim}`, () => check(app));
}
