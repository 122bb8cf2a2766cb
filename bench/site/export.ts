import { ENDINGS } from '../../shared/exporting/types.ts';

import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { measureCommand } from '../support/command.ts';
import { lacks, publicData } from '../support/public-data.ts';
import { inScratchFolder } from '../support/scratch.ts';

const TARGET = { seconds: 30, megabytes: 2000 };

const TOWN = 'plans/malaysia-city-mercator.dxf';

/** The town of 5,929 buildings in full detail: the whole command, in each format. */
export async function exportTown(): Promise<boolean> {
  if (lacks(TOWN)) return true;
  return inScratchFolder(async (folder) => {
    await measureCommand('import', publicData(TOWN), '--into', folder);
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
  });
}
