import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { version } from '../../package.json';
import { readTracks } from '../../shared/formats/trajectories/read.ts';
import { projectRound } from '../../shared/formats/trajectories/site.ts';
import { summarise } from '../../shared/formats/trajectories/summary.ts';
import type { Tracks } from '../../shared/formats/trajectories/tracks.ts';
import { rerun } from '../../shared/learning/rerun/rerun.ts';
import { fit } from '../../shared/learning/scoring/fit.ts';
import { score } from '../../shared/learning/scoring/score.ts';
import { writeKnowledge } from '../../shared/learning/steering/knowledge.ts';
import { learn } from '../../shared/learning/steering/learn.ts';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { filesFrom } from '../../shared/project/files.ts';
import { scenarioSchema } from '../../shared/project/scenario.ts';
import { joined } from '../../shared/recording/blocks.ts';
import { scenarioFor } from '../../shared/recording/inputs.ts';
import { recordTracks } from '../../shared/recording/measured.ts';
import { startDrill } from '../drills/start.ts';
import { writeAtomically } from '../projects/atomic-write.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { loadSqlite } from '../recordings/sqlite.ts';
import type { TrackTask } from './task.ts';

async function shelve(bytes: Uint8Array, [file, ...others]: string[]): Promise<Outcome<null>> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeAtomically(file, bytes, { replace: false });
    return succeed(null);
  } catch (fault) {
    return others.length > 0
      ? shelve(bytes, others)
      : fail([fileProblem(fault, 'write', file ?? 'the recording')]);
  }
}

function act(
  task: TrackTask,
  tracks: Tracks,
  onProgress: OnProgress,
): Outcome<unknown> | Promise<Outcome<unknown>> {
  const { project } = task;
  const source = { name: task.source.file.name, measurements: tracks.measurements };
  const scenario = scenarioFor(project, task) ?? scenarioSchema.parse({ id: 'base' });
  const files = filesFrom(task.files);
  if (task.method === 'tracks.inspect') return succeed(summarise(tracks, project.site));
  if (task.method === 'tracks.learn') {
    const learned = learn([source]);
    if (!learned.ok) return learned;
    return succeed(
      { bytes: writeKnowledge(learned.value), examples: learned.value.examples.length },
      learned.problems,
    );
  }
  if (task.method === 'tracks.record') {
    // Its events did not happen to these people.
    const work = { project: { ...project, scenarios: [{ ...scenario, events: [] }] }, files };
    const run = { work, options: {}, programVersion: version, startedAt: new Date().toISOString() };
    return shelve(joined([...recordTracks(source.name, tracks, run)]), task.recordIn ?? []);
  }
  if (task.method === 'tracks.rerun') {
    const means = { start: startDrill, onProgress };
    return rerun({ name: source.name, tracks }, { project, files }, { scenario: task.scenario }, means);
  }
  const work = { project: task.onSite ? project : projectRound(tracks), files };
  return task.method === 'tracks.score'
    ? score(source, { work, scenario }, {}, onProgress)
    : fit(source, { work, scenario: { ...scenario, walker: task.walker } }, {}, onProgress);
}

/** What reading has to warn of is told once, by `tracks.inspect`. */
export async function workOnTracks(task: TrackTask, onProgress: OnProgress): Promise<Outcome<unknown>> {
  onProgress({ stage: `Reading ${task.source.file.name}`, fraction: 0 });
  const read = await readTracks(task.source, loadSqlite);
  if (!read.ok) return read;
  const done = await act(task, read.value, onProgress);
  return task.method === 'tracks.inspect' ? { ...done, problems: read.problems } : done;
}
