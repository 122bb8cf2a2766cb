import { lstat, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { KEEP_INSIDE, segmentsOf, whyNotInside } from '../../shared/project/checks/file-paths.ts';
import { quote } from '../../shared/project/field-path.ts';
import { isBelow, isSamePath } from '../files/paths.ts';
import { fileProblem } from './file-problem.ts';

const outside = (path: string, reason: string): Outcome<never> =>
  fail([
    error({
      code: 'project.pathOutside',
      subject: path,
      message: `Only files inside the project folder can be used, but ${quote(path)} ${reason}.`,
      remedy: KEEP_INSIDE,
    }),
  ]);

/**
 * The real place of `path` inside `folder`, where a file need not exist yet. Refuses whatever would leave
 * the folder, by its spelling or through a link. Every path that a project or a client names goes through here.
 */
export async function confine(folder: string, path: string): Promise<Outcome<string>> {
  const reason = whyNotInside(path);
  if (reason !== null) return outside(path, reason);
  try {
    const root = await realpath(folder);
    let place = root;
    for (const segment of segmentsOf(path)) {
      place = join(place, segment);
      const entry = await lstat(place).catch(() => undefined);
      if (!entry?.isSymbolicLink()) continue;
      const target = await realpath(place).catch(() => undefined);
      if (target === undefined) return outside(path, 'follows a broken link');
      if (!isSamePath(root, target) && !isBelow(root, target))
        return outside(path, 'follows a link that leads out of it');
      place = target;
    }
    return succeed(place);
  } catch (fault) {
    return fail([fileProblem(fault, 'read', folder)]);
  }
}
