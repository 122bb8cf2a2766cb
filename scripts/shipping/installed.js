// What the npm package must do once it is installed, tried as its users would.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runTool } from '../lib/processes.js';
import { NOTICES } from './licences.js';

/**
 * @param {string} cwd
 * @param {string[]} command
 * @param {boolean} [shell]
 * @returns {string} Its standard output. Throws with its complaints if it fails.
 */
export function output(cwd, [program, ...words], shell = false) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    shell,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw error ?? new Error(`It ended with status ${status}.\n${stdout}${stderr}`);
  return stdout;
}

/**
 * Through the link or `.cmd` file that npm made.
 * @param {string} cwd
 * @param {string} bin The folder of such files.
 * @returns {void}
 */
export function runsTheDemo(cwd, bin) {
  const { status, people } = JSON.parse(output(cwd, [`"${join(bin, 'muster')}" run demo --json`], true));
  assert.equal(status, 'cleared');
  assert(people.out > 0, 'Nobody came out.');
}

/**
 * @param {string} address
 * @returns {Promise<void>}
 */
async function loadsWhole(address) {
  const page = await fetch(address);
  assert.equal(page.status, 200);
  const cookie = page.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const parts = Array.from((await page.text()).matchAll(/(?:src|href)="(\.\/[^"]+)"/g), ([, path]) => path);
  assert(
    parts.some((path) => path.endsWith('.js')),
    'The page names no script.',
  );
  for (const path of [...parts, 'monaco/monaco.js']) {
    const part = await fetch(new URL(path, address), { headers: { cookie } });
    assert(part.ok && (await part.arrayBuffer()).byteLength > 0, `${path} is not served.`);
  }
}

/**
 * @param {string} cwd
 * @param {string} folder The installed package.
 * @returns {Promise<void>}
 */
export async function servesTheStudio(cwd, folder) {
  // Without a shell between, so that it is the server that is ended.
  const server = spawn(process.execPath, [join(folder, 'bin', 'muster.js'), 'serve', '--port', '0'], {
    cwd,
    env: { ...process.env, MUSTER_HOME: join(cwd, 'home') },
  });
  const ended = once(server, 'close');
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += text));
  try {
    const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    assert(address, `It gave no address. ${complaints}`);
    await loadsWhole(address);
  } finally {
    server.kill();
    await ended;
  }
}

const SCRIPT = `
import { openProject, startDrill, type HeadCount } from 'muster';

const drill = await startDrill(await openProject('demo'), { people: 50 });
drill.step(5);
const count: HeadCount = drill.headCount();
// @ts-expect-error Were the types missing or loose, this would pass.
const wrong: string = count.placed;
console.log(JSON.stringify([drill.seconds, count.placed]));
drill.dispose();
`;

/**
 * @param {string} cwd A project that depends on the package.
 * @returns {void}
 */
export function importsWithTypes(cwd) {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
  writeFileSync(join(cwd, 'script.mts'), SCRIPT);
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['script.mts'] }));
  assert(runTool('typescript', ['tsc', '-p', cwd]), 'The script does not compile.');
  assert.deepEqual(JSON.parse(output(cwd, [process.execPath, 'script.mjs'])), [5, 50]);
}

/**
 * @param {string} folder The installed package.
 * @returns {void}
 */
export function carriesLicences(folder) {
  assert.match(readFileSync(join(folder, 'LICENSE'), 'utf8'), /The Muster authors/);
  assert.match(readFileSync(join(folder, 'dist', NOTICES), 'utf8'), /^three \d/m);
}
