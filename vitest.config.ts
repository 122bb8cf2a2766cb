import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/lib/assembly.js';
import { filesAt } from './scripts/lib/files.js';
import { plainExports } from './scripts/lib/plain-exports.js';
import { QUICK_START, ROOT } from './scripts/lib/processes.js';

const FOLDERS = ['shared', 'host', 'cli', 'library', 'electron', 'renderer', 'bench', 'scripts'];

const tests = FOLDERS.flatMap((folder) => filesAt(ROOT, folder))
  .filter((file) => /\.test\.tsx?$/.test(file))
  .map((file) => file.replaceAll(sep, '/'));

/** Files share a process, its modules and its optimised code, unless they may leave something changed in it. */
const needsOwnProcess = (file: string): boolean =>
  /^(library|electron)\//.test(file) ||
  /\bvi\.(mock|doMock|stub|useFake)/.test(readFileSync(join(ROOT, file), 'utf8'));

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [false, true].map((isolate) => ({
      plugins: [assemblyScript(), plainExports()],
      test: {
        name: isolate ? 'isolated' : 'common',
        include: tests.filter((file) => needsOwnProcess(file) === isolate),
        isolate,
        // Else a short drill would end before its threads start, and prove nothing about them.
        env: { MUSTER_THREAD_GRACE_MS: '0', ...QUICK_START },
        // A limit for hangs only; speed is measured in bench/.
        testTimeout: 300_000,
        hookTimeout: 300_000,
      },
    })),
  },
});
