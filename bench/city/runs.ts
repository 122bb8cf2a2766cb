// Runs `muster run` in a process of its own, so that each drill's peak memory is its own too.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DrillResult } from '../../shared/drill/result.ts';
import type { Project } from '../../shared/project/project.ts';
import { measureCommand } from '../support/command.ts';
import { inScratchFolder } from '../support/scratch.ts';

export interface Run {
  setupSeconds: number;
  stepSeconds: number;
  timesRealTime: number;
  megabytes: number;
}

/** On all cores, unless `threads` is given. */
export const runFor = (project: Project, seconds: number, threads?: number): Promise<Run> =>
  inScratchFolder(async (folder) => {
    await writeFile(join(folder, 'project.json'), JSON.stringify(project));
    const flags = ['--until', String(seconds), ...(threads ? ['--threads', String(threads)] : [])];
    const { answer, megabytes } = await measureCommand('run', folder, ...flags);
    const { timing, simulatedSeconds } = answer as unknown as DrillResult;
    return { ...timing, timesRealTime: simulatedSeconds / timing.stepSeconds, megabytes };
  });
