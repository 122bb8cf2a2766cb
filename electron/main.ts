import path from 'node:path';
import { fileURLToPath } from 'node:url';
import electron from 'electron';
import { userPlaces } from '../host/user/places.ts';
import { folderArgument } from './arguments.ts';
import { startDesktop } from './desktop.ts';
import { fitToSystem } from './system.ts';

fitToSystem(electron, process.platform, process.env);

// Not awaited: `ready` never comes while this module is still being evaluated.
startDesktop(electron, {
  bundle: path.dirname(fileURLToPath(import.meta.url)),
  folder: folderArgument(process.argv, process.defaultApp),
  places: userPlaces(),
  platform: process.platform,
}).catch((cause: unknown) => {
  electron.dialog.showErrorBox('Muster could not start', String(cause));
  electron.app.exit(1);
});
