import { regionsOf, type Region } from '../../shared/project/layers.ts';
import type { Project } from '../../shared/project/project.ts';
import { edit } from '../actions/edit.ts';
import { CLOSABLE_KINDS, peopleIn } from '../actions/references.ts';
import { projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { addScript } from './scripts.ts';

export const editRegion = (
  studio: Studio,
  { id }: Region,
  label: string,
  recipe: (region: Region, project: Project) => void,
): void =>
  edit(studio, label, (project) => {
    const region = regionsOf(project.layers).find((other) => other.id === id);
    if (region) recipe(region, project);
  });

/** Fills in what the action cannot do without, where the project has anything that will do. */
export function setAction(studio: Studio, region: Region, action: Region['action']): void {
  if (action === 'script' && region.script === undefined) return addScript(studio, region);
  const { site, layers } = projectOf(studio.store.getState());
  const to = regionsOf(layers).find(({ id }) => id !== region.id)?.id;
  const gate = CLOSABLE_KINDS.flatMap((kind): { id: string }[] => site[`${kind}s`]).at(0)?.id;
  editRegion(studio, region, 'Change Action', (draft) => {
    draft.action = action;
    if (action === 'lift' && to !== undefined) draft.to ??= to;
    if (action === 'trigger' && gate !== undefined) draft.gate ??= gate;
  });
}

export function complaintAboutRegionId(
  { site, layers }: Project,
  { id }: Region,
  newId: string,
): string | null {
  if (newId === '') return 'An id cannot be empty.';
  const others = [
    ...regionsOf(layers),
    ...site.gates,
    ...site.exits,
    ...site.assemblyAreas,
    ...site.countingLines,
  ];
  return newId !== id && others.some((other) => other.id === newId)
    ? 'Something else already has this id.'
    : null;
}

/** Lifts and crowds follow. Scripts are the user's to change. */
export const changeRegionId = (studio: Studio, region: Region, newId: string): void =>
  editRegion(studio, region, 'Change Id', (draft, { layers, scenarios }) => {
    draft.id = newId;
    for (const other of regionsOf(layers)) if (other.to === region.id) other.to = newId;
    for (const people of scenarios.flatMap(peopleIn)) {
      if (people.exits?.includes(region.id))
        people.exits = people.exits.map((id) => (id === region.id ? newId : id));
    }
  });
