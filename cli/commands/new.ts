import { basename, resolve } from 'node:path';
import { writeProject } from '../../host/projects/folder.ts';
import { createFromTemplate } from '../../shared/templates/templates.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn } from '../open-project.ts';

export async function newProject(folder: string, template: string): Promise<Answer> {
  if (folder === DEMO) return refusal([demoIsBuiltIn]);
  const made = createFromTemplate(template);
  if (!made.ok) return refusal(made.problems);

  const name = template === 'empty' ? basename(resolve(folder)) : made.value.name;
  const saved = await writeProject(folder, { ...made.value, name }, { replace: false });
  if (!saved.ok) return refusal(saved.problems);
  return {
    status: STATUS.done,
    fields: { folder: resolve(folder), name, template },
    summary: [`Created ${folder} from the template ${template}.`],
    problems: made.problems,
  };
}
