import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { HandlersOf } from '../../shared/protocol/methods.ts';
import type { RecordingMethods, ShelvedRecording } from '../../shared/protocol/recordings.ts';
import type { Deliveries } from '../delivery/deliveries.ts';
import type { Task } from '../jobs/messages.ts';
import type { PageJobs } from '../session/jobs.ts';
import { withRecording, withSource } from './file.ts';
import { deleteRecording } from './folder.ts';
import type { Shelves } from './shelves.ts';

export function recordingHandlers(
  shelves: Shelves,
  jobs: PageJobs,
  deliveries: Deliveries,
): HandlersOf<RecordingMethods> {
  async function onFile<T>(
    recording: ShelvedRecording,
    task: (file: string) => Outcome<T> | Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const file = await shelves.fileOf(recording);
    return file.ok ? task(file.value) : file;
  }
  const analysis: Task = { kind: 'analysis', file: '' };

  return {
    'recording.list': ({ shelf }) => shelves.list(shelf).then(succeed),
    'recording.open': (recording) =>
      onFile(recording, (file) =>
        withRecording(file, (read) => ({ outline: read.outline(), project: read.work.project })),
      ),
    'recording.chunk': ({ offset, length, ...recording }) =>
      onFile(recording, (file) => withSource(file, (source) => succeed(source.read(offset, length)))),
    'recording.delete': async (recording) => {
      const folder = await shelves.folderOf(recording);
      return folder.ok ? deleteRecording(folder.value, recording.id) : succeed(null);
    },
    'recording.keep': (params) => shelves.keep(params),
    'recording.discard': ({ draft }) => shelves.discard(draft).then(() => succeed(null)),
    'recording.analyse': ({ job, ...recording }) =>
      jobs.run(
        job,
        analysis,
        onFile(recording, (file) => succeed({ ...analysis, file })),
      ),
    'recording.export': ({ job, ticket, output: name, ...recording }) =>
      deliveries.fill(ticket, (draft) =>
        onFile(recording, (file) => jobs.run(job, { kind: 'analysis', file, output: { name, file: draft } })),
      ),
  };
}
