import { existsSync } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENDINGS } from '../shared/exporting/types.ts';
import { measureCommand } from './command.ts';

const TARGET = { seconds: 30, megabytes: 2000 };

/** This file runs from dist/bench. */
const TOWN = fileURLToPath(new URL('../../../shared/data/plans/malaysia-city-mercator.dxf', import.meta.url));

/** The town of 5,929 buildings in full detail: the whole command, in each format. */
export async function exportTown(): Promise<boolean> {
  if (!existsSync(TOWN)) {
    console.log('Skipping the export benchmark, which needs ../shared/data/plans.');
    return true;
  }
  const folder = await mkdtemp(join(tmpdir(), 'muster-bench-'));
  try {
    await measureCommand('import', TOWN, '--into', folder);
    console.log(
      `Export of 5,929 buildings (target: under ${TARGET.seconds} s and ${TARGET.megabytes} MB of memory)`,
    );
    let met = true;
    for (const ending of Object.values(ENDINGS)) {
      const file = join(folder, `town${ending}`);
      const { seconds, megabytes } = await measureCommand('export', folder, '--out', file);
      const size = (await stat(file)).size / 1e6;
      await rm(file);
      console.log(
        `  ${ending}: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB, a file of ${size.toFixed(0)} MB`,
      );
      met &&= seconds < TARGET.seconds && megabytes < TARGET.megabytes;
    }
    return met;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
