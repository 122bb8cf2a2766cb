import { readWork } from '../host/projects/folder.ts';
import { error, type Outcome, type Problem } from '../shared/problems/problem.ts';
import type { Work } from '../shared/project/files.ts';

/** As a folder, this word stands for the built-in district. `./demo` is an ordinary folder. */
export const DEMO = 'demo';

export const demoIsBuiltIn: Problem = error({
  code: 'project.builtIn',
  subject: DEMO,
  message: 'The word demo stands for the built-in district, which cannot be written to.',
  remedy: 'Copy it with `muster new my-town --template demo`. For a folder named demo, write ./demo.',
});

export async function openProject(folder: string): Promise<Outcome<Work>> {
  if (folder !== DEMO) return readWork(folder);
  const { createFromTemplate } = await import('../shared/templates/templates.ts');
  return createFromTemplate(DEMO);
}
