// The cities and the views that the rendering benchmarks share.
import { readFileSync } from 'node:fs';
import { walkableGround } from '../../shared/city/walkable.ts';
import type { Snapshot } from '../../shared/drill/result.ts';
import type { Vantage } from '../../shared/film/darkroom.ts';
import { along, USUAL_FOV } from '../../shared/film/storyboard.ts';
import { AreaSampler } from '../../shared/geometry/area-sampler.ts';
import { grow } from '../../shared/geometry/regions.ts';
import { importPlan } from '../../shared/importing/import-plan.ts';
import { keyOf, sequence } from '../../shared/maths/random.ts';
import type { Project } from '../../shared/project/project.ts';
import { startDrill } from '../support/drills.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { lacks, publicData, ROME } from '../support/public-data.ts';
import { valueOf } from '../support/value-of.ts';

export const SIZE = { width: 1280, height: 720 };

const EYE_HEIGHT = 1.7;

/** As `muster import` makes it, with its buildings' rules. Null, with a word, where the map is absent. */
export async function rome(): Promise<Project | null> {
  if (lacks(ROME)) return null;
  const file = { name: 'rome-esquilino.osm', bytes: readFileSync(publicData(ROME)) };
  return { ...valueOf(await importPlan(file, {}, null)).project, name: 'Rome' };
}

export async function bothCities(): Promise<Project[]> {
  return [await rome(), gridCityProject(gridCity(10), 1)].filter((project) => project !== null);
}

/** Anywhere that is a metre from the walls, looking level in any direction. */
export function streetViews({ site }: Project, count: number): Vantage[] {
  const ground = new AreaSampler(grow(walkableGround(site), -1));
  const random = sequence(keyOf(1, 'street views'));
  return Array.from({ length: count }, () => {
    const eye: Vantage['eye'] = [...ground.pointAt(random(), random(), random()), EYE_HEIGHT];
    return { eye, look: along(eye, 2 * Math.PI * random(), 0, 20), fov: USUAL_FOV };
  });
}

/** Snapshots, a tick apart, once people have begun to walk. */
export function crowdIn(project: Project, people: number, snapshots = 1): Snapshot[] {
  const drill = startDrill(project, { people });
  while (drill.seconds < 1) drill.step();
  const taken = [drill.snapshot()];
  while (taken.length < snapshots) {
    drill.step();
    taken.push(drill.snapshot());
  }
  drill.dispose();
  return taken;
}

/** Of an even number, halfway between the middle two, so that it favours neither a least nor a most. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
