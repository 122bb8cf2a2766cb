import type { ElectronApi } from './api.ts';

/** By this the systems tell one app from another. The installers use it too. */
export const APP_ID = 'org.muster.studio';

/** Where Homebrew and MacPorts put programs such as ffmpeg. */
const MAC_PROGRAMS = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'];

/** Before `ready`. */
export function fitToSystem({ app }: ElectronApi, platform: NodeJS.Platform, env: NodeJS.ProcessEnv): void {
  // Without a GPU, as in a remote session, there would be no WebGL. It is unsafe only for foreign pages.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  // Or the window would not share a taskbar button with the installer's shortcut.
  if (platform === 'win32') app.setAppUserModelId(APP_ID);
  // Started from the Finder, an app gets none of the shell's PATH.
  if (platform === 'darwin') env.PATH = [env.PATH || '/usr/bin:/bin', ...MAC_PROGRAMS].join(':');
}
