// The package's entry for scripts. `api.d.ts` is its contract, and each export here is checked against it.
import { startDrill as startInNode } from '../host/drills/start.ts';
import { readWork } from '../host/projects/folder.ts';
import { readTrackFile } from '../host/tracks/files.ts';
import type { WalkerModel } from '../shared/crowd/walker.ts';
import { WALKERS } from '../shared/crowd/walkers.ts';
import { TICKS_PER_SECOND, type Drill } from '../shared/drill/drill.ts';
import { chooseScenario } from '../shared/drill/settings.ts';
import type { Tracks } from '../shared/formats/trajectories/tracks.ts';
import { rerun as rerunTracks } from '../shared/learning/rerun/rerun.ts';
import { score as scoreTracks } from '../shared/learning/scoring/score.ts';
import { error, hasErrors, succeed, type Outcome } from '../shared/problems/problem.ts';
import { fileKey, type Work } from '../shared/project/files.ts';
import { validateProject } from '../shared/project/parse.ts';
import { z } from '../shared/project/zod.ts';
import { createFromTemplate } from '../shared/templates/templates.ts';
import type * as Api from './api.d.ts';
import { modelOf } from './own-walker.ts';

export const MusterError: typeof Api.MusterError = class extends Error {
  override name = 'MusterError';

  constructor(readonly problems: Api.Problem[]) {
    super(
      problems
        .flatMap(({ severity, message, remedy }) => (severity === 'error' ? `${message} ${remedy}` : []))
        .join('\n'),
    );
  }
};

const works = new WeakMap<Api.Project, Work>();
const readings = new WeakMap<Api.Tracks, { name: string; tracks: Tracks }>();
const ownWalkers = new Map<string, WalkerModel>();

const misuse = (subject: string, message: string, remedy: string): Error =>
  new MusterError([error({ code: 'library.usage', subject, message, remedy })]);

function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok || hasErrors(outcome.problems)) throw new MusterError(outcome.problems);
  return outcome.value;
}

function projectOf(opened: Outcome<Work>): Api.Project {
  const work = valueOf(opened);
  const project = {
    name: work.project.name,
    scenarios: work.project.scenarios.map(({ id }) => id),
    warnings: opened.problems,
  };
  works.set(project, work);
  return project;
}

function workOf(project: Api.Project): Work {
  const work = works.get(project);
  if (work) return work;
  throw misuse(
    'project',
    'That is not a project.',
    'Pass what `await openProject` or `createProject` returned.',
  );
}

function checked<T>(schema: z.ZodType<T>, given: unknown, command: string): T {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw misuse(
    'options',
    `The options are wrong${path.length > 0 ? ` at "${path.join('.')}"` : ''}: ${message}.`,
    `They are as the flags of \`muster ${command}\`.`,
  );
}

export const openProject: typeof Api.openProject = async (folder) =>
  projectOf(folder === 'demo' ? createFromTemplate(folder) : await readWork(folder));

export const createProject: typeof Api.createProject = (json, files = {}) => {
  const valid = validateProject(json);
  const held = new Map(Object.entries(files).map(([path, bytes]) => [fileKey(path), bytes]));
  return projectOf(succeed({ project: valueOf(valid), files: held }, valid.problems));
};

export const registerWalker: typeof Api.registerWalker = (walker) => {
  if (WALKERS.some(({ name }) => name === walker.name)) {
    throw misuse(walker.name, `"${walker.name}" is a built-in walker.`, 'Give yours another name.');
  }
  ownWalkers.set(walker.name, modelOf(walker));
};

// Strict, as an option that was silently dropped would give the numbers of another drill.
const optionsSchema = z.strictObject({
  scenario: z.string().optional(),
  people: z.int().min(0).optional(),
  seed: z.int().optional(),
  until: z.number().min(0).optional(),
  preset: z.enum(['measured', 'design']).optional(),
  walker: z.string().optional(),
  router: z.string().optional(),
  threads: z.int().min(1).max(256).optional(),
}) satisfies z.ZodType<Api.DrillOptions>;

const wrap = (drill: Drill): Api.Drill => ({
  get seconds() {
    return drill.seconds;
  },
  get finished() {
    return drill.finished;
  },
  step(seconds = 1 / TICKS_PER_SECOND) {
    if (drill.finished) return;
    for (let ticks = Math.round(seconds * TICKS_PER_SECOND); ticks > 0 && !drill.finished; ticks--)
      drill.step();
    if (!drill.finished) return;
    drill.dispose();
    // A callback that failed has stopped it.
    const { problems } = drill.result();
    if (hasErrors(problems)) throw new MusterError(problems);
  },
  positions() {
    const positions: Api.Position[] = [];
    drill.forEachPerson((id, x, y) => positions.push({ id, x, y }));
    return positions;
  },
  headCount: () => drill.headCount(),
  result: () => drill.result(),
  dispose: () => drill.dispose(),
});

export const startDrill: typeof Api.startDrill = async (project, given = {}) => {
  const work = workOf(project);
  const { threads, ...options } = checked(optionsSchema, given, 'run');
  return wrap(valueOf(await startInNode(work, options, { threads, walkers: [...ownWalkers.values()] })));
};

const trackOptionsSchema = z.strictObject({
  units: z.enum(['m', 'cm', 'mm']).optional(),
  frameRate: z.number().min(0.1).max(1000).optional(),
  layout: z.enum(['petrack', 'ucy', 'obsmat']).optional(),
  groups: z.string().optional(),
}) satisfies z.ZodType<Api.TrackOptions>;

export const readTracks: typeof Api.readTracks = async (name, given = {}) => {
  const read = await readTrackFile(name, checked(trackOptionsSchema, given, 'score'));
  const tracks = valueOf(read);
  const [from, to] = tracks.seconds;
  const handle = { people: tracks.measurements.paths.length, seconds: to - from, warnings: read.problems };
  readings.set(handle, { name, tracks });
  return handle;
};

function readingOf(tracks: Api.Tracks): { name: string; tracks: Tracks } {
  const reading = readings.get(tracks);
  if (reading) return reading;
  throw misuse('tracks', 'Those are not tracks.', 'Pass what `await readTracks` returned.');
}

const trialSchema = z.strictObject({
  walkers: z.array(z.string()).min(1).optional(),
  scenario: z.string().optional(),
});

export const rerun: typeof Api.rerun = async (project, tracks, given = {}) => {
  const options = checked(trialSchema.extend({ seed: z.int().optional() }), given, 'rerun');
  const ran = await rerunTracks(readingOf(tracks), workOf(project), options, {
    start: startInNode,
    own: [...ownWalkers.values()],
  });
  return { ...valueOf(ran), problems: ran.problems };
};

export const score: typeof Api.score = (project, tracks, given = {}) => {
  const options = checked(
    trialSchema.extend({ freeSpeed: z.number().min(0.1).max(3).optional() }),
    given,
    'score',
  );
  const [work, { name, tracks: read }] = [workOf(project), readingOf(tracks)];
  const scenario = valueOf(chooseScenario(work.project, { scenario: options.scenario }));
  const candidate = { work, scenario, walkers: [...ownWalkers.values()] };
  const scored = scoreTracks({ name, measurements: read.measurements }, candidate, options);
  return { ...valueOf(scored), problems: scored.problems };
};
