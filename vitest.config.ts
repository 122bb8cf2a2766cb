import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/lib/assembly.js';

export default defineConfig({
  plugins: [assemblyScript()],
  test: {
    include: ['{shared,host,cli,library,electron,renderer,bench,scripts}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // Else a short drill would end before its threads start, and prove nothing about them.
    env: { MUSTER_THREAD_GRACE_MS: '0' },
    // A limit for hangs only; speed is measured in bench/.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
