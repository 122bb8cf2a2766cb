import { withRecording } from '../../host/recordings/file.ts';

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { startRecording } from '../../host/recordings/record.ts';
import { TICKS_PER_SECOND } from '../../shared/drill/drill.ts';
import { NO_FILES } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Recording } from '../../shared/recording/reader.ts';
import { createFromTemplate } from '../../shared/templates/templates.ts';
import { clock, startDrill } from '../support/drills.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { inScratchFolder } from '../support/scratch.ts';
import { valueOf } from '../support/value-of.ts';
import { circlingCrowd } from './tick-cost.ts';

const TARGETS = { overhead: 0.15, bytes: 2, seekSeconds: 0.2 };

/** Megabytes by which an hour may raise memory. The engine's own log of passages takes a few. */
const FLAT = 5;

/** Returns the time spent recording, as a share of the time spent stepping. They take turns, so noise hits both alike. */
function record(file: string, project: Project, until: number, onMinute?: () => void): number {
  const drill = startDrill(project, { until });
  let [stepping, recording] = [0, -clock()];
  const recorder = valueOf(startRecording(file, drill, { project, files: NO_FILES }, { until }));
  while (!drill.finished) {
    const started = clock();
    drill.step();
    stepping += clock() - started;
    recorder.record();
    if (drill.ticks % (60 * TICKS_PER_SECOND) === 0) onMinute?.();
  }
  const [problem] = recorder.close();
  recording += clock() - stepping;
  drill.dispose();
  if (problem) throw new Error(problem.message);
  return recording / stepping;
}

/** Only those who are on the ground count. */
function positionsIn(stored: Recording): number {
  let coordinates = 0;
  for (const { positions } of stored.frames())
    for (const value of positions) if (!Number.isNaN(value)) coordinates++;
  return coordinates / 2;
}

async function cost(name: string, file: string, project: Project, until: number): Promise<boolean> {
  const overhead = record(file, project, until);
  const bytes = statSync(file).size / valueOf(await withRecording(file, positionsIn));
  console.log(
    `${name}: recording adds ${(100 * overhead).toFixed(1)} % (target: under ${100 * TARGETS.overhead}), and takes ${bytes.toFixed(2)} bytes per person and frame (under ${TARGETS.bytes}).`,
  );
  return overhead < TARGETS.overhead && bytes < TARGETS.bytes;
}

/** The worst case: from a closed file to the last frame of a chunk. */
async function seek(file: string): Promise<boolean> {
  const { chunks } = valueOf(await withRecording(file, (stored) => stored.outline()));
  let slowest = 0;
  for (const { firstFrame, frames } of chunks) {
    const started = clock();
    valueOf(await withRecording(file, (stored) => stored.snapshot(firstFrame + frames - 1)));
    slowest = Math.max(slowest, clock() - started);
  }
  console.log(
    `The slowest seek among them takes ${Math.round(1000 * slowest)} ms (under ${1000 * TARGETS.seekSeconds}).`,
  );
  return slowest < TARGETS.seekSeconds;
}

function hour(file: string): boolean {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc') as () => void;
  const megabytes: number[] = [];
  record(file, circlingCrowd(), 3600, () => {
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    megabytes.push((heapUsed + arrayBuffers) / 1e6);
  });
  const [early, late] = [megabytes.slice(2, 7), megabytes.slice(-5)].map((five) => Math.min(...five));
  console.log(
    `500 people for an hour: ${early.toFixed(1)} MB in use early, and ${late.toFixed(1)} MB at the end (at most ${FLAT} more).`,
  );
  return late - early <= FLAT;
}

export const recording = (): Promise<boolean> =>
  inScratchFolder(async (folder) => {
    const at = (name: string): string => join(folder, `${name}.mrec`);
    console.log();
    return [
      hour(at('hour')),
      await cost('The built-in district', at('demo'), valueOf(createFromTemplate('demo')).project, 7200),
      await cost('10,000 people in the grid city', at('city'), gridCityProject(gridCity(10), 10_000), 60),
      await cost('100,000 people there', at('large'), gridCityProject(gridCity(10), 100_000), 30),
      await seek(at('large')),
    ].every(Boolean);
  });
