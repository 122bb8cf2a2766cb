import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { measureCommand } from '../support/command.ts';
import { inScratchFolder } from '../support/scratch.ts';

const BUILDINGS = 6000;

/** Seconds for the smaller town, and how many times its time and memory a town ten times as large may take. */
const TARGET = { seconds: 5, growth: 13 };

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
  const { answer, ...cost } = await measureCommand('import', `${project}.dxf`, '--into', project);
  if (answer.buildings !== buildings)
    throw new Error(`Imported ${String(answer.buildings)} of ${buildings} buildings.`);
  return cost;
}

/** Returns whether the target is met. */
export async function importScaling(): Promise<boolean> {
  const rows: Record<string, Record<string, number>> = {};
  let met = true;
  await inScratchFolder(async (folder) => {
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
  });
  console.log(`\nImporting a DXF of ${BUILDINGS} buildings, and one of ten times as many`);
  console.table(rows);
  console.log(`The target of ${TARGET.seconds} s and ${TARGET.growth} times is ${met ? 'met' : 'missed'}.`);
  return met;
}
