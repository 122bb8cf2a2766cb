import {
  deleteRecording,
  listRecordings,
  recordingFile,
  recordingIds,
} from '../../host/recordings/folder.ts';
import { error, type Problem } from '../../shared/problems/problem.ts';
import { isStale } from '../../shared/recording/inputs.ts';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn, openProject } from '../open-project.ts';
import { counted, duration, figure, table } from '../output/terminal-text.ts';

const unknown = (id: string): Problem =>
  error({
    code: 'recording.unknown',
    subject: id,
    message: `The project has no recording "${id}", so nothing was deleted.`,
    remedy: 'List them with `muster recordings DIR`.',
  });

const describe = (
  { scenario, seed, people, result, seconds, bytes, measured, title }: StoredRecording,
  stale: boolean,
): string =>
  [
    measured ? title : `${scenario}, seed ${seed}`,
    counted(people, 'person', 'people'),
    `${measured ? 'measured for' : `${result?.status ?? 'UNFINISHED'} at`} ${duration(result?.clearanceSeconds ?? seconds)}`,
    `${figure(bytes / 1e6, 2)} MB`,
    ...(stale ? ['STALE'] : []),
  ].join(', ');

export async function recordings(folder: string, doomed: string[]): Promise<Answer> {
  if (folder === DEMO) return refusal([demoIsBuiltIn]);
  const opened = await openProject(folder);
  if (!opened.ok) return refusal(opened.problems);
  const ids = await recordingIds(folder);
  const missing = doomed.filter((id) => !ids.includes(id));
  if (missing.length > 0) return refusal(missing.map(unknown));
  for (const id of doomed) {
    const deleted = await deleteRecording(folder, id);
    if (!deleted.ok) return refusal(deleted.problems);
  }

  const listing = await listRecordings(folder);
  const listed = await Promise.all(
    listing.recordings.map(async (recording) => {
      const file = await recordingFile(folder, recording.id);
      const stale = isStale(recording, opened.value);
      return {
        ...recording,
        file: file.ok ? file.value : null,
        finished: recording.result !== null || recording.measured !== undefined,
        stale,
      };
    }),
  );
  return {
    status: STATUS.done,
    fields: { recordings: listed },
    summary:
      listed.length === 0
        ? ['No recordings. Make one with `muster run DIR --record`.']
        : [
            `${counted(listed.length, 'recording')}, newest first:`,
            ...table(listed.map((one) => [one.id, describe(one, one.stale)])),
          ],
    problems: listing.unreadable.map(({ problem }) => ({ ...problem, severity: 'warning' })),
  };
}
