import { error, fail, succeed, warning, type Outcome, type Problem } from '../problems/problem.ts';

/** Thrown where a recording's bytes make no sense. Its message completes "… is damaged:". */
export class Damage extends Error {}

export const damaged = (file: string, cause: string): Problem =>
  error({
    code: 'recording.damaged',
    subject: file,
    file,
    message: `The recording ${file} is damaged: ${cause}.`,
    remedy: 'Restore it from a copy, or delete it and run the drill again.',
  });

export const unfinished = (file: string, seconds: number): Problem =>
  warning({
    code: 'recording.unfinished',
    subject: file,
    message: `The recording is unfinished, so its figures cover only the first ${seconds} s of the drill.`,
    remedy: 'Run the drill to its end.',
  });

/** Frames are checked only as they are read, so whatever reads them runs inside this. */
export function unlessDamaged<T>(file: string, read: () => T): Outcome<T> {
  try {
    return succeed(read());
  } catch (fault) {
    if (!(fault instanceof Damage)) throw fault;
    return fail([damaged(file, fault.message)]);
  }
}

/** Runs a parser, and takes whatever it throws for damage. */
export function parsing<T>(what: string, parse: () => T): T {
  try {
    return parse();
  } catch (fault) {
    throw fault instanceof Damage ? fault : new Damage(`its ${what} cannot be read`);
  }
}
