import { footprintOf } from '../../shared/city/footprint.ts';
import { ringContains } from '../../shared/geometry/measure.ts';
import { ringsOf, type Point, type Ring } from '../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Building, Site } from '../../shared/project/site.ts';
import type { FrameRequest, Subject } from './types.ts';

/** A subject's lines on the ground, in stored coordinates, and how high it stands. */
export interface Trace {
  lines: Point[][];
  height: number;
}

/** Metres from the middle of the mark for one person's start to its corners. */
const MARK = 0.35;

export const loop = (ring: Ring): Point[] => [...ring, ring[0]];

export function crowdLines({ area, positions = [] }: CrowdPlan): Point[][] {
  const marks = positions.map(([x, y]) =>
    loop([
      [x - MARK, y],
      [x, y - MARK],
      [x + MARK, y],
      [x, y + MARK],
    ]),
  );
  return area ? [loop(area), ...marks] : marks;
}

const buildingTrace = (building: Building): Trace => ({
  lines: footprintOf(building).flatMap(ringsOf).map(loop),
  height: building.parts.reduce((top, part) => Math.max(top, part.height), building.height),
});

/** Has no lines if the subject is gone. */
export function traceOf({ kind, id }: Subject, site: Site, crowds: readonly CrowdPlan[]): Trace {
  const trace = <T extends { id: string }>(items: readonly T[], of: (item: T) => Trace): Trace => {
    const item = items.find((candidate) => candidate.id === id);
    return item ? of(item) : { lines: [], height: 0 };
  };
  switch (kind) {
    case 'building':
      return trace(site.buildings, buildingTrace);
    case 'obstacle':
      return trace(site.obstacles, (item) => ({ lines: ringsOf(item).map(loop), height: item.height }));
    case 'wall':
      return trace(site.walls, ({ line, height }) => ({ lines: [line], height }));
    case 'gate':
      return trace(site.gates, ({ line }) => ({ lines: [line], height: 0 }));
    case 'exit':
      return trace(site.exits, ({ area }) => ({ lines: [loop(area)], height: 0 }));
    case 'slope':
    case 'assemblyArea':
    case 'measuringArea':
      return trace<{ id: string; area: Ring }>(site[`${kind}s`], ({ area }) => ({
        lines: [loop(area)],
        height: 0,
      }));
    case 'water':
      return trace(site.water, (item) => ({ lines: ringsOf(item).map(loop), height: 0 }));
    case 'road':
      return trace(site.roads, ({ line }) => ({ lines: [line], height: 0 }));
    case 'countingLine':
      return trace(site.countingLines, ({ line }) => ({ lines: [line], height: 0 }));
    case 'crowd':
      return trace(crowds, (crowd) => ({ lines: crowdLines(crowd), height: 0 }));
  }
}

export function tracesFor(request: FrameRequest, site: Site, crowds: readonly CrowdPlan[]): Trace[] {
  if (request.target === 'subject') return [traceOf(request.subject, site, crowds)];
  if (request.target === 'point') return [{ lines: [[request.at]], height: 0 }];
  // Towers are kept in the picture, but not what was left outside the boundary.
  const inside = site.buildings.filter(({ outline }) =>
    outline.every((corner) => ringContains(site.boundary, ...corner)),
  );
  return [{ lines: [site.boundary], height: 0 }, ...inside.map(buildingTrace)];
}

export const isSubject = (subject: Subject | null, other: Subject): boolean =>
  subject?.kind === other.kind && subject.id === other.id;
