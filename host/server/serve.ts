import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Outcome } from '../../shared/problems/problem.ts';
import { userPlaces } from '../user/places.ts';
import { bundleLauncher } from '../jobs/fork.ts';
import { readProject } from '../projects/folder.ts';
import { createHost } from '../session/host.ts';
import { startServer, type RunningServer } from './server.ts';

interface ServeOptions {
  /** Any free one, if left out. */
  port?: number;
  /** The built-in district, if left out. */
  folder?: string;
}

/** The browser shell. It runs from the bundle, whose files lie side by side. */
export async function serveStudio({ port = 0, folder }: ServeOptions): Promise<Outcome<RunningServer>> {
  if (folder !== undefined) {
    // A mistyped folder is better reported in the terminal than in a page.
    const read = await readProject(folder);
    if (!read.ok) return read;
  }
  const bundle = path.dirname(fileURLToPath(import.meta.url));
  const launch = bundleLauncher();
  const host = createHost({ places: userPlaces(), folder, launch });
  return startServer(host, path.join(bundle, '../renderer'), port);
}
