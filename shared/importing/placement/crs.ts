import type proj4Library from 'proj4';
import { quoted } from '../../formats/text/wording.ts';
import type { Point } from '../../geometry/shapes.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import { refuse } from '../refusal.ts';

/** A coordinate reference system. A point that cannot be converted comes out as NaN. */
export interface Crs {
  /** `EPSG:N` or a PROJ string. */
  name: string;
  /** Absent if its coordinates are angles. */
  metresPerUnit?: number;
  /** Whether it rests on a national survey's datum, which fits others only roughly. */
  oldDatum: boolean;
  toLonLat(point: Point): Point;
  fromLonLat(point: Point): Point;
  /** Whether a longitude and latitude lie in or near the part of the world that it is meant for. */
  covers(point: Point): boolean;
}

interface EpsgEntry {
  proj4: string | null;
  wkt?: string | null;
  unit?: string | null;
  bbox?: [north: number, west: number, south: number, east: number] | null;
}

export const LON_LAT = 'EPSG:4326';

const ALIASES: [RegExp, string][] = [
  [/(^|[:/])CRS:?84h?$|^WGS ?84$/i, '4326'],
  [/(^|[:/])CRS:?83$/i, '4269'],
  [/(^|[:/])CRS:?27$/i, '4267'],
  [/(^|[:/])(900913|102100|102113|3785)$/, '3857'],
];

/** From `EPSG:28992`, `28992`, `urn:ogc:def:crs:EPSG::28992` or an address that ends in the code. */
function epsgCodeOf(name: string): string | undefined {
  const code = /^\d+$|(?<=(?:epsg|esri)(?:[:/][\d.]*[:/]|[:/ #]|\.xml#|) ?)\d{4,6}(?![\d.])/i.exec(name);
  return ALIASES.find(([spelling]) => spelling.test(name))?.[1] ?? code?.[0];
}

/** The projection library and the 8 MB register load only now, so that other commands start fast. */
export async function loadCrs(spelling: string): Promise<Outcome<Crs>> {
  const { default: proj4 } = await import('proj4');
  const given = spelling.trim();
  const code = given.startsWith('+') ? undefined : epsgCodeOf(given.slice(0, 200));
  const entry: EpsgEntry | undefined = code
    ? await lookUp(code)
    : { proj4: given.startsWith('+') ? given : null };
  const unknown = refuse(
    'import.unknownCrs',
    `${quoted(given)} is not a map coordinate system that Muster knows.`,
    'Give its EPSG code, as in --crs EPSG:25832, or convert the plan to longitude and latitude.',
  );
  if (!entry?.proj4 || entry.proj4.includes('+proj=geocent') || entry.unit === 'grad') return unknown;
  try {
    return succeed(
      crsFrom(proj4, code ? `EPSG:${code}` : given, withDatumShift(proj4, entry.proj4, entry), entry),
    );
  } catch {
    return unknown;
  }
}

async function lookUp(code: string): Promise<EpsgEntry | undefined> {
  if (`EPSG:${code}` === LON_LAT) return { proj4: '+proj=longlat +datum=WGS84' };
  const { default: register }: { default: unknown } = await import('epsg-index/all.json');
  return (register as Record<string, EpsgEntry | undefined>)[code];
}

/**
 * epsg-index has wrong rotations for some datums (170 m off in the Netherlands), none for compound
 * systems, and names grid files that we do not ship. proj4's own table of datums is preferred.
 */
function withDatumShift(proj4: typeof proj4Library, definition: string, { wkt }: EpsgEntry): string {
  const gridless = definition.replace(/\+nadgrids=(?!@null)("[^"]*"|\S+)/, '');
  const geographic = /GEOGCS\[.*?UNIT\[.*?\]\],(?:AXIS\[.*?\],)*AUTHORITY\["EPSG","(\d+)"\]/.exec(
    wkt ?? '',
  )?.[1];
  if (!geographic || definition.includes('@null')) return gridless;
  const probe: object = new proj4.Proj(`+proj=longlat +datum=EPSG_${geographic}`);
  const shift = 'datum_params' in probe ? probe.datum_params : undefined;
  if (!Array.isArray(shift)) return gridless;
  return `${gridless.replace(/\+towgs84=\S+/, '').replace('+datum=NAD27', '+ellps=clrk66')} +towgs84=${shift.join()}`;
}

function crsFrom(proj4: typeof proj4Library, name: string, definition: string, entry: EpsgEntry): Crs {
  const converter = proj4(definition, 'WGS84');
  const projection: object = new proj4.Proj(definition);
  const toMetres = 'to_meter' in projection ? Number(projection.to_meter) || 1 : 1;
  const guarded =
    (convert: (point: Point) => number[]) =>
    (point: Point): Point => {
      try {
        const [x, y] = convert(point);
        return Number.isFinite(x + y) ? [x, y] : [NaN, NaN];
      } catch {
        return [NaN, NaN];
      }
    };
  // Only a few systems count westwards or southwards.
  const ownAxes = definition.includes('+axis=');
  return {
    name,
    metresPerUnit: /\+proj=(longlat|latlong)/.test(definition) ? undefined : toMetres,
    oldDatum: !/WGS84|GRS80|NAD83|@null/.test(definition),
    toLonLat: guarded((point) => converter.forward(point, ownAxes)),
    fromLonLat: guarded((point) => converter.inverse(point, ownAxes)),
    covers([lon, lat]) {
      const [north, west, south, east] = entry.bbox ?? [90, -180, -90, 180];
      const span = east > west ? east - west : east - west + 360;
      // National grids are often used a few degrees beyond their zone.
      return lat <= north + 2 && lat >= south - 2 && (lon - west + 6 + 720) % 360 <= span + 12;
    },
  };
}
