// QuickJS is loaded only for a project that has scripts.
import type { Scripts } from '../../shared/drill/callbacks/action.ts';
import { hasScripts } from '../../shared/drill/callbacks/regions.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { layersIn, regionsOf } from '../../shared/project/layers.ts';
import { watchdog } from './watchdog.ts';

const load = (): Promise<typeof import('../../shared/drill/callbacks/scripts/scripts.ts')> =>
  import('../../shared/drill/callbacks/scripts/scripts.ts');

/** `scenario` is an id; the first, if left out. */
export async function scriptsFor({ project, files }: Work, scenario?: string): Promise<Scripts | undefined> {
  const chosen = project.scenarios.find(({ id }) => id === (scenario ?? id));
  if (!chosen || !hasScripts(layersIn(project.layers, chosen))) return undefined;
  return (await load()).loadScripts(files, watchdog());
}

/** Runs none of them. */
export async function checkScriptsOf({ project: { layers }, files }: Work): Promise<Problem[]> {
  return hasScripts(layers) ? (await load()).checkScripts(regionsOf(layers), files, watchdog()) : [];
}
