import { furnitureSurfaces } from '../city/furniture/shapes.ts';
import { buildingPrisms, obstaclePrisms, wallPrisms } from '../city/massing/solids.ts';
import type { City } from '../city/model/city.ts';
import type { Surface } from '../city/model/model.ts';
import type { Problem } from '../problems/problem.ts';
import type { Building, Site } from '../project/site.ts';
import { massOf } from './masses.ts';
import type { Piece } from './types.ts';

type Made = Piece & { problems?: Problem[] };

function buildingPiece(building: Building, city: City | null): Made {
  const model = city?.derive(building);
  if (model?.ruled) return { ...model, kind: 'building' };
  return {
    ...massOf('building', building.id, building.outline[0], buildingPrisms(building)),
    problems: model?.problems,
  };
}

/** Each bough has a green of its own, which would give a park thousands of materials. */
function withCommonColour(surface: Surface): Surface {
  const [red, green, blue] = surface.material.colour.map((share) => Math.round(share * 50) / 50);
  const key = `furniture ${surface.material.name} ${red} ${green} ${blue}`;
  return { ...surface, material: { ...surface.material, key, colour: [red, green, blue] } };
}

/** One at a time, so that a town need not fit in memory. Without a city, buildings are masses. */
export function* piecesOf(site: Site, city: City | null): Generator<Made> {
  for (const building of site.buildings) yield buildingPiece(building, city);
  for (const item of site.obstacles) yield massOf('obstacle', item.id, item.outline[0], obstaclePrisms(item));
  for (const wall of site.walls) yield massOf('wall', wall.id, wall.line[0], wallPrisms(wall));
  for (const item of site.furniture) {
    const surfaces = furnitureSurfaces(item, city !== null).map(withCommonColour);
    yield { kind: 'furniture', id: item.id, origin: item.at, surfaces, instances: [] };
  }
}

/** Formats refuse meshes without triangles. */
export const withoutBlanks = (piece: Piece): Piece => ({
  ...piece,
  surfaces: piece.surfaces.filter(({ triangles }) => triangles.length > 0),
  instances: piece.instances.filter(
    ({ terminal, nodes }) => nodes.length > 0 && terminal.parts.some(({ triangles }) => triangles.length > 0),
  ),
});
