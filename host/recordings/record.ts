import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { constants, deflateRawSync } from 'node:zlib';
import { version } from '../../package.json';
import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import { fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import type { Deflate } from '../../shared/recording/blocks.ts';
import { recordingId } from '../../shared/recording/recording.ts';
import { recordDrill } from '../../shared/recording/writer.ts';
import { FileAttempts } from './attempts.ts';

export interface RecordingInProgress {
  /** Call it after every tick. False once the file has failed. */
  record(): boolean;
  flush(): void;
  /** Returns why the file is incomplete, if the disk is to blame. */
  close(): Problem[];
}

const deflate: Deflate = (bytes, noisy) =>
  deflateRawSync(bytes, {
    strategy: noisy ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY,
    chunkSize: 1 << 16,
  });

export const newRecordingId = (): string => recordingId(new Date(), randomUUID());

/** Starts a new file for a drill that stands at its start. Each chunk goes straight to the system, so a kill loses only the last. */
export function startRecording(
  file: string,
  drill: Drill,
  work: Work,
  options: DrillOptions,
): Outcome<RecordingInProgress> {
  const { problems, attempt } = new FileAttempts(file);
  let descriptor = -1;
  function append(bytes: Uint8Array): void {
    if (descriptor < 0) {
      mkdirSync(dirname(file), { recursive: true });
      descriptor = openSync(file, 'wx');
    }
    writeFileSync(descriptor, bytes);
  }

  const run = { work, options, programVersion: version, startedAt: new Date().toISOString() };
  const recorder = recordDrill(drill, run, (bytes) => attempt(() => append(bytes)), deflate);
  if (problems.length > 0 && descriptor >= 0) {
    closeSync(descriptor);
    rmSync(file, { force: true });
  }
  if (problems.length > 0) return fail(problems);
  return succeed({
    record() {
      if (problems.length === 0) recorder.record();
      return problems.length === 0;
    },
    flush: () => recorder.flush(),
    close() {
      recorder.close();
      attempt(() => fsyncSync(descriptor));
      closeSync(descriptor);
      return problems;
    },
  });
}
