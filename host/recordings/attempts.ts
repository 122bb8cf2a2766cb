import type { Problem } from '../../shared/problems/problem.ts';
import { fileProblem } from '../projects/file-problem.ts';

/** The writes to one file. After the first that fails, no more are tried. */
export class FileAttempts {
  readonly problems: Problem[] = [];

  constructor(private readonly file: string) {}

  readonly attempt = (write: () => void): void => {
    try {
      if (this.problems.length === 0) write();
    } catch (fault) {
      this.problems.push(fileProblem(fault, 'write', this.file));
    }
  };
}
