import { start } from '../../drill/testing/projects.ts';
import { NO_FILES } from '../../project/files.ts';
import { valueOf } from '../../project/testing/samples.ts';
import { joined } from '../blocks.ts';
import { bytesAsSource } from '../contents.ts';
import { readRecording } from '../reader.ts';
import { recordDrill } from '../writer.ts';

/** Runs a project into a recording in memory. `dress` may add to each snapshot. */
export function recorded(project, { options = {}, files = NO_FILES, dress = (snapshot) => snapshot } = {}) {
  const drill = start(project, { ...options, files });
  const plain = drill.snapshot.bind(drill);
  const snapshots = new Map();
  drill.snapshot = () => snapshots.set(drill.ticks, dress(plain())).get(drill.ticks);
  const parts: Uint8Array[] = [];
  const run = {
    work: { project, files },
    options,
    programVersion: '0.1.0',
    startedAt: '2026-01-02T03:04:05.000Z',
  };
  const recorder = recordDrill(drill, run, (bytes) => parts.push(bytes));
  while (!drill.finished) {
    drill.step();
    recorder.record();
  }
  recorder.close();
  return { drill, bytes: joined(parts), snapshots: [...snapshots.values()] };
}

export const read = (bytes: Uint8Array) => readRecording(bytesAsSource('run.mrec', bytes));

export const opened = (bytes: Uint8Array) => valueOf(read(bytes));
