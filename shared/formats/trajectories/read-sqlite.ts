// Reads the database that JuPedSim writes, in versions 1 and 2. Its positions are metres.
import type { Database, SqlJsStatic } from 'sql.js';
import type { Polygon } from '../../geometry/shapes.ts';
import { fail, type Outcome } from '../../problems/problem.ts';
import { headOf } from '../text/decode.ts';
import { readWkt } from '../wkt/read-wkt.ts';
import { trackError } from './problems.ts';
import { Sightings } from './sightings.ts';
import type { Tracks, TrackSettings } from './tracks.ts';

export const isSqlite = (bytes: Uint8Array): boolean => headOf(bytes).startsWith('SQLite format 3\0');

const tablesOf = (database: Database): unknown[] =>
  database.exec("SELECT name FROM sqlite_master WHERE type = 'table'").flatMap(({ values }) => values.flat());

/** Ground that changes during the run is left out: no one site would be right for it. */
function groundOf(database: Database): Polygon[] | undefined {
  const rows = database.exec('SELECT DISTINCT wkt FROM geometry LIMIT 2').at(0)?.values ?? [];
  const plan = rows.length === 1 ? readWkt(String(rows[0][0]), 'geometry') : null;
  const shapes = plan?.ok ? plan.value.layers.flatMap((layer) => layer.shapes) : [];
  const pieces = shapes.flatMap((shape) => (shape.kind === 'area' ? shape.pieces : []));
  const polygons = pieces.map(([outline, ...holes]) => ({ outline, holes }));
  return polygons.length > 0 ? polygons : undefined;
}

function tracksIn(database: Database, file: string, given: TrackSettings): Outcome<Tracks> {
  const tables = tablesOf(database);
  if (!tables.includes('trajectory_data')) {
    const message = `${file} is a database without the table trajectory_data.`;
    return fail([trackError(file, 'notJupedsim', message, 'Choose one that JuPedSim has written.')]);
  }
  const sightings = new Sightings();
  const query = database.prepare('SELECT id, frame, pos_x, pos_y FROM trajectory_data');
  while (query.step()) {
    const [id, frame, x, y] = query.get().map((value) => (typeof value === 'number' ? value : NaN));
    if (!Number.isSafeInteger(id) || !Number.isSafeInteger(frame) || !Number.isFinite(x + y)) {
      const message = `Row ${sightings.count + 1} of trajectory_data in ${file} lacks an id, a frame or a position.`;
      return fail([trackError(file, 'badRow', message, 'Write the database again.')]);
    }
    sightings.add(id, frame, x, y);
  }
  const stated = tables.includes('metadata')
    ? Number(database.exec("SELECT value FROM metadata WHERE key = 'fps'").at(0)?.values[0][0])
    : NaN;
  const unit = given.unit ?? 'm';
  return sightings.toTracks(file, {
    format: 'jupedsim',
    unit,
    frameRate: given.framesPerSecond ?? (stated > 0 && stated < Infinity ? stated : undefined),
    walkable: tables.includes('geometry') && unit === 'm' ? groundOf(database) : undefined,
  });
}

export function readTrajectoryDatabase(
  sql: SqlJsStatic,
  file: string,
  bytes: Uint8Array,
  given: TrackSettings = {},
): Outcome<Tracks> {
  const database = new sql.Database(bytes);
  try {
    return tracksIn(database, file, given);
  } catch (fault) {
    const message = `The database ${file} cannot be read: ${(fault as Error).message}.`;
    return fail([trackError(file, 'damaged', message, 'Copy it again once its simulation has ended.')]);
  } finally {
    database.close();
  }
}
