// The package's entry for scripts. `api.d.ts` is its contract, and each export here is checked against it.
import { startDrill as startInNode } from '../host/drills/start.ts';
import { readWork } from '../host/projects/folder.ts';
import type { WalkerModel } from '../shared/crowd/walker.ts';
import { WALKERS } from '../shared/crowd/walkers.ts';
import { TICKS_PER_SECOND, type Drill } from '../shared/drill/drill.ts';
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

export const openProject: typeof Api.openProject = async (folder) =>
  projectOf(folder === 'demo' ? createFromTemplate(folder) : await readWork(folder));

export const createProject: typeof Api.createProject = (json, files = {}) => {
  const checked = validateProject(json);
  const held = new Map(Object.entries(files).map(([path, bytes]) => [fileKey(path), bytes]));
  return projectOf(succeed({ project: valueOf(checked), files: held }, checked.problems));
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
  const work = works.get(project);
  if (!work)
    throw misuse(
      'project',
      'That is not a project.',
      'Pass what `await openProject` or `createProject` returned.',
    );
  const parsed = optionsSchema.safeParse(given);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw misuse(
      'options',
      `The options are wrong${path.length > 0 ? ` at "${path.join('.')}"` : ''}: ${message}.`,
      'They are as the flags of `muster run`.',
    );
  }
  const { threads, ...options } = parsed.data;
  return wrap(valueOf(await startInNode(work, options, { threads, walkers: [...ownWalkers.values()] })));
};
