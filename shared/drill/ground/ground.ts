import { standingRoom, walkableGround, WALL_CLEARANCE } from '../../city/walkable.ts';
import { SIGHT } from '../../crowd/cells.ts';
import { discAround } from '../../geometry/disc.ts';
import { band, grow, intersect, subtract } from '../../geometry/regions.ts';
import { rectangle, solid, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { buildMesh, type Meshing } from '../../navigation/mesh/build.ts';
import { createLocator, type Locator } from '../../navigation/mesh/locate.ts';
import type { Detail } from '../../navigation/mesh/sizing.ts';
import { indexTriangles, mendIndex, type TriangleIndex } from '../../navigation/mesh/triangle-index.ts';
import { fileScreens, type Screens } from '../../navigation/sight.ts';
import type { Layout, Patch } from '../../navigation/terrain.ts';
import type { Incident } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import type { Relief } from '../paint/relief.ts';
import { SiteFrame } from './frame.ts';
import { effectiveLine, forbiddenSign, wayThrough } from './gates.ts';
import { inclineOf } from './incline.ts';
import { destinationsOf } from './schedule.ts';

/** What a scenario adds to the site's own shapes. */
export interface Needs {
  closingGates: ReadonlySet<number>;
  /** Per crowd. */
  waypoints: { at: Point; radius: number }[][];
  /** Metres, of the bodies that are wider than usual. */
  widths: number[];
  incidents?: Incident[];
  /** Whether anybody minds the roads. */
  roads?: boolean;
  /** The most metres across that a triangle may be anywhere, on a site of this size. */
  spacing?: (size: Point) => number | undefined;
  relief?: Pick<Relief, 'seams' | 'details'>;
  painted?: boolean;
}

/** The numbers of the mesh's zones. The destinations come first, then the waypoints. */
export interface Zones {
  waypoints: number[][];
  stairs: number[];
  /** Per body width: where such a body does not fit. */
  tight: Map<number, number>;
  /** Per incident. */
  dangers: number[];
  roads: number;
  /** How many there are. Places that are marked later follow. */
  count: number;
}

/** A site made ready for walking, in the drill's own coordinates. */
export interface Ground extends Omit<Layout, 'goals'>, Meshing {
  /** With what paint has added to it. */
  site: Site;
  frame: SiteFrame;
  walkable: Polygon[];
  /** Where a person's centre can be while every gate is open. */
  room: Polygon[];
  /** Per width of a wide body: where it does not fit. */
  narrows: Polygon[][];
  /** The exits, then the assembly areas. */
  destinations: Polygon[][];
  /** Per gate that closes or is one-way: the ground within a body's reach of it. */
  gateSurroundings: Polygon[][];
  /** The roads outside pavements and crossings, if anybody minds them. */
  carriageways: Polygon[];
  zones: Zones;
  index: TriangleIndex;
  locator: Locator;
  screens: Screens;
}

/** Metres by which a danger zone may exceed its circle. */
const DANGER_SLACK = 0.05;

/** Metres that people keep from the edge of a road. */
const KERB = 0.2;

/** The ways out of a danger zone fan out from its middle. */
const detailIn = ({ centre, radius }: Incident): Detail => ({
  centre,
  side: Math.max(0.5, radius / 8),
  rings: 10,
});

function carriagewaysOf({ roads }: Site): Polygon[] {
  const paved = (isRoad: boolean): Polygon[] =>
    roads.flatMap(({ kind, line, width }) =>
      (kind === 'road') === isRoad ? band(line, isRoad ? width + 2 * KERB : width) : [],
    );
  return subtract(paved(true), paved(false));
}

const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** `earlier` is the ground of the same site and scenario under other paint. What has not changed is taken from it. */
export function prepareGround(site: Site, needs: Needs, earlier?: Ground): Ground {
  const { closingGates, waypoints, widths, incidents = [], roads, relief } = needs;
  const frame = new SiteFrame(site);
  const alike =
    earlier && sameItems(earlier.site.obstacles, site.obstacles) && sameItems(earlier.site.walls, site.walls)
      ? earlier
      : undefined;
  const walkable = alike?.walkable ?? walkableGround(site).map(frame.localPolygon);
  const room = alike?.room ?? standingRoom(walkable);
  const withinSite = (polygons: Polygon[]): Polygon[] =>
    intersect(polygons, [solid(rectangle(0, 0, ...frame.size))]);
  const regionOf = (area: Ring): Polygon[] => withinSite([solid(area.map(frame.local))]);

  const destinations = destinationsOf(site).map(({ area }) => regionOf(area));
  const gateSurroundings = site.gates.map((gate, number) =>
    closingGates.has(number) || gate.direction !== 'both'
      ? withinSite(grow(band(gate.line.map(frame.local), 0), WALL_CLEARANCE))
      : [],
  );
  const regions = [...destinations];
  const addZone = (region: Polygon[]): number => regions.push(region) - 1;
  const waypointZones = waypoints.map((route) =>
    route.map(({ at, radius }) => addZone(regionOf(disc(at, radius)))),
  );
  const gateZones = gateSurroundings.map(addZone);
  const slopeZones = site.slopes.map(({ area }) => addZone(regionOf(area)));
  const narrows = alike?.narrows ?? widths.map((width) => subtract(walkable, grow(walkable, -width / 2)));
  const tight = new Map(widths.map((width, i) => [width, addZone(narrows[i])]));
  const dangers = incidents.map(({ centre, radius }) =>
    addZone(regionOf(discAround(centre, radius + DANGER_SLACK / 2, DANGER_SLACK / 2))),
  );
  const carriageways =
    earlier?.carriageways ?? (roads ? withinSite(carriagewaysOf(site).map(frame.localPolygon)) : []);
  const roadZone = addZone(carriageways);

  const lines = [...site.gates.map(effectiveLine), ...site.countingLines.map(({ line }) => line)];
  const plan = {
    room,
    size: frame.size,
    zones: regions,
    lines: lines.map((line) => line.map(frame.local)),
    spacing: needs.spacing?.(frame.size),
    dense: needs.painted,
    seams: relief?.seams.map((seam) => seam.map(frame.local)),
    details: [...(relief?.details ?? []), ...incidents.map(detailIn)].map((detail) => ({
      ...detail,
      centre: frame.local(detail.centre),
    })),
  };
  const { mesh, draft, kin } = buildMesh(plan, earlier?.draft);
  const index = earlier && kin ? mendIndex(mesh, kin, earlier.index) : indexTriangles(mesh);
  const patches = mesh.patchZones.map((zones): Patch => {
    const gates = zones.map((zone) => gateZones.indexOf(zone)).filter((gate) => gate >= 0);
    const slope = site.slopes.findLast((_, i) => zones.includes(slopeZones[i]));
    const oneWay = gates.map((gate) => wayThrough(site.gates[gate])).find((way) => way !== null) ?? null;
    return { gates, slope: slope ? inclineOf(slope) : null, oneWay };
  });

  const closingLines = site.gates.map(({ line }, gate) =>
    closingGates.has(gate) ? line.map(frame.local) : [],
  );
  return {
    site,
    frame,
    walkable,
    room,
    narrows,
    destinations,
    gateSurroundings,
    carriageways,
    mesh,
    draft,
    kin,
    patches,
    forbidden: [...site.gates.map(forbiddenSign), ...site.countingLines.map(() => 0)],
    zones: {
      waypoints: waypointZones,
      stairs: slopeZones.filter((_, i) => site.slopes[i].kind === 'stair'),
      tight,
      dangers,
      roads: roadZone,
      count: regions.length,
    },
    index,
    locator: createLocator(mesh, index),
    screens: fileScreens(walkable, closingLines, frame.size, SIGHT),
  };
}

/** A twelve-sided circle. */
function disc([x, y]: Point, radius: number): Ring {
  const cosines = [1, Math.sqrt(0.75), 0.5, 0, -0.5, -Math.sqrt(0.75)];
  const cosine = (step: number): number => (step % 12 < 6 ? 1 : -1) * cosines[step % 6];
  return Array.from({ length: 12 }, (_, step) => [x + radius * cosine(step), y + radius * cosine(step + 9)]);
}
