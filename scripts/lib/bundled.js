// Notes which packages end up in a bundle, so that their licences can be shipped with it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes.js';

/**
 * @param {string} id A module's, as the bundler names it.
 * @returns {string | undefined} Its package's folder, relative to the checkout.
 */
export function packageOf(id) {
  // The kernels hold parts of their compiler's standard library.
  if (id.endsWith('.wasm.js') && !id.includes('node_modules')) return 'node_modules/assemblyscript';
  const root = ROOT.replaceAll('\\', '/');
  return /(node_modules\/(@[^/]+\/)?[^/]+\/)+/
    .exec(id.replaceAll('\\', '/').replace(root, ''))?.[0]
    .slice(0, -1);
}

/**
 * @param {Set<string>} folders Gains every package of which code, a style or a font is in the output.
 * @returns {import('vite').Plugin}
 */
export const notePackages = (folders) => ({
  name: 'note-packages',
  renderChunk(_code, { modules }) {
    for (const [id, { renderedLength }] of Object.entries(modules)) {
      // A style sheet leaves no code behind, as it goes to a file of its own.
      const folder = renderedLength > 0 || id.endsWith('.css') ? packageOf(id) : undefined;
      if (folder) folders.add(folder);
    }
  },
});

/**
 * @param {string} target A folder of `dist/`.
 * @returns {string} Where its build lists its packages, one to a line.
 */
export const packageList = (target) => join(ROOT, 'dist', '.build', `${target}.packages`);

/**
 * @param {string[]} targets Which must have been built.
 * @returns {string[]}
 */
export function packagesIn(targets) {
  const lines = targets.flatMap((target) => {
    if (!existsSync(packageList(target))) throw new Error(`Build dist/${target} first.`);
    return readFileSync(packageList(target), 'utf8').split('\n');
  });
  return [...new Set(lines)].filter(Boolean);
}
