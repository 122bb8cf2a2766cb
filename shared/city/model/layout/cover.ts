// How high neighbours stand against a wall.
import { distance, polygonContains } from '../../../geometry/measure.ts';
import { ringsOf, type Point } from '../../../geometry/shapes.ts';
import { HEADROOM } from '../../footprint.ts';
import { TOUCHING } from './surroundings.ts';
import type { Volume } from './volumes.ts';

/** Metres along a wall, and the height up to which it is hidden there. */
export interface Run {
  from: number;
  to: number;
  hiddenTo: number;
}

/** Metres. A neighbour that ends nearer than this to a corner is taken to end at it. */
const SHORTEST_RUN = 0.6;

/** The point that lies `along` metres from `a` towards `b`, and `out` metres to the right. */
export function beside(a: Point, b: Point, along: number, out: number): Point {
  const length = distance(a, b);
  const [dx, dy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  return [a[0] + along * dx + out * dy, a[1] + along * dy - out * dx];
}

/** The other way round: how far along and out a point lies. */
export function measuredFrom(a: Point, b: Point, [x, y]: Point): [along: number, out: number] {
  const length = distance(a, b);
  const [dx, dy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  return [(x - a[0]) * dx + (y - a[1]) * dy, (x - a[0]) * dy - (y - a[1]) * dx];
}

/** The top of what stands at a point without a gap from `bottom` up. `others` come lowest underside first. */
export function heightAt(others: Volume[], [x, y]: Point, bottom: number): number {
  let reached = bottom;
  for (const other of others) {
    if (other.top > reached && other.bottom < reached + HEADROOM && polygonContains(other.plan, x, y))
      reached = other.top;
  }
  return reached;
}

/** Divides the wall from `a` to `b`, which starts at the height `bottom`, wherever its cover changes. */
export function runsOf(a: Point, b: Point, others: Volume[], bottom: number): Run[] {
  const length = distance(a, b);
  const breaks = crossings(beside(a, b, 0, TOUCHING), (b[0] - a[0]) / length, (b[1] - a[1]) / length, others);
  const runs: Run[] = [];
  let from = 0;
  for (const to of [...breaks.filter((at) => at < length - SHORTEST_RUN).toSorted((p, q) => p - q), length]) {
    if (to < length && to < from + SHORTEST_RUN) continue;
    const hiddenTo = heightAt(others, beside(a, b, (from + to) / 2, TOUCHING), bottom);
    const last = runs.at(-1);
    if (last?.hiddenTo === hiddenTo) last.to = to;
    else runs.push({ from, to, hiddenTo });
    from = to;
  }
  return runs;
}

/** Metres along a line, from its start in the direction `dx`, `dy`, at which the volumes' walls cross it. */
function crossings([x, y]: Point, dx: number, dy: number, volumes: Volume[]): number[] {
  const found: number[] = [];
  for (const { plan } of volumes) {
    for (const ring of ringsOf(plan)) {
      for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
        const from = (ring[j][0] - x) * dy - (ring[j][1] - y) * dx;
        const to = (ring[i][0] - x) * dy - (ring[i][1] - y) * dx;
        if (from < 0 === to < 0) continue;
        const start = (ring[j][0] - x) * dx + (ring[j][1] - y) * dy;
        const end = (ring[i][0] - x) * dx + (ring[i][1] - y) * dy;
        found.push(start + ((end - start) * from) / (from - to));
      }
    }
  }
  return found;
}
