// A save counts from the moment that its drafts and their plan lie in `.saving`. Putting them in place can
// be repeated, and shared between processes, so whoever comes to the folder next finishes it.
import { lstat, mkdir, readdir, readFile, rename, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join, parse, relative } from 'node:path';
import { z } from 'zod';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import { renamePatiently, syncFolder, writeAtomically } from './atomic-write.ts';
import { confine } from './confine.ts';
import { fileProblem } from './file-problem.ts';
import { stampOf } from './stamps.ts';

export const PENDING = '.saving';

/** Drafts without a plan, and what file managers leave in folders. */
const LITTER = /[\da-f-]{36}|^(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

const planSchema = z.object({
  format: z.literal(1),
  /** The save is void if the folder has got another project meanwhile. */
  first: z.boolean(),
  /** In order. A file whose stamp is neither `was` nor `now` is somebody else's, and a copy of it is kept. */
  writes: z.array(
    z.object({
      path: z.string(),
      draft: z.string().regex(/^[\w-]+$/),
      was: z.string().nullable(),
      now: z.string(),
    }),
  ),
  removals: z.array(z.object({ path: z.string(), was: z.string() })),
});

export type Plan = z.infer<typeof planSchema>;

/** Null unless it is an ordinary file: a pipe or a device would never end. */
export async function bytesAt(file: string): Promise<Uint8Array | null> {
  return (await stat(file).catch(() => null))?.isFile() ? readFile(file) : null;
}

async function keepAside(file: string, bytes: Uint8Array, path: string): Promise<Problem> {
  const { dir, name, ext } = parse(file);
  for (let number = 1; ; number++) {
    const aside = join(dir, `${name}.old-${number}${ext}`);
    if (await lstat(aside).catch(() => null)) continue;
    if (!(await writeAtomically(aside, bytes, { replace: false }))) continue;
    return warning({
      code: 'project.fileMovedAside',
      subject: path,
      message: `The folder already held another ${path}. That one is now ${aside}.`,
      remedy: 'Delete it if you no longer need it.',
    });
  }
}

const isDraft = async (file: string): Promise<boolean> =>
  (await lstat(file).catch(() => null))?.isFile() ?? false;

async function putInPlace(folder: string, write: Plan['writes'][number]): Promise<Outcome<null>> {
  const draft = join(folder, PENDING, write.draft);
  const place = await confine(folder, write.path);
  if (!place.ok) return place;
  try {
    const old = await bytesAt(place.value);
    if (!(await isDraft(draft))) return succeed(null);
    const isForeign = old && ![write.was, write.now].includes(stampOf(old));
    const problems = isForeign ? [await keepAside(place.value, old, write.path)] : [];
    await mkdir(dirname(place.value), { recursive: true });
    await renamePatiently(draft, place.value).catch(async (fault: unknown) => {
      if (await isDraft(draft)) throw fault;
    });
    await syncFolder(dirname(place.value));
    return succeed(null, problems);
  } catch (fault) {
    return fail([fileProblem(fault, 'write', place.value)]);
  }
}

const inodeOf = async (file: string): Promise<bigint | undefined> =>
  (await stat(file, { bigint: true }).catch(() => undefined))?.ino;

async function remove(folder: string, { path, was }: Plan['removals'][number], plan: Plan): Promise<void> {
  const place = await confine(folder, path);
  if (!place.ok || relative(folder, place.value).toLowerCase() === PROJECT_FILE) return;
  const twin = plan.writes.find((write) => write.path.toLowerCase() === path.toLowerCase());
  const twinPlace = twin && (await confine(folder, twin.path));
  // On Windows and macOS, a name that differs only in case is the file that has just been written.
  if (twinPlace?.ok && (await inodeOf(twinPlace.value)) === (await inodeOf(place.value))) {
    return rename(place.value, twinPlace.value);
  }
  const bytes = await bytesAt(place.value);
  if (bytes && stampOf(bytes) === was) await rm(place.value, { force: true });
}

/** Whether the plan's project is not the one that the folder has, if it has any. */
export async function holdsAnother(folder: string, plan: Plan): Promise<boolean> {
  const place = await confine(folder, PROJECT_FILE);
  const there = place.ok ? await bytesAt(place.value) : null;
  return there !== null && stampOf(there) !== plan.writes.at(-1)?.now;
}

/** The plan goes first, so that it is never found with only some of its drafts. */
export async function forgetPlan(folder: string, name: string, plan: Plan): Promise<void> {
  await rm(join(folder, PENDING, name), { force: true });
  for (const { draft } of plan.writes) await rm(join(folder, PENDING, draft), { force: true });
  await rmdir(join(folder, PENDING)).catch(() => {});
}

/** After a failure the plan stays, to be taken up again. */
export async function carryOut(folder: string, name: string, plan: Plan): Promise<Outcome<null>> {
  const problems: Problem[] = [];
  if (!plan.first || !(await holdsAnother(folder, plan))) {
    for (const write of plan.writes) {
      const placed = await putInPlace(folder, write);
      if (!placed.ok) return placed;
      problems.push(...placed.problems);
    }
    // A file that will not go does no harm.
    for (const removal of plan.removals) await remove(folder, removal, plan).catch(() => {});
  }
  await forgetPlan(folder, name, plan).catch(() => {});
  return succeed(null, problems);
}

async function pendingNames(folder: string): Promise<string[] | null> {
  const isFolder = (await lstat(join(folder, PENDING)).catch(() => null))?.isDirectory();
  return isFolder ? readdir(join(folder, PENDING)).catch(() => null) : null;
}

const isPlanName = (name: string): boolean => /^[\w-]+\.json$/.test(name);

export const hasPendingSave = async (folder: string): Promise<boolean> =>
  (await pendingNames(folder))?.some(isPlanName) ?? false;

const unfinished = (folder: string, cause: string, remedy: string): Outcome<never> =>
  fail([
    error({
      code: 'project.unfinishedSave',
      subject: folder,
      message: `A save in ${folder} was cut short, and cannot be finished. ${cause}`,
      remedy,
    }),
  ]);

function parsePlan(bytes: Uint8Array): Plan | undefined {
  try {
    return planSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}

/** Finishes a save that was cut short, if there is one. It fails rather than let half a project be read. */
export async function finishPendingSave(folder: string): Promise<Outcome<null>> {
  const pending = join(folder, PENDING);
  const names = await pendingNames(folder);
  if (names === null) return succeed(null);
  const name = names.find(isPlanName);
  if (name === undefined) {
    for (const left of names.filter((other) => LITTER.test(other)))
      await rm(join(pending, left), { force: true }).catch(() => {});
    await rmdir(pending).catch(() => {});
    return succeed(null);
  }
  try {
    const bytes = await bytesAt(join(pending, name));
    if (bytes === null) return succeed(null);
    const plan = parsePlan(bytes);
    if (!plan) {
      const remedy = `Open it in the newest Muster, or move ${pending} away and check the project's files.`;
      return unfinished(folder, 'Its plan is damaged, or of a newer format.', remedy);
    }
    const done = await carryOut(folder, name, plan);
    if (done.ok) return done;
    const [{ message, remedy }] = done.problems;
    return unfinished(
      folder,
      message,
      `${remedy} Or copy the whole folder, with ${PENDING}, and open the copy.`,
    );
  } catch (fault) {
    // Another process may have finished it meanwhile.
    return (await isDraft(join(pending, name))) ? fail([fileProblem(fault, 'read', pending)]) : succeed(null);
  }
}
