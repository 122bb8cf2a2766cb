import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { notePackages, packageList, packagesIn } from './bundled.js';
import { fingerprint, replaceContents } from './files.js';
import { withLock } from './lock.js';
import { ROOT, say } from './processes.js';

const TOOLS = ['package.json', 'package-lock.json', 'vite.config.ts', 'scripts/lib/bundled.js'];
const COMMON = ['shared', 'resources', 'scripts/lib/assembly.js', ...TOOLS];

/**
 * Each folder of `dist/`, with the modes of `vite.config.ts` that fill it, what they read, and the
 * folders that they copy.
 * @type {Map<string, { modes: string[], sources: string[], copies?: string[] }>}
 */
const TARGETS = new Map([
  ['node', { modes: ['node', 'preload'], sources: [...COMMON, 'cli', 'host', 'electron', 'library'] }],
  ['editor', { modes: ['editor'], sources: [...TOOLS, 'renderer/editor/bundle'] }],
  ['renderer', { modes: ['renderer'], sources: [...COMMON, 'renderer'], copies: ['editor'] }],
  ['bench', { modes: ['bench'], sources: [...COMMON, 'bench', 'host', 'e2e/support'] }],
]);

const DIST = join(ROOT, 'dist');
const WORK = join(DIST, '.build');

/**
 * @param {string} name
 * @param {string} sources Their fingerprint.
 * @returns {boolean}
 */
function isFresh(name, sources) {
  const stamp = join(WORK, `${name}.stamp`);
  if (!existsSync(stamp)) return false;
  const [builtFrom, ...files] = readFileSync(stamp, 'utf8').split('\n');
  return builtFrom === sources && files.every((file) => existsSync(join(DIST, name, file)));
}

/**
 * A failed build leaves the last good one in place.
 * @param {string} name
 * @param {string[]} modes
 * @param {Set<string>} packages Gains those that are bundled.
 * @returns {Promise<string[]>} The files made.
 */
async function bundle(name, modes, packages) {
  const [folder, environment] = [process.cwd(), process.env.NODE_ENV];
  const outDir = mkdtempSync(join(WORK, `${name}-`));
  process.chdir(ROOT);
  // A test runner's `NODE_ENV` would bundle React's development build.
  process.env.NODE_ENV = 'production';
  try {
    const { build } = await import('vite');
    const configFile = join(ROOT, 'vite.config.ts');
    const noting = { plugins: [notePackages(packages)], worker: { plugins: () => [notePackages(packages)] } };
    // On a slow machine the bundler would print a profile of its plugins.
    const output = { outDir, emptyOutDir: false, rolldownOptions: { checks: { bundlerTimings: false } } };
    for (const mode of modes) {
      await build({ configFile, mode, logLevel: 'warn', build: output, ...noting });
    }
    return replaceContents(outDir, join(DIST, name));
  } finally {
    rmSync(outDir, { recursive: true, force: true });
    process.chdir(folder);
    if (environment === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = environment;
  }
}

/**
 * @param {string[]} names
 * @returns {Promise<void>}
 */
export async function buildStale(names) {
  for (const name of names) {
    const target = TARGETS.get(name);
    if (!target) throw new Error(`There is no "${name}" to build. Name ${[...TARGETS.keys()].join(', ')}.`);
    if (isFresh(name, fingerprint(ROOT, target.sources))) continue;

    await buildStale(target.copies ?? []);
    mkdirSync(WORK, { recursive: true });
    await withLock(join(WORK, `${name}.lock`), async () => {
      // Whoever held the lock may have built it meanwhile.
      const sources = fingerprint(ROOT, target.sources);
      if (isFresh(name, sources)) return;
      say(`Building dist/${name}…`);
      const packages = new Set(packagesIn(target.copies ?? []));
      const files = await bundle(name, target.modes, packages);
      writeFileSync(packageList(name), [...packages].join('\n'));
      writeFileSync(join(WORK, `${name}.stamp`), [sources, ...files].join('\n'));
    });
  }
}
