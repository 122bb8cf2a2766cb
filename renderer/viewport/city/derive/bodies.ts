// What each kind of item looks like, ready to be packed.
import { furnitureSurfaces, plainMaterial } from '../../../../shared/city/furniture/shapes.ts';
import { buildMassing } from '../../../../shared/city/massing/massing.ts';
import { flattenInstances } from '../../../../shared/city/model/flatten.ts';
import type { BuildingModel, Material } from '../../../../shared/city/model/model.ts';
import type { Point } from '../../../../shared/geometry/shapes.ts';
import { keyOf, subkey } from '../../../../shared/maths/random.ts';
import type { Furniture, Obstacle, Wall } from '../../../../shared/project/site.ts';
import type { Body, Sheet } from './pack.ts';
import { BOARDS, MASONRY } from './patterns.ts';

export function buildingBody({ id, origin, surfaces, instances }: BuildingModel): Body {
  const key = keyOf(0, id);
  const copies = instances.flatMap((group, i) =>
    flattenInstances(group).map((surface): Sheet => ({
      ...surface,
      copies: { vertices: surface.positions.length / 3 / group.nodes.length, key: subkey(key, i) },
    })),
  );
  return { origin, key, sheets: [...surfaces, ...copies] };
}

export const furnitureBody = (piece: Furniture, detailed: boolean): Body => ({
  origin: piece.at,
  key: keyOf(0, piece.id),
  sheets: furnitureSurfaces(piece, detailed),
});

/** Sandstone, as grey stone would be lost on the paving. */
const STONEWORK: Material = { ...plainMaterial('Stonework', [0.82, 0.66, 0.48]), texture: MASONRY };
const HOARDING: Material = { ...plainMaterial('Hoarding', [0.55, 0.59, 0.62]), texture: BOARDS };
const TIMBERWORK: Material = { ...plainMaterial('Timberwork', [0.78, 0.62, 0.43]), texture: BOARDS };

/** Metres that one repeat of those textures covers. */
const REPEAT = 2.4;

function extruded(
  id: string,
  origin: Point,
  solids: Parameters<typeof buildMassing>[0],
  material: Material,
): Body {
  const { positions, normals, triangles } = buildMassing(solids, origin);
  const uvs = new Float32Array((2 * positions.length) / 3);
  for (let i = 0; i < positions.length; i += 3) {
    const [x, y, z] = positions.subarray(i, i + 3);
    const flat = normals[i + 2] !== 0;
    uvs.set(
      [(flat ? x : y * normals[i] - x * normals[i + 1]) / REPEAT, -(flat ? y : z) / REPEAT],
      (2 * i) / 3,
    );
  }
  return { origin, key: keyOf(0, id), sheets: [{ positions, normals, triangles, uvs, material }] };
}

/** Metres. Anything thinner is a fence. */
const THINNEST_MASONRY = 0.15;

export const wallBody = (wall: Wall): Body =>
  extruded(
    wall.id,
    wall.line[0],
    { buildings: [], obstacles: [], walls: [wall] },
    wall.thickness < THINNEST_MASONRY ? HOARDING : STONEWORK,
  );

/** What has four corners and is tall enough to stand in is taken for a booth. */
export const obstacleBody = (obstacle: Obstacle): Body =>
  extruded(
    obstacle.id,
    obstacle.outline[0],
    { buildings: [], obstacles: [obstacle], walls: [] },
    obstacle.outline.length <= 5 && obstacle.height >= 2 ? TIMBERWORK : STONEWORK,
  );
