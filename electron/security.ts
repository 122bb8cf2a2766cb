import type { ElectronApi } from './api.ts';
import { STUDIO_URL } from './scheme.ts';

/** Before `ready`. Whatever page there is can load the studio again, and go nowhere else. */
export function confinePages({ app }: ElectronApi): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      if (!event.isMainFrame || event.url !== STUDIO_URL) event.preventDefault();
    });
  });
}

/** After `ready`. Electron would otherwise grant them all. */
export function denyPermissions({ session }: ElectronApi): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
}
