// Where an exported file lies: near zero for programs that draw in 32 bits, or on a map grid.
import { boundsOf, centreOf } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { loadCrs, type Crs } from '../importing/placement/crs.ts';
import type { Site } from '../project/site.ts';

/** Metres. Within this distance of zero, 32 bits hold half a millimetre. */
const NEAR = 5000;

/** It follows from the boundary alone, so that separate exports of one site line up. */
export function originFor({ boundary }: Site): Point {
  const bounds = boundsOf(boundary);
  if (bounds.every((edge) => Math.abs(edge) <= NEAR)) return [0, 0];
  const [x, y] = centreOf(bounds);
  return [Math.round(x / 100) * 100 + 0, Math.round(y / 100) * 100 + 0];
}

interface Grid {
  crs: Crs;
  fromStored: (point: Point) => Point;
}

export async function gridOf({ georeference }: Site): Promise<Grid | undefined> {
  const loaded = georeference && (await loadCrs(georeference.crs));
  if (!georeference || !loaded?.ok) return undefined;
  const [[x0, y0], unit] = [georeference.origin, loaded.value.metresPerUnit];
  if (unit === undefined) return undefined;
  return { crs: loaded.value, fromStored: ([x, y]) => [x0 + x / unit, y0 + y / unit] };
}

/** Where a file's [0, 0] lies: as a stored point and, if the site is tied to the earth, on a map. */
interface Whereabouts {
  storedOrigin: Point;
  georeference?: { crs: string; origin: Point; longitude: number; latitude: number };
}

export async function whereaboutsOf(site: Site, storedOrigin: Point): Promise<Whereabouts> {
  const grid = await gridOf(site);
  if (!grid) return { storedOrigin };
  const origin = grid.fromStored(storedOrigin);
  const [longitude, latitude] = grid.crs.toLonLat(origin).map((degrees) => Number(degrees.toFixed(9)));
  return { storedOrigin, georeference: { crs: grid.crs.name, origin, longitude, latitude } };
}

interface MapGrid {
  epsg: string;
  fromStored: (point: Point) => Point;
}

/** The site's own grid if that has an EPSG code and is in metres, or else its UTM zone. */
export async function registeredGridOf(site: Site): Promise<MapGrid | undefined> {
  const own = await gridOf(site);
  if (!own) return undefined;
  const code = /^EPSG:(\d+)$/.exec(own.crs.name)?.[1];
  if (code && own.crs.metresPerUnit === 1) return { epsg: code, fromStored: own.fromStored };
  const toLonLat = (point: Point): Point => own.crs.toLonLat(own.fromStored(point));
  const [longitude, latitude] = toLonLat(centreOf(boundsOf(site.boundary)));
  const epsg = String((latitude < 0 ? 32701 : 32601) + (Math.floor((longitude + 180) / 6) % 60));
  const utm = await loadCrs(`EPSG:${epsg}`);
  return utm.ok ? { epsg, fromStored: (point) => utm.value.fromLonLat(toLonLat(point)) } : undefined;
}
