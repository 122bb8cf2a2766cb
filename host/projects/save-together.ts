// Saves a project's files all or not at all. Everything that needs room on the disk is done in a folder of
// drafts, and one rename then makes that the pending save.
import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, mkdir, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { fileKey, type FileChanges, type FileEntry, type FileStamps } from '../../shared/project/files.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import { renamePatiently, syncFolder, writeAtomically, writeToDisk } from './atomic-write.ts';
import { confine } from './confine.ts';
import { errorCode, fileProblem } from './file-problem.ts';
import { isRunning } from './is-running.ts';
import {
  bytesAt,
  carryOut,
  finishPendingSave,
  forgetPlan,
  holdsAnother,
  PENDING,
  type Plan,
} from './pending-save.ts';
import { stampOf } from './stamps.ts';

export interface Saving {
  /** Whether a project that is in the folder may be replaced. */
  replace: boolean;
  /** Keeps a copy of the project.json that is replaced. */
  keepOld?: boolean;
  files?: FileChanges;
}

/** What is needed to take a write back. */
interface Swap {
  place: string;
  draft: string;
  old: Uint8Array | null;
  bytes: Uint8Array;
}

const NO_CHANGES: FileChanges = { added: [], changed: [], removed: [] };
const DRAFTS = /^\.saving-(\d+)-[\da-f-]{36}$/;
/** Other saves that one will wait for. */
const TURNS = 8;

export const projectExists = (folder: string): Outcome<never> =>
  fail([
    error({
      code: 'project.exists',
      subject: folder,
      message: `${folder} already holds a project.`,
      remedy: 'Choose another folder, or move that project away first.',
    }),
  ]);

async function placeBeside(folder: string, path: string): Promise<Outcome<string>> {
  const place = await confine(folder, path);
  if (!place.ok) return place;
  const names = [path, relative(folder, place.value)].map((name) => fileKey(name).toLowerCase());
  if (!names.some((name) => name === PROJECT_FILE || name.startsWith(PENDING))) return place;
  const message = `A rule file, layer or script cannot be called ${path}.`;
  return fail([error({ code: 'project.reservedName', subject: path, message, remedy: 'Rename it.' })]);
}

const draftsIn = (folder: string): string => join(folder, `${PENDING}-${process.pid}-${randomUUID()}`);

/** Drafts of saves that died before they counted. They are renamed first, in case one lives on another machine. */
async function sweep(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const pid = DRAFTS.exec(name)?.[1];
    if (pid === undefined || isRunning(Number(pid))) continue;
    const doomed = draftsIn(folder);
    await rename(join(folder, name), doomed);
    await rm(doomed, { recursive: true, force: true });
  }
}

/** Returns the file as it is now. */
async function draftFor(place: string, draft: string, bytes: Uint8Array): Promise<Uint8Array | null> {
  const found = await stat(place).catch((fault: unknown) => {
    if (errorCode(fault) !== 'ENOENT') throw fault;
  });
  if (found?.isDirectory()) throw Object.assign(new Error(place), { code: 'EISDIR' });
  // Renaming needs no right to the file itself, and would override its being read-only.
  if (found) await access(place, constants.W_OK);
  await writeToDisk(draft, bytes, found ? found.mode & 0o777 : undefined);
  return bytesAt(place);
}

/** A folder cannot be renamed onto one that holds files, so only one save is pending at a time. */
async function commit(folder: string, drafts: string): Promise<Outcome<null>> {
  await syncFolder(drafts);
  for (let turn = 1; ; turn++) {
    try {
      await renamePatiently(drafts, join(folder, PENDING));
      await syncFolder(folder);
      return succeed(null);
    } catch (fault) {
      if (turn === TURNS) throw fault;
      const finished = await finishPendingSave(folder);
      if (!finished.ok) return finished;
    }
  }
}

/** Each draft is back before its old file is, so that the save can still be finished if this is cut short. */
async function takeBack(folder: string, swaps: Swap[]): Promise<void> {
  for (const { place, draft, old, bytes } of swaps) {
    if (await stat(join(folder, PENDING, draft)).catch(() => null)) continue;
    await writeAtomically(join(folder, PENDING, draft), bytes, { replace: true });
    await (old ? writeAtomically(place, old, { replace: true }) : rm(place));
  }
}

/** Returns the stamps of what it wrote. The folder must exist, and have no pending save. */
export async function saveTogether(
  given: string,
  text: string,
  { replace, keepOld = false, files = NO_CHANGES }: Saving,
): Promise<Outcome<FileStamps>> {
  const folder = await realpath(given);
  const id = randomUUID();
  const planName = `${id}.json`;
  const plan: Plan = { format: 1, first: !replace, writes: [], removals: [] };
  const swaps: Swap[] = [];
  const drafts = draftsIn(folder);
  // Last, so that even other programs never find it naming a file that is not there.
  const project: FileEntry = { path: PROJECT_FILE, bytes: new TextEncoder().encode(text) };
  const ours = new Set([...files.changed, ...(keepOld ? [] : [project])]);

  await sweep(folder).catch(() => {});
  await mkdir(drafts);
  try {
    for (const entry of [...files.added, ...files.changed, project]) {
      const { path, bytes } = entry;
      const place = await (entry === project ? confine : placeBeside)(folder, path);
      if (!place.ok) return place;
      const draft = `${id}-${swaps.length}`;
      try {
        const old = await draftFor(place.value, join(drafts, draft), bytes);
        swaps.push({ place: place.value, draft, old, bytes });
        plan.writes.push({
          path,
          draft,
          was: old && ours.has(entry) ? stampOf(old) : null,
          now: stampOf(bytes),
        });
      } catch (fault) {
        return fail([fileProblem(fault, 'write', place.value)]);
      }
    }
    for (const path of files.removed) {
      const place = await placeBeside(folder, path);
      const old = place.ok ? await bytesAt(place.value).catch(() => null) : null;
      if (old) plan.removals.push({ path, was: stampOf(old) });
    }
    await writeToDisk(join(drafts, planName), JSON.stringify(plan), undefined);
    const committed = await commit(folder, drafts);
    if (!committed.ok) return committed;
  } finally {
    await rm(drafts, { recursive: true, force: true }).catch(() => {});
  }

  const done = await carryOut(folder, planName, plan);
  if (!done.ok) {
    // If not even this works, the save stays pending, and is finished once the disk allows.
    await takeBack(folder, swaps)
      .then(() => forgetPlan(folder, planName, plan))
      .catch(() => {});
    return done;
  }
  if (plan.first && (await holdsAnother(folder, plan))) return projectExists(given);
  return succeed(
    plan.writes.map(({ path, now }) => ({ path: fileKey(path), stamp: now })),
    done.problems,
  );
}
