// Version 2 of the database that JuPedSim writes and PedPy loads.
import type { SqlJsStatic } from 'sql.js';
import { boundsOf, length, polygonContains } from '../../geometry/measure.ts';
import { ringsOf, type Polygon } from '../../geometry/shapes.ts';
import type { TrajectoryWriter } from './pedpy-text.ts';

/** The database is built in memory, where this many rows take about 1 GB. */
export const MOST_SQLITE_ROWS = 15_000_000;

const SCHEMA = `
  PRAGMA journal_mode = OFF;
  CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL,
    pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL);
  CREATE INDEX frame_id_idx ON trajectory_data (frame, id);
  CREATE TABLE metadata (key TEXT NOT NULL UNIQUE PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL);
  CREATE UNIQUE INDEX geometry_hash ON geometry (hash);
  CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL);
  BEGIN;`;

/** Metres. A shorter step says nothing about where somebody faces. */
const LEAST_STEP = 0.02;

function wktOf(polygons: readonly Polygon[]): string {
  const texts = polygons.map((polygon) => {
    const rings = ringsOf(polygon).map((ring) =>
      [...ring, ring[0]].map((point) => point.join(' ')).join(', '),
    );
    return `((${rings.join('), (')}))`;
  });
  return texts.length === 1 ? `POLYGON ${texts[0]}` : `MULTIPOLYGON (${texts.join(', ')})`;
}

/** Rows must come in order of frame. `flush` ends the database and hands it to `sink`. */
export function jupedsimWriter(
  sql: SqlJsStatic,
  framesPerSecond: number,
  walkable: readonly Polygon[],
  sink: (bytes: Uint8Array) => void,
): TrajectoryWriter {
  const database = new sql.Database();
  database.exec(SCHEMA);
  const insert = database.prepare('INSERT INTO trajectory_data VALUES (?, ?, ?, ?, ?, ?)');
  const people = new Map<number, { x: number; y: number; east: number; north: number }>();
  let lastFrame = 0;

  return {
    row(id, frame, x, y) {
      let person = people.get(id);
      if (!person) people.set(id, (person = { x, y, east: 1, north: 0 }));
      const step = length(x - person.x, y - person.y);
      if (step >= LEAST_STEP)
        Object.assign(person, { x, y, east: (x - person.x) / step, north: (y - person.y) / step });
      insert.run([
        frame,
        id,
        Math.round(1000 * x) / 1000,
        Math.round(1000 * y) / 1000,
        person.east,
        person.north,
      ]);
      lastFrame = frame;
    },
    flush() {
      // PedPy takes only a geometry in one piece, so courtyards that nobody was in are left out.
      const everybody = [...people.values()];
      const trodden = walkable.filter((polygon) => {
        const [minX, minY, maxX, maxY] = boundsOf(polygon.outline);
        return everybody.some(
          ({ x, y }) => x >= minX && x <= maxX && y >= minY && y <= maxY && polygonContains(polygon, x, y),
        );
      });
      const ground = trodden.length > 0 ? trodden : walkable;
      const [xmin, ymin, xmax, ymax] = boundsOf(ground.flatMap(({ outline }) => outline));
      for (const [key, value] of Object.entries({ version: 2, fps: framesPerSecond, xmin, xmax, ymin, ymax }))
        database.run('INSERT INTO metadata VALUES (?, ?)', [key, String(value)]);
      database.run('INSERT INTO geometry VALUES (1, ?)', [wktOf(ground)]);
      for (let frame = 0; frame <= lastFrame; frame++)
        database.run('INSERT INTO frame_data VALUES (?, 1)', [frame]);
      database.exec('COMMIT');
      sink(database.export());
      database.close();
    },
  };
}
