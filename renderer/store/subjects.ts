import type { Project } from '../../shared/project/project.ts';
import type { CrowdPlan, Scenario } from '../../shared/project/scenario.ts';
import type {
  AssemblyArea,
  Building,
  Exit,
  Gate,
  Obstacle,
  Site,
  Slope,
  Wall,
} from '../../shared/project/site.ts';
import type { Subject, SubjectKind } from '../viewport/types.ts';

export interface Items {
  building: Building;
  obstacle: Obstacle;
  wall: Wall;
  gate: Gate;
  exit: Exit;
  crowd: CrowdPlan;
  slope: Slope;
  water: Site['water'][number];
  road: Site['roads'][number];
  furniture: Site['furniture'][number];
  assemblyArea: AssemblyArea;
  countingLine: Site['countingLines'][number];
  measuringArea: Site['measuringAreas'][number];
}

/** What can be selected: the site, and the crowds of the chosen scenario. */
export interface Scene {
  site: Site;
  scenario: Scenario | undefined;
}

/** In the outliner's order. */
export const KIND_NAMES: Record<SubjectKind, { one: string; many: string }> = {
  exit: { one: 'exit', many: 'exits' },
  assemblyArea: { one: 'assembly area', many: 'assembly areas' },
  gate: { one: 'gate', many: 'gates' },
  crowd: { one: 'crowd', many: 'crowds' },
  slope: { one: 'slope', many: 'slopes' },
  countingLine: { one: 'counting line', many: 'counting lines' },
  measuringArea: { one: 'measuring area', many: 'measuring areas' },
  wall: { one: 'wall', many: 'walls' },
  obstacle: { one: 'obstacle', many: 'obstacles' },
  furniture: { one: 'furniture', many: 'furniture' },
  water: { one: 'water', many: 'water' },
  road: { one: 'road', many: 'roads' },
  building: { one: 'building', many: 'buildings' },
};

export const SUBJECT_KINDS = Object.keys(KIND_NAMES) as SubjectKind[];

export const isSubject = (a: Subject, b: Subject): boolean => a.kind === b.kind && a.id === b.id;

export const isAmong = (subjects: readonly Subject[], subject: Subject): boolean =>
  subjects.some((other) => isSubject(other, subject));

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
    slope: site.slopes,
    water: site.water,
    road: site.roads,
    furniture: site.furniture,
    assemblyArea: site.assemblyAreas,
    countingLine: site.countingLines,
    measuringArea: site.measuringAreas,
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
