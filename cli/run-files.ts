// The files that `muster run` writes as the drill goes.
import { recordingFile } from '../host/recordings/folder.ts';
import { newRecordingId, startRecording } from '../host/recordings/record.ts';
import {
  followDrill,
  openTrajectoryFile,
  RUN_FRAMES_PER_SECOND,
} from '../host/recordings/trajectory-file.ts';
import { outputFor, type TrajectoryOutput } from '../shared/analysis/outputs/catalogue.ts';
import type { Drill } from '../shared/drill/drill.ts';
import type { DrillOptions } from '../shared/drill/result.ts';
import { succeed, type Outcome, type Problem } from '../shared/problems/problem.ts';
import type { Work } from '../shared/project/files.ts';
import type { Scenario } from '../shared/project/scenario.ts';
import { scenarioFor } from '../shared/recording/inputs.ts';
import { walkedSite } from '../shared/recording/walked-site.ts';

export interface RunSource {
  folder: string;
  work: Work;
  options: DrillOptions;
}

export interface RunFiles {
  /** The recording's path, if one is made. */
  recording?: string;
  /** Call it at the start and after every tick. False once a file has failed. */
  record(): boolean;
  /** Returns why a file is incomplete, if one is. */
  close(): Problem[];
}

export async function openRunFiles(
  drill: Drill,
  { folder, work, options }: RunSource,
  { trajectories, record }: { trajectories?: string; record?: boolean },
): Promise<Outcome<RunFiles>> {
  const files: { record(): boolean; close(): readonly Problem[] }[] = [];
  if (trajectories !== undefined) {
    const format = outputFor(trajectories) as TrajectoryOutput;
    const site = walkedSite(work, scenarioFor(work.project, options) as Scenario);
    const opened = await openTrajectoryFile(trajectories, format, RUN_FRAMES_PER_SECOND, site);
    if (!opened.ok) return opened;
    files.push({ record: followDrill(drill, opened.value), close: () => opened.value.close() });
  }
  const recording = record ? await recordingFile(folder, newRecordingId()) : succeed(undefined);
  if (!recording.ok) return recording;
  if (recording.value !== undefined) {
    const started = startRecording(recording.value, drill, work, options);
    if (!started.ok) return started;
    files.push(started.value);
  }
  return succeed({
    recording: recording.value,
    record: () => files.every((file) => file.record()),
    close: () => files.flatMap((file) => file.close()),
  });
}
