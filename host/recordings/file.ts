import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { ByteSource } from '../../shared/recording/contents.ts';
import { Damage, damaged } from '../../shared/recording/damage.ts';
import { readRecording, type Recording } from '../../shared/recording/reader.ts';
import { fileProblem } from '../projects/file-problem.ts';

/** Lends a file as it is now, and closes it again. Damage and the system's refusals come back as problems. */
export async function withSource<T>(
  file: string,
  task: (source: ByteSource) => Outcome<T> | Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  let descriptor: number | undefined;
  try {
    // Opening a pipe would otherwise wait for ever.
    const opened = (descriptor = openSync(file, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)));
    const { size } = fstatSync(opened);
    function read(offset: number, length: number): Uint8Array {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      return bytes.subarray(0, readSync(opened, bytes, 0, bytes.length, offset));
    }
    return await task({ name: file, size, read });
  } catch (fault) {
    return fail([fault instanceof Damage ? damaged(file, fault.message) : fileProblem(fault, 'read', file)]);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The way to read a recording in Node. It is good only until `task` has ended. */
export const withRecording = <T>(
  file: string,
  task: (recording: Recording) => T | Promise<T>,
): Promise<Outcome<T>> =>
  withSource(file, async (source) => {
    const read = readRecording(source);
    return read.ok ? succeed(await task(read.value)) : read;
  });
