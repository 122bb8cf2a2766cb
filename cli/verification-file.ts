// The page replaces an earlier one, but never a file that `muster verify` did not write.
import { constants } from 'node:fs';
import { access, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeAtomically } from '../host/projects/atomic-write.ts';
import { errorCode, fileProblem } from '../host/projects/file-problem.ts';
import { error, type Problem } from '../shared/problems/problem.ts';
import { isVerificationPage } from '../shared/verification/report/page.ts';

const notOurs = (file: string): Problem =>
  error({
    code: 'verify.fileExists',
    subject: file,
    message: `${file} exists and is not a verification page, so it is left alone.`,
    remedy: 'Name another file with --out, or move that one away.',
    file,
  });

/** What stands in the way of writing the page, so that it can be said before the tests run. */
export async function obstaclesTo(file: string): Promise<Problem[]> {
  try {
    await access(dirname(file), constants.W_OK);
    const old = await readFile(file, 'latin1').catch((fault: unknown) => {
      if (errorCode(fault) === 'ENOENT') return '';
      throw fault;
    });
    return old === '' || isVerificationPage(old) ? [] : [notOurs(file)];
  } catch (fault) {
    return [fileProblem(fault, 'write', file)];
  }
}

export async function savePage(file: string, page: string): Promise<Problem[]> {
  const obstacles = await obstaclesTo(file);
  if (obstacles.length > 0) return obstacles;
  try {
    await writeAtomically(file, page, { replace: true });
    return [];
  } catch (fault) {
    return [fileProblem(fault, 'write', file)];
  }
}
