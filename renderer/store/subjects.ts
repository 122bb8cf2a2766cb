import type { Project } from '../../shared/project/project.ts';
import type { CrowdPlan, Scenario } from '../../shared/project/scenario.ts';
import type { Building, Exit, Gate, Obstacle, Site, Wall } from '../../shared/project/site.ts';
import type { Subject, SubjectKind } from '../viewport/types.ts';

export interface Items {
  building: Building;
  obstacle: Obstacle;
  wall: Wall;
  gate: Gate;
  exit: Exit;
  crowd: CrowdPlan;
}

/** What can be selected: the site, and the crowds of the chosen scenario. */
export interface Scene {
  site: Site;
  scenario: Scenario | undefined;
}

export const SUBJECT_KINDS: SubjectKind[] = ['exit', 'gate', 'crowd', 'wall', 'obstacle', 'building'];

export const sceneIn = ({ site, scenarios }: Project, scenarioIndex: number): Scene => ({
  site,
  scenario: scenarios.at(scenarioIndex),
});

export function itemsOf<K extends SubjectKind>({ site, scenario }: Scene, kind: K): Items[K][] {
  const lists: { [Kind in SubjectKind]: Items[Kind][] } = {
    building: site.buildings,
    obstacle: site.obstacles,
    wall: site.walls,
    gate: site.gates,
    exit: site.exits,
    crowd: scenario?.crowds ?? [],
  };
  return lists[kind];
}

export const findItem = <K extends SubjectKind>(scene: Scene, kind: K, id: string): Items[K] | undefined =>
  itemsOf(scene, kind).find((item) => item.id === id);

/** The item that a problem or a result names by its id alone. */
export function subjectWithId(scene: Scene, id: string): Subject | null {
  const kind = SUBJECT_KINDS.find((candidate) => findItem(scene, candidate, id));
  return kind ? { kind, id } : null;
}

export const titleOf = ({ id, name }: { id: string; name?: string }): string => name || id;

/** `stem`, or else `stem-2`, `stem-3` and so on. */
export function freeId(stem: string, isTaken: (id: string) => boolean): string {
  let id = stem;
  for (let n = 2; isTaken(id); n++) id = `${stem}-${n}`;
  return id;
}
