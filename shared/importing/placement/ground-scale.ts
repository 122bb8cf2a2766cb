import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Crs } from './crs.ts';

const EQUATORIAL_RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669438;
const RADIANS = Math.PI / 180;

/** A transverse Mercator grid that is true to scale at the given longitude and latitude. */
export const localGrid = ([lon, lat]: Point): string =>
  `+proj=tmerc +lat_0=${lat.toFixed(4)} +lon_0=${lon.toFixed(4)} +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m`;

/** Whether, near a longitude and latitude, the grid's lengths are ground lengths and its y runs north. */
export function isTrueToScale(crs: Crs, [lon, lat]: Point, tolerance: number): boolean {
  if (crs.metresPerUnit === undefined) return false;
  const step = 0.001;
  const w = 1 - ECCENTRICITY_SQUARED * Math.sin(lat * RADIANS) ** 2;
  const across = (EQUATORIAL_RADIUS / Math.sqrt(w)) * step * RADIANS;
  const metresEast = across * Math.cos(lat * RADIANS);
  const metresNorth = (across * (1 - ECCENTRICITY_SQUARED)) / w;

  const here = crs.fromLonLat([lon, lat]);
  const east = crs.fromLonLat([lon + step, lat]);
  const north = crs.fromLonLat([lon, lat + step]);
  const scales = [distance(here, east) / metresEast, distance(here, north) / metresNorth];
  const upright = east[0] - here[0] > 0.9 * distance(here, east) && north[1] > here[1];
  return upright && scales.every((scale) => Math.abs(scale * (crs.metresPerUnit ?? 1) - 1) <= tolerance);
}
