// One mode for each bundle. `scripts/build.js` chooses the modes and where their files go.
import { defineConfig, type UserConfig } from 'vite';
import { assemblyScript } from './scripts/lib/assembly.js';

/** Entries lie side by side with their chunks, so that code finds a sibling by `import.meta.url`. */
function forNode(input: Record<string, string>, format: 'es' | 'cjs' = 'es'): UserConfig {
  const extension = format === 'es' ? 'js' : 'cjs';
  return {
    publicDir: false,
    plugins: [assemblyScript()],
    ssr: { noExternal: true, external: ['electron', 'recast-navigation', '@playwright/test'] },
    build: {
      ssr: true,
      target: 'node20',
      rolldownOptions: {
        input,
        // `ws` and BullMQ try these native add-ons and other drivers, and do without.
        external: ['bufferutil', 'utf-8-validate', 'msgpackr-extract', 'pg', '@valkey/valkey-glide'],
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
          // Nearly every command opens a project, and loading that as thirty chunks is a fifth of a short one's time.
          codeSplitting: {
            groups: [{ name: 'project', test: /(host.projects.folder|shared.city.summary)\.ts$/ }],
          },
        },
      },
    },
  };
}

/** @gltf-transform names these in its `NodeIO`, which no page uses and the bundler drops. */
const external = ['node:fs', 'node:path'];

async function forBrowser(): Promise<UserConfig> {
  const { default: react } = await import('@vitejs/plugin-react');
  return {
    root: 'renderer',
    base: './',
    plugins: [react(), assemblyScript()],
    publicDir: '../dist/editor',
    worker: { format: 'es', plugins: () => [assemblyScript()], rolldownOptions: { external } },
    // The studio loads from the local disk, so large chunks cost little. Its policy forbids `data:` fonts.
    build: {
      chunkSizeWarningLimit: 4000,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      rolldownOptions: {
        input: ['renderer/index.html', 'renderer/darkroom.html', 'renderer/watch.html'],
        external,
      },
    },
  };
}

/** Monaco alone. The studio's build copies it, and its pages load it when an editor is first shown. */
const forEditor = (): UserConfig => ({
  base: './',
  publicDir: false,
  worker: { format: 'es' },
  resolve: {
    alias: [
      { find: /^.*\/internal\/common\/workers\.js$/, replacement: '/renderer/editor/bundle/workers.ts' },
    ],
  },
  build: {
    assetsDir: 'monaco',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 8000,
    cssCodeSplit: false,
    reportCompressedSize: false,
    rolldownOptions: {
      input: 'renderer/editor/bundle/monaco.ts',
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: 'monaco/monaco.js', assetFileNames: 'monaco/[name][extname]' },
    },
  },
});

const drillThread = { 'drill-thread': 'host/threads/worker.ts' };

export default defineConfig(({ mode }) => {
  switch (mode) {
    case 'node':
      return forNode({
        cli: 'cli/main.ts',
        library: 'library/index.ts',
        'job-process': 'host/jobs/job-process.ts',
        'electron-main': 'electron/main.ts',
        'electron-darkroom': 'electron/darkroom-main.ts',
        ...drillThread,
      });
    case 'preload':
      // A sandboxed preload must be one CommonJS file.
      return forNode({ preload: 'electron/preload.ts' }, 'cjs');
    case 'bench':
      return forNode({ main: 'bench/main.ts', ...drillThread });
    case 'editor':
      return forEditor();
    default:
      return forBrowser();
  }
});
