import type { ElectronApi } from './api.ts';
import { confinePages, denyPermissions } from './security.ts';

/** Electron in the place of a headless browser. The page closes itself when its link to Muster ends. */
export async function startDarkroom(electron: ElectronApi, url: string): Promise<void> {
  const { app } = electron;
  confinePages(electron);
  app.on('window-all-closed', () => app.exit());
  await app.whenReady();
  denyPermissions(electron);
  app.dock?.hide();
  const window = new electron.BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, contextIsolation: true, backgroundThrottling: false, spellcheck: false },
  });
  window.webContents.on('render-process-gone', () => app.exit(1));
  await window.loadURL(url);
}
