// A page replaces an earlier one of its kind, but never a file that its command did not write.
import { constants } from 'node:fs';
import { access, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeAtomically } from '../host/projects/atomic-write.ts';
import { errorCode, fileProblem } from '../host/projects/file-problem.ts';
import { error, type Problem } from '../shared/problems/problem.ts';

export interface PageKind {
  /** The code of the refusal to replace another file. */
  code: string;
  name: string;
  isOne(text: string): boolean;
}

const notOurs = (file: string, { code, name }: PageKind): Problem =>
  error({
    code,
    subject: file,
    message: `${file} exists and is not a ${name}, so it is left alone.`,
    remedy: 'Name another file with --out, or move that one away.',
    file,
  });

/** What stands in the way of writing the page, so that it can be said before anything runs. */
export async function obstaclesTo(file: string, kind: PageKind): Promise<Problem[]> {
  try {
    await access(dirname(file), constants.W_OK);
    const old = await readFile(file, 'latin1').catch((fault: unknown) => {
      if (errorCode(fault) === 'ENOENT') return '';
      throw fault;
    });
    return old === '' || kind.isOne(old) ? [] : [notOurs(file, kind)];
  } catch (fault) {
    return [fileProblem(fault, 'write', file)];
  }
}

export async function savePage(file: string, page: string | Uint8Array, kind: PageKind): Promise<Problem[]> {
  const obstacles = await obstaclesTo(file, kind);
  if (obstacles.length > 0) return obstacles;
  try {
    await writeAtomically(file, page, { replace: true });
    return [];
  } catch (fault) {
    return [fileProblem(fault, 'write', file)];
  }
}
