// Runs `muster run` in a process of its own, so that each drill's peak memory is its own too.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DrillResult } from '../../shared/drill/result.ts';
import type { Project } from '../../shared/project/project.ts';
import { measureCommand } from '../command.ts';

export interface Run {
  setupSeconds: number;
  stepSeconds: number;
  timesRealTime: number;
  megabytes: number;
}

/** A line of a benchmark's table. */
export interface Finding {
  work: string;
  measured: string;
  target: string;
  met: boolean;
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'muster-bench-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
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

/** Returns whether all are met. */
export function show(title: string, findings: Finding[]): boolean {
  console.log(`\n${title}`);
  console.table(Object.fromEntries(findings.map(({ work, ...rest }) => [work, rest])));
  return findings.every(({ met }) => met);
}
