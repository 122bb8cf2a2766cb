// The recordings of a project folder.
import { readdir, rm } from 'node:fs/promises';
import type { DrillOptions } from '../../shared/drill/result.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { readContents } from '../../shared/recording/contents.ts';
import { isFreshFor } from '../../shared/recording/inputs.ts';
import { RECORDING_EXTENSION, type Listing, type StoredRecording } from '../../shared/recording/recording.ts';
import { confine } from '../projects/confine.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { withSource } from './file.ts';

const RECORDINGS = 'recordings';

/** Where a recording is, or is to be. */
export async function recordingFile(folder: string, id: string): Promise<Outcome<string>> {
  if (!/[/\\]/.test(id)) return confine(folder, `${RECORDINGS}/${id}${RECORDING_EXTENSION}`);
  const message = `"${id}" is not the id of a recording.`;
  return fail([
    error({
      code: 'recording.badId',
      subject: id,
      message,
      remedy: 'Choose one from the list of recordings.',
    }),
  ]);
}

export async function recordingIds(folder: string): Promise<string[]> {
  const place = await confine(folder, RECORDINGS);
  const names = place.ok ? await readdir(place.value).catch(() => []) : [];
  return names
    .filter((name) => name.endsWith(RECORDING_EXTENSION) && !name.startsWith('.'))
    .map((name) => name.slice(0, -RECORDING_EXTENSION.length));
}

export const newestFirst = (a: StoredRecording, b: StoredRecording): number =>
  Date.parse(b.startedAt) - Date.parse(a.startedAt);

export async function listRecordings(folder: string): Promise<Listing> {
  const listing: Listing = { recordings: [], unreadable: [] };
  for (const id of await recordingIds(folder)) {
    const file = await recordingFile(folder, id);
    const read = file.ok ? await withSource(file.value, readContents) : file;
    if (read.ok) listing.recordings.push({ ...read.value.summary, id });
    else listing.unreadable.push({ id, problem: read.problems[0] });
  }
  listing.recordings.sort(newestFirst);
  return listing;
}

/** The file of the newest finished recording of this very run, with the project as it is now; null if there is none. */
export async function newestFreshRecording(
  folder: string,
  work: Work,
  options: DrillOptions,
): Promise<string | null> {
  const { recordings } = await listRecordings(folder);
  const fresh = recordings.find((recording) => isFreshFor(recording, work, options));
  const file = fresh && (await recordingFile(folder, fresh.id));
  return file?.ok ? file.value : null;
}

export async function deleteRecording(folder: string, id: string): Promise<Outcome<null>> {
  const file = await recordingFile(folder, id);
  if (!file.ok) return file;
  try {
    await rm(file.value, { force: true });
    return succeed(null);
  } catch (fault) {
    return fail([fileProblem(fault, 'write', file.value)]);
  }
}
