// Buildings, obstacles and walls as plain volumes.
import type { Prism } from '../city/massing/solids.ts';
import { triangulate } from '../city/massing/triangulate.ts';
import type { Material, Surface } from '../city/model/model.ts';
import { distance } from '../geometry/measure.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../geometry/shapes.ts';
import type { Piece } from './types.ts';

type Draft = Record<'positions' | 'normals' | 'uvs' | 'triangles', number[]>;

const plain = (name: string, colour: Material['colour']): Material => ({
  key: `mass:${name}`,
  name,
  colour,
  roughness: 0.9,
  metalness: 0,
  texture: null,
  cutout: false,
  twoSided: false,
});

const MATERIALS = {
  building: plain('Building', [0.86, 0.84, 0.8]),
  obstacle: plain('Obstacle', [0.62, 0.6, 0.56]),
  wall: plain('Wall', [0.7, 0.67, 0.62]),
};

/** What a prism shows from below, the ground that it stands on included, so that the volume is closed. */
export const undersideOf = ({ plan, bottom, soffit }: Prism): Polygon[] => (bottom === 0 ? plan : soffit);

export function massOf(kind: keyof typeof MATERIALS, id: string, [x, y]: Point, prisms: Prism[]): Piece {
  const origin: Point = [Math.round(x), Math.round(y)];
  const surface = (role: Surface['role'], draw: (draft: Draft, prism: Prism) => void): Surface => {
    const draft: Draft = { positions: [], normals: [], uvs: [], triangles: [] };
    for (const prism of prisms) draw(draft, prism);
    return {
      role,
      material: MATERIALS[kind],
      positions: new Float32Array(draft.positions),
      normals: new Float32Array(draft.normals),
      uvs: new Float32Array(draft.uvs),
      triangles: new Uint32Array(draft.triangles),
      nodes: new Uint32Array(draft.triangles.length / 3),
    };
  };
  const surfaces = [
    surface('wall', (draft, prism) => drawWalls(draft, prism, origin)),
    surface('roof', (draft, prism) => drawCaps(draft, prism.roof, prism.top, 1, origin)),
    surface('soffit', (draft, prism) => drawCaps(draft, undersideOf(prism), prism.bottom, -1, origin)),
  ];
  return { kind, id, origin, surfaces, instances: [], prisms };
}

function drawWalls(draft: Draft, { plan, bottom, top }: Prism, [x0, y0]: Point): void {
  for (const [a, b] of plan.flatMap(ringsOf).flatMap(sidesOf)) {
    const [ax, ay, bx, by, width] = [a[0] - x0, a[1] - y0, b[0] - x0, b[1] - y0, distance(a, b)];
    const first = draft.positions.length / 3;
    draft.positions.push(ax, ay, bottom, bx, by, bottom, bx, by, top, ax, ay, top);
    for (let i = 0; i < 4; i++) draft.normals.push((by - ay) / width, (ax - bx) / width, 0);
    draft.uvs.push(0, -bottom, width, -bottom, width, -top, 0, -top);
    draft.triangles.push(first, first + 1, first + 2, first, first + 2, first + 3);
  }
}

function drawCaps(draft: Draft, polygons: Polygon[], z: number, facing: 1 | -1, origin: Point): void {
  for (const polygon of polygons) {
    const { corners, triangles } = triangulate(polygon, origin);
    const first = draft.positions.length / 3;
    for (let i = 0; i < corners.length; i += 2) {
      draft.positions.push(corners[i], corners[i + 1], z);
      draft.normals.push(0, 0, facing);
      draft.uvs.push(corners[i], -corners[i + 1]);
    }
    for (const corner of facing > 0 ? triangles : triangles.toReversed())
      draft.triangles.push(first + corner);
  }
}
