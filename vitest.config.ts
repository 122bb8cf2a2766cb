import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,host,cli,library,electron,renderer,bench,scripts}/**/*.test.{ts,tsx}'],
    // A limit for hangs only; speed is measured in bench/.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
