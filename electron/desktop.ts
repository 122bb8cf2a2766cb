import path from 'node:path';
import type { Places } from '../host/user/places.ts';
import { createHost } from '../host/session/host.ts';
import type { Emit } from '../host/session/jobs.ts';
import type { Session } from '../host/session/session.ts';
import type { ElectronApi } from './api.ts';
import { offerLinks } from './link.ts';
import { registerScheme, servePages, STUDIO_URL } from './scheme.ts';
import { confinePages, denyPermissions } from './security.ts';
import { utilityLauncher } from './utility.ts';
import { createWindow, manageWindow } from './window.ts';

interface DesktopOptions {
  /** Holds the preload and the job bundles, and lies beside the renderer's folder. */
  bundle: string;
  /** The project to open; the built-in district, if left out. */
  folder?: string;
  places: Places;
  platform: NodeJS.Platform;
}

/** The desktop shell: one window, with the host behind it. Call it before `ready`. */
export async function startDesktop(electron: ElectronApi, options: DesktopOptions): Promise<void> {
  const { bundle, folder, places, platform } = options;
  const { app } = electron;
  registerScheme(electron);
  confinePages(electron);
  await app.whenReady();

  denyPermissions(electron);
  servePages(electron, path.join(bundle, '../renderer'));
  const icon = path.join(bundle, '../../resources/icon.png');
  const window = createWindow(electron, path.join(bundle, 'preload.cjs'), icon);

  let session: Session | undefined;
  const emit: Emit = (name, data) => session?.emit(name, data);
  const desktop = manageWindow(electron, window, platform === 'darwin', {
    emit,
    abandon: () => session?.abandon(),
  });
  const launch = utilityLauncher(electron, path.join(bundle, 'job-process.js'));
  const host = createHost({ places, folder, desktop, launch });
  offerLinks(electron, window.webContents, (transport) => {
    session?.close();
    session = host.connect(transport);
  });

  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    // A save that is under way must reach the disk first.
    event.preventDefault();
    void host.close().then(() => app.exit());
  });
  await window.loadURL(STUDIO_URL).catch((cause: unknown) => {
    // Closing or reloading the window early also ends the load.
    if (!window.isDestroyed() && (cause as { code?: string }).code !== 'ERR_ABORTED') throw cause;
  });
}
