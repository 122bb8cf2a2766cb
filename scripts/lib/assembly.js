// Compiles the kernels from AssemblyScript, for the bundles and the tests alike.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { ROOT } from './processes.js';

/** An import of `assembly/NAME.wasm` stands for the compiled `assembly/NAME.ts`. */
const KERNEL = /assembly[\\/]\w+\.wasm$/;
const CACHE = join(ROOT, 'dist', '.build', 'kernels');

/** Kernels get their memory from outside and keep nothing of their own in it, so they need no runtime. */
const OPTIONS = [
  ['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--debug', '--runtime', 'stub'],
  ['--enable', 'simd,threads', '--importMemory', '--noExportMemory', '--sharedMemory'],
  // This one warns of vectors that cross into JavaScript, which none do.
  ['--disableWarning', '112'],
  ['--initialMemory', '1', '--maximumMemory', '65536'],
].flat();

/**
 * @param {string} folder
 * @returns {string} A hash of all that bears on the kernels in it.
 */
function hashOf(folder) {
  const hash = createHash('sha256').update(OPTIONS.join(' '));
  hash.update(readFileSync(join(ROOT, 'node_modules', 'assemblyscript', 'package.json')));
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted()) {
    if (file.endsWith('.ts')) hash.update(file).update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/**
 * @param {string} entry
 * @returns {Promise<Buffer>}
 */
async function compile(entry) {
  const kept = join(CACHE, `${basename(entry, '.ts')}-${hashOf(dirname(entry))}.wasm`);
  if (!existsSync(kept)) {
    const { main } = await import('assemblyscript/asc');
    mkdirSync(CACHE, { recursive: true });
    const words = [relative(ROOT, entry), '--baseDir', ROOT, '--outFile', 'kernel.wasm', ...OPTIONS];
    const { error } = await main(words, {
      stderr: process.stderr,
      writeFile(name, contents) {
        if (!name.endsWith('.wasm')) return;
        // Another build may be at the same work.
        writeFileSync(`${kept}.${process.pid}`, contents);
        renameSync(`${kept}.${process.pid}`, kept);
      },
    });
    if (error) throw new Error(`${relative(ROOT, entry)} does not compile.`);
  }
  return readFileSync(kept);
}

/** @returns {import('vite').Plugin} */
export function assemblyScript() {
  /** The compiler does one file at a time. */
  let queue = Promise.resolve('');
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    resolveId: (id, importer) =>
      KERNEL.test(id) && importer ? `\0${resolve(dirname(importer), id)}.js` : null,
    load(id) {
      if (!id.startsWith('\0') || !id.endsWith('.wasm.js')) return null;
      const entry = `${id.slice(1, -'.wasm.js'.length)}.ts`;
      return (queue = queue.then(
        async () => `export default '${(await compile(entry)).toString('base64')}';`,
      ));
    },
  };
}
