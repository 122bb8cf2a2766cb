// From what a front swept to faces in space.
import earcut from 'earcut';
import { distance, length, side } from '../../geometry/measure.ts';
import type { Point, Polygon } from '../../geometry/shapes.ts';
import { triangulate } from '../massing/triangulate.ts';
import type { Node } from './skeleton/front.ts';
import { along } from './skeleton/sweep.ts';
import type { Facet } from './skeleton/wavefront.ts';
import type { RoofFace } from './types.ts';

/** A band of the roof with one pitch. It ends where the front has moved `reach` metres, at height `top`. */
export interface Tier {
  kind: 'slope' | 'steep';
  gradient: number;
  reach: number;
  top: number;
}

/** Metres. Thinner triangles are what nudging the corners left of a tie. */
const THINNEST = 1e-4;

export function pitchedFace({ line, ring }: Facet, tier: Tier, [x0, y0]: Point): RoofFace {
  const { kind, gradient, reach, top } = tier;
  const heightOf = ({ t }: Node): number => Math.min(top, Math.max(0, top - (reach - t) * gradient));
  const stretch = length(1, gradient);
  const sine = line.speed === 0 ? 1 : gradient / stretch;
  const uvs = ring.flatMap((node) => [along(line, node), heightOf(node) / sine]);
  return {
    kind: line.speed === 0 ? 'gable' : kind,
    normal: [-line.nx * sine, -line.ny * sine, line.speed / stretch],
    positions: ring.flatMap((node) => [x0 + node.x, y0 + node.y, heightOf(node)]),
    uvs,
    triangles: withoutSlivers(earcut(uvs), uvs),
  };
}

/** `polygon` is measured from `origin`. */
export function levelFace(polygon: Polygon, z: number, kind: 'flat' | 'soffit', [x0, y0]: Point): RoofFace {
  const { corners, triangles } = triangulate(polygon, [0, 0]);
  const upwards = withoutSlivers(triangles, corners);
  return {
    kind,
    normal: [0, 0, kind === 'flat' ? 1 : -1],
    positions: corners.flatMap((value, i) => (i % 2 === 0 ? [x0 + value] : [y0 + value, z])),
    uvs: corners,
    triangles: kind === 'flat' ? upwards : upwards.toReversed(),
  };
}

function withoutSlivers(triangles: number[], flat: number[]): number[] {
  const kept: number[] = [];
  for (let i = 0; i < triangles.length; i += 3) {
    const corners = triangles.slice(i, i + 3);
    const [a, b, c] = corners.map((corner): Point => [flat[2 * corner], flat[2 * corner + 1]]);
    if (side(a, b, c) > THINNEST * Math.max(distance(a, b), distance(b, c), distance(c, a)))
      kept.push(...corners);
  }
  return kept;
}

/** Square metres of ground under a face. */
export function areaInPlan({ positions, triangles }: RoofFace): number {
  const at = (i: number): Point => [positions[3 * triangles[i]], positions[3 * triangles[i] + 1]];
  let twice = 0;
  for (let i = 0; i < triangles.length; i += 3) twice += Math.abs(side(at(i), at(i + 1), at(i + 2)));
  return twice / 2;
}
