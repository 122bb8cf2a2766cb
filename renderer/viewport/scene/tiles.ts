// The city's volumes in square tiles, so that an edit rebuilds one tile and the camera skips those it cannot see.
import { buildMassing, type Massing } from '../../../shared/city/massing/massing.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';

type Solids = Pick<Site, 'buildings' | 'obstacles' | 'walls'>;

interface Tile {
  key: string;
  solids: Solids;
  massing: Massing;
}

/** Metres. */
const SMALLEST_TILE = 128;
const TILES_PER_RADIUS = 4;

function sorted({ buildings, obstacles, walls }: Solids, size: number): Map<string, Solids> {
  const tiles = new Map<string, Solids>();
  const tileAt = ([x, y]: Point): Solids => {
    const key = `${Math.floor(x / size)} ${Math.floor(y / size)}`;
    const solids = tiles.get(key) ?? { buildings: [], obstacles: [], walls: [] };
    tiles.set(key, solids);
    return solids;
  };
  for (const building of buildings) tileAt(building.outline[0]).buildings.push(building);
  for (const obstacle of obstacles) tileAt(obstacle.outline[0]).obstacles.push(obstacle);
  for (const wall of walls) tileAt(wall.line[0]).walls.push(wall);
  return tiles;
}

const sameItems = (a: readonly object[], b: readonly object[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

const sameSolids = (a: Solids, b: Solids): boolean =>
  sameItems(a.buildings, b.buildings) && sameItems(a.obstacles, b.obstacles) && sameItems(a.walls, b.walls);

/** The function that it returns gives the same tile again for as long as the tile's items are the same. */
export function createTiler(): (solids: Solids, origin: Point, radius: number) => Tile[] {
  let last = { origin: [NaN, NaN], tiles: new Map<string, Tile>() };
  return (all, origin, radius) => {
    const size = Math.max(SMALLEST_TILE, 2 ** Math.ceil(Math.log2(radius / TILES_PER_RADIUS)));
    const stayed = last.origin[0] === origin[0] && last.origin[1] === origin[1];
    const tiles = Array.from(sorted(all, size), ([key, solids]) => {
      const old = stayed ? last.tiles.get(key) : undefined;
      return old && sameSolids(old.solids, solids)
        ? old
        : { key, solids, massing: buildMassing(solids, origin) };
    });
    last = { origin, tiles: new Map(tiles.map((tile) => [tile.key, tile])) };
    return tiles;
  };
}
