// Whatever `muster analyse` is pointed at, as trajectories on a site.
import { mkdtemp, readFile, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { discard } from '../host/delivery/write-together.ts';
import { fileProblem } from '../host/projects/file-problem.ts';
import { withRecording } from '../host/recordings/file.ts';
import { newestFreshRecording } from '../host/recordings/folder.ts';
import { recordRun } from '../host/recordings/record-run.ts';
import type { Trajectories } from '../shared/analysis/trajectories.ts';
import type { DrillOptions } from '../shared/drill/result.ts';
import { readTrajectoryText, type TrackSettings } from '../shared/formats/trajectories/read-text.ts';
import { rectangle } from '../shared/geometry/shapes.ts';
import { error, fail, hasErrors, succeed, type Outcome } from '../shared/problems/problem.ts';
import type { OnProgress } from '../shared/problems/progress.ts';
import { completeProject } from '../shared/project/project.ts';
import type { Site } from '../shared/project/site.ts';
import { RECORDING_EXTENSION, type RecordingSummary } from '../shared/recording/recording.ts';
import { walkedSite } from '../shared/recording/walked-site.ts';
import { DEMO, openProject } from './open-project.ts';

export interface SourceFlags extends Pick<DrillOptions, 'scenario' | 'people' | 'seed' | 'until'> {
  site?: string;
  units?: TrackSettings['unit'];
  frameRate?: number;
}

export interface Source {
  trajectories: Trajectories;
  site: Site;
  /** Absent for measured tracks. */
  summary?: RecordingSummary;
}

type Task<T> = (source: Source) => Promise<Outcome<T>>;

/** Metres of open ground round tracks that come without a site. */
const MARGIN = 20;

const REMEDIES: Record<string, string> = {
  'trajectories.noUnit': 'Give --units m, cm or mm.',
  'trajectories.noFrameRate': 'Give --frame-rate.',
};

export async function kindOf(source: string): Promise<'project' | 'recording' | 'tracks'> {
  const found = await stat(source).catch(() => null);
  if (source === DEMO || found?.isDirectory()) return 'project';
  if (source.toLowerCase().endsWith(RECORDING_EXTENSION)) return 'recording';
  return /\.txt$/i.test(source) || (found && !/\.json$/i.test(source)) ? 'tracks' : 'project';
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
  const bytes = await readFile(file).then(succeed, (fault: unknown) =>
    fail([fileProblem(fault, 'read', file)]),
  );
  if (!bytes.ok) return bytes;
  const read = readTrajectoryText(file, bytes.value, { unit: flags.units, framesPerSecond: flags.frameRate });
  if (!read.ok)
    return fail(
      read.problems.map((problem) => ({ ...problem, remedy: REMEDIES[problem.code] ?? problem.remedy })),
    );
  const trajectories = read.value;
  if (flags.site !== undefined) {
    const opened = await openProject(flags.site);
    return opened.ok ? task({ trajectories, site: opened.value.project.site }) : opened;
  }
  const [minX, minY, maxX, maxY] = trajectories.bounds;
  const boundary = rectangle(minX - MARGIN, minY - MARGIN, maxX + MARGIN, maxY + MARGIN);
  return task({ trajectories, site: completeProject({ format: 1, site: { boundary } }).site });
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
  const { scenario, people, seed, until, site, units, frameRate } = flags;
  const idle = Object.entries({
    ...(!kinds.includes('project') && { scenario, people, seed, until }),
    ...(!kinds.includes('tracks') && { site, units, 'frame-rate': frameRate }),
  }).find(([, value]) => value !== undefined);
  if (!idle) return succeed(null);
  const message = `--${idle[0]} does not apply to ${sources.join(' or ')}.`;
  return fail([
    error({ code: 'cli.usage', subject: 'analyse', message, remedy: 'See `muster analyse --help`.' }),
  ]);
}
