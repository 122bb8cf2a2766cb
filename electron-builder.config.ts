// Installers only. `npm run package` hands over the app that Forge made, which is not changed here.
import type { Configuration } from 'electron-builder';
import { APP_ID } from './electron/system.ts';
import { COPYRIGHT } from './forge.config.ts';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

const config: Configuration = {
  appId: APP_ID,
  copyright: COPYRIGHT,
  artifactName: 'Muster-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'resources' },
  publish: null,
  // A deb is not made without a home page.
  extraMetadata: {
    homepage: GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : 'about:blank',
  },

  win: { target: 'nsis', executableName: 'muster', icon: 'resources/icon.ico' },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true, differentialPackage: false },

  mac: { target: 'dmg', icon: 'resources/icon.icns' },
  dmg: { writeUpdateInfo: false },

  linux: {
    // No AppImage: where AppArmor is strict, it would start only with Chromium's sandbox off.
    target: ['deb', 'tar.gz'],
    executableName: 'muster',
    // A folder's path. The default would hand over a `file:` address.
    executableArgs: ['%f'],
    icon: 'resources/icon.svg',
    category: 'Science;Engineering',
    synopsis: 'City modelling and evacuation studio',
    maintainer: 'The Muster authors',
    syncDesktopName: true,
  },
};

export default config;
