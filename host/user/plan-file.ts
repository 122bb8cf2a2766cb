import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import type { PlanFile } from '../../shared/importing/types.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { MAX_MESSAGE_BYTES } from '../../shared/protocol/messages.ts';
import { fileProblem } from '../projects/file-problem.ts';

/** Reads a plan that the user picked, for the page. */
export async function readPickedPlan(file: string): Promise<Outcome<PlanFile>> {
  const name = path.basename(file);
  try {
    if ((await stat(file)).size < MAX_MESSAGE_BYTES) {
      return succeed({ name, bytes: new Uint8Array(await readFile(file)) });
    }
  } catch (fault) {
    return fail([fileProblem(fault, 'read', file)]);
  }
  const message = `${name} is larger than the ${MAX_MESSAGE_BYTES >> 20} MB that the studio takes.`;
  return fail([error({ code: 'file.tooLarge', subject: name, message, remedy: 'Export a smaller area.' })]);
}
