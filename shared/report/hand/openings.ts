import { placeNear } from '../../analysis/places.ts';
import { City } from '../../city/model/city.ts';
import { prepareGround } from '../../drill/ground/ground.ts';
import { DoorFinder } from '../../drill/population/doors.ts';
import { GoalBook } from '../../drill/population/goals.ts';
import { boundsOf, centreOf } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import { NOTHING_CLOSED, openingsWith } from '../../navigation/terrain.ts';
import type { Work } from '../../project/files.ts';
import type { Building, Site } from '../../project/site.ts';
import type { Link } from './floor.ts';

export interface Opening {
  /** What it is at, if anything is near. */
  title: string | null;
  at: Point;
  lines: [Point, Point][];
  /** Metres. */
  width: number;
  /** Persons a second. Less than the width allows, if a turnstile holds it back. */
  flow: number;
}

/** Joins the links that continue each other. Widest first. */
export function openingsOf(site: Site, links: Link[], flowOf: (link: Link) => number): Opening[] {
  const left = new Set(links);
  const openings: Opening[] = [];
  for (const first of left) {
    const chain = new Set([first]);
    for (const link of chain) {
      left.delete(link);
      for (const other of left)
        if (other.joints.some((joint) => link.joints.includes(joint))) chain.add(other);
    }
    const lines = Array.from(chain, ({ ends }) => ends);
    const at = centreOf(boundsOf(lines.flat()));
    const width = sumOf(Array.from(chain, (link) => link.width));
    const gate = [...chain].find((link) => link.gate)?.gate;
    // An area may hold many openings, and so tells none of them apart.
    const title = gate
      ? gate.name || gate.id
      : (placeNear({ ...site, assemblyAreas: [] }, at)?.title ?? null);
    openings.push({ title, at, lines, width, flow: sumOf(Array.from(chain, flowOf)) });
  }
  return openings.toSorted((a, b) => b.width - a.width);
}

/** The doors that a drill lets a building's people out of. `flow` is in persons/(m·s). */
export function doorFinder(
  { project, files }: Work,
  site: Site,
  flow: number,
): (building: Building) => Opening[] {
  const ground = prepareGround(site, { closingGates: new Set(), waypoints: [], widths: [] });
  const layout = { ...ground, goals: new GoalBook(site, ground.zones).goals };
  const terrain = { ...layout, openings: openingsWith(layout, NOTHING_CLOSED) };
  const finder = new DoorFinder(new City(project.site, files), ground, terrain, flow);
  return (building) =>
    finder.doorsOf(building).map(({ spots: [{ x, y }], width, rate }) => ({
      title: building.name || building.id,
      at: ground.frame.stored([x, y]),
      lines: [],
      width,
      flow: rate,
    }));
}
