// What lies flat on the ground. People are drawn at z = 0, so stairs and ramps are shown as on a plan.
import { band, union } from '../../geometry/regions.ts';
import { ringsOf, sidesOf, solid, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { slopeMarks, type Stroke } from './slope-marks.ts';
import { triangulate } from './triangulate.ts';

/** In drawing order: each covers those before it. */
const KINDS = ['road', 'pavement', 'water', 'ramp', 'stair'] as const;

export interface Surface {
  kind: (typeof KINDS)[number];
  /** x, y, 0 per vertex, in metres from the origin. */
  positions: Float32Array;
  /** Three vertices each, anticlockwise from above. */
  triangles: Uint32Array;
  /** x, y, 0 of both ends of each stroke: banks, treads and arrows. Roads have none, so that they merge. */
  lines: Float32Array;
  items: { id: string; triangles: [start: number, end: number] }[];
}

interface Patch {
  kind: Surface['kind'];
  id: string;
  plan: Polygon[];
  strokes: Stroke[];
}

/** One surface for each kind that the site has. */
export function buildSurfaces(site: Pick<Site, 'water' | 'roads' | 'slopes'>, origin: Point): Surface[] {
  const outlined = (kind: Patch['kind'], id: string, polygon: Polygon, marks: Stroke[]): Patch => {
    const plan = union([polygon]);
    return { kind, id, plan, strokes: [...plan.flatMap(ringsOf).flatMap(sidesOf), ...marks] };
  };
  const patches: Patch[] = [
    ...site.roads.map(({ kind, id, line, width }) => ({
      kind: kind === 'crossing' ? 'pavement' : kind,
      id,
      plan: band(line, width),
      strokes: [],
    })),
    ...site.water.map((water) => outlined('water', water.id, water, [])),
    ...site.slopes.map((slope) => outlined(slope.kind, slope.id, solid(slope.area), slopeMarks(slope))),
  ];
  return KINDS.map((kind) => surfaceOf(kind, patches, origin)).filter(({ items }) => items.length > 0);
}

function surfaceOf(kind: Surface['kind'], patches: Patch[], origin: Point): Surface {
  const [positions, triangles, lines]: number[][] = [[], [], []];
  const items = patches
    .filter((patch) => patch.kind === kind)
    .map(({ id, plan, strokes }): Surface['items'][number] => {
      const start = triangles.length / 3;
      for (const polygon of plan) {
        const first = positions.length / 3;
        const { corners, triangles: own } = triangulate(polygon, origin);
        for (let i = 0; i < corners.length; i += 2) positions.push(corners[i], corners[i + 1], 0);
        for (const corner of own) triangles.push(first + corner);
      }
      for (const [x, y] of strokes.flat()) lines.push(x - origin[0], y - origin[1], 0);
      return { id, triangles: [start, triangles.length / 3] };
    });
  return {
    kind,
    positions: new Float32Array(positions),
    triangles: new Uint32Array(triangles),
    lines: new Float32Array(lines),
    items,
  };
}
