// Whatever `muster analyse` is pointed at, as trajectories on a site.
import { mkdtemp, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { discard } from '../host/delivery/write-together.ts';
import { withRecording } from '../host/recordings/file.ts';
import { newestFreshRecording } from '../host/recordings/folder.ts';
import { recordRun } from '../host/recordings/record-run.ts';
import type { TrackFlags } from '../host/tracks/files.ts';
import type { Trajectories } from '../shared/analysis/trajectories.ts';
import type { DrillOptions } from '../shared/drill/result.ts';
import { projectRound } from '../shared/formats/trajectories/site.ts';
import { error, fail, hasErrors, succeed, type Outcome } from '../shared/problems/problem.ts';
import type { OnProgress } from '../shared/problems/progress.ts';
import type { Site } from '../shared/project/site.ts';
import { RECORDING_EXTENSION, type RecordingSummary } from '../shared/recording/recording.ts';
import { walkedSite } from '../shared/recording/walked-site.ts';
import { DEMO, openProject } from './open-project.ts';
import { loadTracks } from './track-files.ts';

export interface SourceFlags
  extends TrackFlags, Pick<DrillOptions, 'scenario' | 'people' | 'seed' | 'until'> {
  site?: string;
}

export interface Source {
  trajectories: Trajectories;
  site: Site;
  /** Absent for measured tracks. */
  summary?: RecordingSummary;
}

type Task<T> = (source: Source) => Promise<Outcome<T>>;

export async function kindOf(source: string): Promise<'project' | 'recording' | 'tracks'> {
  const found = await stat(source).catch(() => null);
  if (source === DEMO || found?.isDirectory()) return 'project';
  if (source.toLowerCase().endsWith(RECORDING_EXTENSION)) return 'recording';
  return /\.(txt|csv|tsv|sqlite)$/i.test(source) || (found && !/\.json$/i.test(source))
    ? 'tracks'
    : 'project';
}

async function fromRecording<T>(file: string, task: Task<T>): Promise<Outcome<T>> {
  const used = await withRecording(file, (trajectories) =>
    task({
      trajectories,
      site: walkedSite(trajectories.work, trajectories.scenario),
      summary: trajectories.summary,
    }),
  );
  return used.ok ? used.value : used;
}

async function fromTracks<T>(file: string, flags: SourceFlags, task: Task<T>): Promise<Outcome<T>> {
  const read = await loadTracks(file, flags);
  if (!read.ok) return read;
  const trajectories = read.value;
  const opened =
    flags.site === undefined
      ? succeed({ project: projectRound(trajectories) })
      : await openProject(flags.site);
  if (!opened.ok) return opened;
  const done = await task({ trajectories, site: opened.value.project.site });
  return { ...done, problems: [...read.problems, ...done.problems] };
}

/** A drill that has no fresh recording is recorded outside the project, so that both give the same figures. */
async function fromProject<T>(
  folder: string,
  flags: SourceFlags,
  onProgress: OnProgress,
  task: Task<T>,
): Promise<Outcome<T>> {
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return fail(opened.problems);
  const { scenario, people, seed, until } = flags;
  const options = { scenario, people, seed, until };
  const fresh = folder === DEMO ? null : await newestFreshRecording(folder, opened.value, options);
  if (fresh) return fromRecording(fresh, task);
  const scratch = await mkdtemp(join(tmpdir(), 'muster-analyse-'));
  try {
    const file = join(scratch, `drill${RECORDING_EXTENSION}`);
    const ran = await recordRun(file, opened.value, options, { onProgress });
    return ran.ok ? await fromRecording(file, task) : ran;
  } finally {
    await discard(scratch);
  }
}

export async function withSource<T>(
  source: string,
  flags: SourceFlags,
  onProgress: OnProgress,
  task: Task<T>,
): Promise<Outcome<T>> {
  const kind = await kindOf(source);
  if (kind === 'project') return fromProject(source, flags, onProgress, task);
  return kind === 'recording' ? fromRecording(source, task) : fromTracks(source, flags, task);
}

/** A flag that no source heeds would leave the user with figures that they did not ask for. */
export async function checkFlags(sources: string[], flags: SourceFlags): Promise<Outcome<null>> {
  const kinds = await Promise.all(sources.map(kindOf));
  const { scenario, people, seed, until, site, units, frameRate, layout } = flags;
  const idle = Object.entries({
    ...(!kinds.includes('project') && { scenario, people, seed, until }),
    ...(!kinds.includes('tracks') && { site, units, 'frame-rate': frameRate, layout }),
  }).find(([, value]) => value !== undefined);
  if (!idle) return succeed(null);
  const message = `--${idle[0]} does not apply to ${sources.join(' or ')}.`;
  return fail([
    error({ code: 'cli.usage', subject: 'analyse', message, remedy: 'See `muster analyse --help`.' }),
  ]);
}
