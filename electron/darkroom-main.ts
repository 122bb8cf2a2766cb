import electron from 'electron';
import { startDarkroom } from './darkroom.ts';

// Not awaited: `ready` never comes while this module is still being evaluated.
startDarkroom(electron, process.argv[process.argv.length - 1]).catch((cause: unknown) => {
  console.error(String(cause));
  electron.app.exit(1);
});
