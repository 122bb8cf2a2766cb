import { readModel } from '../../formats/models/read-model.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { NO_FILES, type Work } from '../../project/files.ts';
import { completeProject, type ProjectInput } from '../../project/project.ts';
import { exportCity } from '../export-city.ts';
import { ENDINGS, type Destination, type ExportOptions } from '../types.ts';

export const HOSTILE_ID = '__proto__ "x"\\ #é\u{1F3E0}';

/** Two houses that share a wall, a block with a courtyard and a house in it, and things that are no buildings. */
export function street([x, y]: Point = [0, 0], more: Partial<ProjectInput['site']> = {}): Work {
  const box = (west: number, south: number, east: number, north: number) =>
    rectangle(x + west, y + south, x + east, y + north);
  const rules = 'builtin:old-town';
  const site: ProjectInput['site'] = {
    boundary: box(0, 0, 100, 60),
    buildings: [
      { id: 'left', outline: box(5, 5, 15, 17), height: 12, rules },
      {
        id: HOSTILE_ID,
        outline: box(15, 5, 24, 17),
        height: 15,
        rules,
        moreOutlines: [{ outline: box(5, 40, 12, 48) }],
      },
      { id: 'block', outline: box(40, 5, 90, 50), holes: [box(50, 15, 80, 40)], height: 18, rules },
      { id: 'shed', outline: box(60, 22, 66, 28), height: 3 },
    ],
    obstacles: [{ id: 'kiosk', outline: box(28, 30, 31, 33), height: 2.5 }],
    walls: [{ id: 'fence', line: box(2, 25, 20, 30).slice(0, 2) }],
    ...more,
  };
  return { project: completeProject({ format: 1, name: 'Street', site }), files: NO_FILES };
}

export function memoryDestination(name: string) {
  const files = new Map<string, Uint8Array[]>();
  const sinkInto = (chunks: Uint8Array[]) => ({
    write: (bytes: Uint8Array) => void chunks.push(bytes.slice()),
  });
  const destination: Destination = {
    name,
    file: (path) => sinkInto(files.set(path, []).get(path)!),
    spool() {
      const chunks: Uint8Array[] = [];
      return { ...sinkInto(chunks), emptyInto: (sink) => chunks.forEach((chunk) => sink.write(chunk)) };
    },
  };
  return { destination, files };
}

/** Throws unless the export succeeds. */
export async function exported(work: Work, options: ExportOptions) {
  const name = `city${ENDINGS[options.format]}`;
  const { destination, files: chunks } = memoryDestination(name);
  const outcome = await exportCity(work, options, destination);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  const files = new Map(Array.from(chunks, ([path, parts]) => [path, Buffer.concat(parts)]));
  return { summary: outcome.value, name, bytes: files.get(name)!, files };
}

/** Measures of triangles that do not depend on their order. The volume is negative if they are inside out. */
export function measure(triangles: ArrayLike<number>) {
  const measures = { count: triangles.length / 9, area: 0, volume: 0, middle: [0, 0, 0] };
  for (let at = 0; at < triangles.length; at += 9) {
    const [a, b, c] = [0, 3, 6].map((corner) => [0, 1, 2].map((axis) => triangles[at + corner + axis]));
    const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
    const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
    const area = Math.hypot(...normal) / 2;
    measures.area += area;
    measures.volume += (a[0] * normal[0] + a[1] * normal[1] + a[2] * normal[2]) / 6;
    for (const axis of [0, 1, 2]) measures.middle[axis] += (area * (a[axis] + b[axis] + c[axis])) / 3;
  }
  return { ...measures, middle: measures.middle.map((sum) => sum / measures.area) };
}

export async function readBack({ bytes, name }: { bytes: Uint8Array; name: string }) {
  const model = await readModel(new Uint8Array(bytes), name);
  if (!model.ok) throw new Error(JSON.stringify(model.problems));
  return measure(model.value.triangles);
}
