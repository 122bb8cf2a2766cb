import path from 'node:path';
import { FusesPlugin } from '@electron-forge/plugin-fuses';
import type { ForgeConfig } from '@electron-forge/shared-types';
import { FuseV1Options, FuseVersion } from '@electron/fuses';

/** Everything is bundled, so this is the whole app. The packager's paths start with `/`; the root's is empty. */
const SHIPPED =
  /^(|\/package\.json|\/LICENSE|\/resources(\/icon\.png)?|\/dist|\/dist\/(node|renderer)(\/[^.].*)?)$/;

const config: ForgeConfig = {
  packagerConfig: {
    name: 'Muster',
    executableName: 'muster',
    // The packager adds `.ico` or `.icns`. On Linux the window shows the PNG.
    icon: path.join('resources', 'icon'),
    prune: false,
    ignore: (file) => !SHIPPED.test(file),
    asar: {
      // Job and thread bundles, with their chunks: threads may not start from inside the archive.
      unpackDir: path.join('dist', 'node'),
      // It marks those files as ES modules, so it must lie above them.
      unpack: 'package.json',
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
    }),
  ],
};

export default config;
