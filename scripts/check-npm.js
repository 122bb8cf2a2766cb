// `npm run check:npm [-- pack|global|git]...` installs the package outside the checkout, and uses it there.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inScratch } from './lib/files.js';
import { ensureInstalled } from './lib/install.js';
import { confirm, ROOT, runScript } from './lib/processes.js';
import {
  carriesLicences,
  importsWithTypes,
  output,
  runsTheDemo,
  servesTheStudio,
} from './shipping/installed.js';

const WAYS = ['pack', 'global', 'git'];

/** @type {(cwd: string, ...words: string[]) => string} npm's own script needs no shell on Windows. */
const npm = (cwd, ...words) => output(cwd, [process.execPath, String(process.env.npm_execpath), ...words]);

/**
 * @param {string} way
 * @param {string} cwd An empty folder.
 * @returns {void}
 */
function install(way, cwd) {
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  if (way === 'git') {
    const commit = output(ROOT, ['git', 'rev-parse', 'HEAD']).trim();
    return void npm(cwd, 'install', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${commit}`);
  }
  mkdirSync(join(cwd, 'packed'));
  npm(ROOT, 'pack', '--pack-destination', join(cwd, 'packed'));
  const tarball = `./packed/${readdirSync(join(cwd, 'packed'))[0]}`;
  npm(cwd, 'install', tarball, ...(way === 'global' ? ['--global', '--prefix', cwd] : []));
}

/**
 * @param {string} way
 * @param {string} cwd
 * @returns {[folder: string, bin: string]} Where npm has put the package and its command.
 */
function placesIn(way, cwd) {
  if (way !== 'global') return [join(cwd, 'node_modules/muster'), join(cwd, 'node_modules/.bin')];
  return process.platform === 'win32'
    ? [join(cwd, 'node_modules/muster'), cwd]
    : [join(cwd, 'lib/node_modules/muster'), join(cwd, 'bin')];
}

await runScript(async () => {
  const ways = process.argv.length > 2 ? process.argv.slice(2) : WAYS;
  if (!ways.every((way) => WAYS.includes(way))) throw new Error(`The ways are ${WAYS.join(', ')}.`);
  if (!process.env.npm_execpath) throw new Error('Run this as `npm run check:npm`.');
  ensureInstalled();
  for (const way of ways) {
    await inScratch(async (cwd) => {
      const [folder, bin] = placesIn(way, cwd);
      await confirm(`${way}: it installs`, () => install(way, cwd));
      await confirm(`${way}: it carries the licences`, () => carriesLicences(folder));
      await confirm(`${way}: \`muster run demo\` clears`, () => runsTheDemo(cwd, bin));
      await confirm(`${way}: \`muster serve\` serves the studio`, () => servesTheStudio(cwd, folder));
      if (way !== 'global')
        await confirm(`${way}: its library imports, with types`, () => importsWithTypes(cwd));
    });
  }
});
