// The city as plain volumes, in arrays that a renderer or an exporter can take as they are.
import { distance } from '../../geometry/measure.ts';
import { ringsOf, sidesOf, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { buildingPrisms, obstaclePrisms, wallPrisms, type Prism } from './solids.ts';
import { triangulate } from './triangulate.ts';

/** From the first up to, but not including, the second. */
type Range = [start: number, end: number];

interface MassingItem {
  kind: 'building' | 'obstacle' | 'wall';
  id: string;
  vertices: Range;
  triangles: Range;
  edges: Range;
}

export interface Massing {
  /** x, y, z per vertex, in metres from the origin: small enough for 32 bits wherever the site lies. */
  positions: Float32Array;
  normals: Float32Array;
  /** Three vertices each, anticlockwise from outside. Nothing faces the ground that it stands on. */
  triangles: Uint32Array;
  /** x, y, z of both ends of each crease. */
  edges: Float32Array;
  items: MassingItem[];
  /** Of the tallest item. */
  height: number;
}

type Draft = Record<'positions' | 'normals' | 'triangles' | 'edges', number[]> & { origin: Point };

/** Walls that turn by less than 25° count as one curved face. This is the cosine. */
const CREASE = 0.906;

export function buildMassing(site: Pick<Site, 'buildings' | 'obstacles' | 'walls'>, origin: Point): Massing {
  const draft: Draft = { origin, positions: [], normals: [], triangles: [], edges: [] };
  const counts = (): number[] => [
    draft.positions.length / 3,
    draft.triangles.length / 3,
    draft.edges.length / 6,
  ];
  const items: MassingItem[] = [];
  let height = 0;
  const add = (kind: MassingItem['kind'], id: string, prisms: Prism[]): void => {
    const before = counts();
    for (const prism of prisms) {
      addPrism(draft, prism);
      height = Math.max(height, prism.top);
    }
    const [vertices, triangles, edges] = counts().map((end, i): Range => [before[i], end]);
    items.push({ kind, id, vertices, triangles, edges });
  };
  for (const building of site.buildings) add('building', building.id, buildingPrisms(building));
  for (const obstacle of site.obstacles) add('obstacle', obstacle.id, obstaclePrisms(obstacle));
  for (const wall of site.walls) add('wall', wall.id, wallPrisms(wall));
  return {
    positions: new Float32Array(draft.positions),
    normals: new Float32Array(draft.normals),
    triangles: new Uint32Array(draft.triangles),
    edges: new Float32Array(draft.edges),
    items,
    height,
  };
}

export const itemOfTriangle = ({ items }: Massing, triangle: number): MassingItem | undefined =>
  items.find(({ triangles: [start, end] }) => triangle >= start && triangle < end);

function addPrism(draft: Draft, { plan, bottom, top, roof, soffit }: Prism): void {
  for (const ring of plan.flatMap(ringsOf)) addWalls(draft, ring, bottom, top);
  for (const polygon of roof) addCap(draft, polygon, top, 1);
  for (const polygon of soffit) addCap(draft, polygon, bottom, -1);
}

function addWalls(draft: Draft, ring: Ring, bottom: number, top: number): void {
  const [originX, originY] = draft.origin;
  const sides = sidesOf(ring);
  const normals = sides.map(([a, b]) => [(b[1] - a[1]) / distance(a, b), (a[0] - b[0]) / distance(a, b)]);
  for (const [i, [a, b]] of sides.entries()) {
    const [ax, ay, bx, by] = [a[0] - originX, a[1] - originY, b[0] - originX, b[1] - originY];
    const [x, y] = normals[i];
    const first = draft.positions.length / 3;
    draft.positions.push(ax, ay, bottom, bx, by, bottom, bx, by, top, ax, ay, top);
    draft.normals.push(x, y, 0, x, y, 0, x, y, 0, x, y, 0);
    draft.triangles.push(first, first + 1, first + 2, first, first + 2, first + 3);
    if (bottom === 0) draft.edges.push(ax, ay, 0, bx, by, 0);
    const [nextX, nextY] = normals[(i + 1) % sides.length];
    if (x * nextX + y * nextY < CREASE) draft.edges.push(bx, by, bottom, bx, by, top);
  }
}

function addCap(draft: Draft, polygon: Polygon, z: number, facing: 1 | -1): void {
  const [originX, originY] = draft.origin;
  const { corners, triangles } = triangulate(polygon, draft.origin);
  const first = draft.positions.length / 3;
  for (let i = 0; i < corners.length; i += 2) {
    draft.positions.push(corners[i], corners[i + 1], z);
    draft.normals.push(0, 0, facing);
  }
  for (const corner of facing > 0 ? triangles : triangles.toReversed()) draft.triangles.push(first + corner);
  for (const [a, b] of ringsOf(polygon).flatMap(sidesOf)) {
    draft.edges.push(a[0] - originX, a[1] - originY, z, b[0] - originX, b[1] - originY, z);
  }
}
