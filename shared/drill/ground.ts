import { standingRoom, walkableGround, WALL_CLEARANCE } from '../city/walkable.ts';
import { SIGHT } from '../crowd/cells.ts';
import { boundsOf } from '../geometry/measure.ts';
import { band, grow, intersect } from '../geometry/regions.ts';
import { rectangle, solid, type Point, type Polygon } from '../geometry/shapes.ts';
import { buildMesh } from '../navigation/mesh/build.ts';
import { createLocator, type Locator } from '../navigation/mesh/locate.ts';
import type { Mesh } from '../navigation/mesh/mesh.ts';
import { fileScreens, type Screens } from '../navigation/sight.ts';
import type { Site } from '../project/site.ts';

/** Converts between stored coordinates, which can be huge, and the drill's own, which start near zero. */
export class SiteFrame {
  readonly origin: Point;
  /** The site lies between (0, 0) and this. */
  readonly size: Point;

  constructor(site: Site) {
    const [minX, minY, maxX, maxY] = boundsOf(site.boundary);
    this.origin = [Math.floor(minX) - 1, Math.floor(minY) - 1];
    this.size = [maxX - this.origin[0] + 1, maxY - this.origin[1] + 1];
  }

  readonly local = ([x, y]: Point): Point => [x - this.origin[0], y - this.origin[1]];

  readonly stored = ([x, y]: Point): Point => [x + this.origin[0], y + this.origin[1]];

  readonly localPolygon = ({ outline, holes }: Polygon): Polygon => ({
    outline: outline.map(this.local),
    holes: holes.map((hole) => hole.map(this.local)),
  });
}

/** A site made ready for walking, in the drill's own coordinates. */
export interface Ground {
  frame: SiteFrame;
  /** Where a person's centre can be while every gate is open. */
  room: Polygon[];
  exitAreas: Polygon[][];
  /** Per gate, where no centre can be while it is closed. Empty for one that never closes. */
  gateSurroundings: Polygon[][];
  mesh: Mesh;
  locator: Locator;
  screens: Screens;
}

export function prepareGround(site: Site, closingGates: ReadonlySet<number>): Ground {
  const frame = new SiteFrame(site);
  const walkable = walkableGround(site).map(frame.localPolygon);
  const room = standingRoom(walkable);
  const withinSite = (polygons: Polygon[]): Polygon[] =>
    intersect(polygons, [solid(rectangle(0, 0, ...frame.size))]);

  const gateLines = site.gates.map(({ line }) => line.map(frame.local));
  const exitAreas = site.exits.map(({ area }) => withinSite([solid(area.map(frame.local))]));
  const gateSurroundings = gateLines.map((line, gate) =>
    closingGates.has(gate) ? withinSite(grow(band(line, 0), WALL_CLEARANCE)) : [],
  );
  const mesh = buildMesh({
    room,
    size: frame.size,
    zones: [...exitAreas, ...gateSurroundings],
    lines: gateLines,
  });
  const closingLines = gateLines.map((line, gate) => (closingGates.has(gate) ? line : []));
  const screens = fileScreens(walkable, closingLines, frame.size, SIGHT);
  return { frame, room, exitAreas, gateSurroundings, mesh, locator: createLocator(mesh), screens };
}
