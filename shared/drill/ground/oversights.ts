// Faults of a site that only show once it is turned into ground.
import { boundsOf, centreOf, distance, ringContains } from '../../geometry/measure.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import { exitCoversGate, unusableExit, unusableWaypoint } from '../problems.ts';
import type { Ground } from './ground.ts';
import { destinationsOf } from './schedule.ts';

export function* oversightsOf(site: Site, scenario: Scenario, { mesh, zones }: Ground): Generator<Problem> {
  const onGround = new Set(mesh.patchZones.flat());
  for (const [target, { id, area }] of destinationsOf(site).entries()) {
    if (!onGround.has(target)) yield unusableExit(id, centreOf(boundsOf(area)));
    for (const gate of site.gates) {
      const at = coveredPoint(gate.line, area);
      if (at) yield exitCoversGate(id, gate.id, at);
    }
  }
  for (const [crowd, { id, route }] of scenario.crowds.entries()) {
    for (const [i, { at }] of (route?.waypoints ?? []).entries()) {
      if (!onGround.has(zones.waypoints[crowd][i])) yield unusableWaypoint(id, i, at);
    }
  }
}

/** A point of the line that has the area on both of its sides. */
function coveredPoint(line: Point[], area: Ring): Point | undefined {
  for (const [i, b] of line.slice(1).entries()) {
    const a = line[i];
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const scale = 0.005 / distance(a, b);
    const [dx, dy] = [scale * (b[1] - a[1]), scale * (a[0] - b[0])];
    if ([-1, 1].every((way) => ringContains(area, middle[0] + way * dx, middle[1] + way * dy))) return middle;
  }
  return undefined;
}
