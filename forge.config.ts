// Forge makes the app: its files, archive and fuses. `electron-builder.config.ts` wraps that in installers.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync } from 'node:fs';
import path from 'node:path';
import { FusesPlugin } from '@electron-forge/plugin-fuses';
import type { ForgeConfig } from '@electron-forge/shared-types';
import { FuseV1Options, FuseVersion } from '@electron/fuses';
import { APP_ID } from './electron/system.ts';

export const COPYRIGHT = 'Copyright © 2026 The Muster authors';

/** Everything is bundled, so this is the whole app. The packager's paths start with `/`; the root's is empty. */
const SHIPPED = /^(|\/package\.json|\/resources(\/icon\.png)?|\/dist|\/dist\/(node|renderer)(\/[^.].*)?)$/;

const config: ForgeConfig = {
  outDir: process.env.MUSTER_OUT || 'out',
  packagerConfig: {
    name: 'Muster',
    executableName: 'muster',
    appBundleId: APP_ID,
    appCategoryType: 'public.app-category.graphics-design',
    appCopyright: COPYRIGHT,
    // The packager adds `.ico` or `.icns`. On Linux the window shows the PNG.
    icon: path.join('resources', 'icon'),
    electronZipDir: process.env.MUSTER_ELECTRON_ZIPS || undefined,
    prune: false,
    ignore: (file) => !SHIPPED.test(file),
    asar: {
      // Job and thread bundles, with their chunks: threads may not start from inside the archive.
      unpackDir: path.join('dist', 'node'),
      // It marks those files as ES modules, so it must lie above them.
      unpack: 'package.json',
    },
    // Outside the archive, where a person can read them.
    extraResource: ['LICENSE', path.join('dist', 'THIRD-PARTY-LICENCES.txt')],
  },
  hooks: {
    // Electron's notices come beside the macOS bundle, and only the bundle is installed.
    async packageAfterExtract(_config, folder, _version, platform): Promise<void> {
      const resources = path.join(
        folder,
        platform === 'darwin' ? 'Electron.app/Contents/Resources' : 'resources',
      );
      copyFileSync(path.join(folder, 'LICENSE'), path.join(resources, 'LICENSE.electron.txt'));
      if (platform !== 'darwin') return;
      copyFileSync(
        path.join(folder, 'LICENSES.chromium.html'),
        path.join(resources, 'LICENSES.chromium.html'),
      );
    },
    async postPackage(_config, { outputPaths, platform }): Promise<void> {
      for (const folder of outputPaths) {
        // It began as a private temporary folder. Installed like that, only root could start the app.
        chmodSync(folder, 0o755);
        // Packaging breaks Electron's signature, and macOS calls an app with a broken one damaged.
        if (platform === 'darwin' && process.platform === 'darwin')
          execFileSync('codesign', ['--force', '--deep', '--sign', '-', path.join(folder, 'Muster.app')]);
      }
    },
  },
  makers: [],
  plugins: [
    new FusesPlugin({
      version: FuseVersion.V1,
      [FuseV1Options.RunAsNode]: false,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: false,
      [FuseV1Options.EnableNodeCliInspectArguments]: false,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: false,
      [FuseV1Options.OnlyLoadAppFromAsar]: true,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: true,
      // Without it, the engine's kernels would check the bounds of every access.
      [FuseV1Options.WasmTrapHandlers]: true,
    }),
  ],
};

export default config;
