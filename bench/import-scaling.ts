import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const BUILDINGS = 6000;

/** Seconds for the smaller town, and how many times its time and memory a town ten times as large may take. */
const TARGET = { seconds: 5, growth: 13 };

/** This file runs from dist/bench. */
const MUSTER = fileURLToPath(new URL('../../bin/muster.js', import.meta.url));

/** Makes the command tell its own peak memory, in kilobytes. */
const PROBE = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

type Style = 'outlines' | 'loose lines';

/** L-shaped houses, each turned another way, in a square town. */
function townDxf(buildings: number, style: Style): string {
  const columns = Math.ceil(Math.sqrt(buildings));
  const entities = Array.from({ length: buildings }, (_, i) => {
    const [cos, sin] = [Math.cos(i), Math.sin(i)];
    const corners = [
      [-8, -6],
      [8, -6],
      [8, 0],
      [0, 0],
      [0, 6],
      [-8, 6],
    ].map(([x, y]) =>
      [(i % columns) * 25 + x * cos - y * sin, Math.floor(i / columns) * 25 + x * sin + y * cos].map(
        (metres) => metres.toFixed(3),
      ),
    );
    if (style === 'outlines') {
      return [0, 'LWPOLYLINE', 8, 'BUILDING', 70, 1, ...corners.flatMap(([x, y]) => [10, x, 20, y])];
    }
    return corners.flatMap(([x, y], corner) => {
      const [toX, toY] = corners[(corner + 1) % corners.length];
      return [0, 'LINE', 8, 'BUILDING', 10, x, 20, y, 11, (Number(toX) + 0.003).toFixed(3), 21, toY];
    });
  });
  const header = [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 6, 0, 'ENDSEC'];
  return [...header, 0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF'].join('\n');
}

/** The whole command, from its start to the saved project. */
async function measure(
  folder: string,
  buildings: number,
  style: Style,
): Promise<{ seconds: number; megabytes: number }> {
  const project = join(folder, `${style}-${buildings}`);
  await writeFile(`${project}.dxf`, townDxf(buildings, style));
  const start = performance.now();
  const command = ['--import', PROBE, MUSTER, 'import', `${project}.dxf`, '--into', project, '--json'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command);
  const seconds = (performance.now() - start) / 1000;
  const found: unknown = JSON.parse(stdout).buildings;
  if (found !== buildings) throw new Error(`Imported ${String(found)} of ${buildings} buildings.`);
  return { seconds, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** Returns whether the target is met. */
export async function importScaling(): Promise<boolean> {
  const folder = await mkdtemp(join(tmpdir(), 'muster-bench-'));
  const rows: Record<string, Record<string, number>> = {};
  let met = true;
  try {
    // The first run may have to build the command.
    await measure(folder, 10, 'outlines');
    for (const style of ['outlines', 'loose lines'] as const) {
      const small = await measure(folder, BUILDINGS, style);
      const large = await measure(folder, 10 * BUILDINGS, style);
      const growth = [large.seconds / small.seconds, large.megabytes / small.megabytes];
      met &&= small.seconds < TARGET.seconds && growth.every((times) => times <= TARGET.growth);
      rows[style] = {
        s: Number(small.seconds.toFixed(2)),
        MB: Math.round(small.megabytes),
        's, tenfold': Number(large.seconds.toFixed(2)),
        'MB, tenfold': Math.round(large.megabytes),
        'times the time': Number(growth[0].toFixed(1)),
        'times the memory': Number(growth[1].toFixed(1)),
      };
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  console.log(`\nImporting a DXF of ${BUILDINGS} buildings, and one of ten times as many`);
  console.table(rows);
  console.log(`The target of ${TARGET.seconds} s and ${TARGET.growth} times is ${met ? 'met' : 'missed'}.`);
  return met;
}
