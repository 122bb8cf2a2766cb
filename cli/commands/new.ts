import { basename, resolve } from 'node:path';
import { writeProject } from '../../host/projects/folder.ts';
import { entriesOf } from '../../shared/project/files.ts';
import { createFromTemplate } from '../../shared/templates/templates.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn } from '../open-project.ts';

export async function newProject(folder: string, template: string): Promise<Answer> {
  if (folder === DEMO) return refusal([demoIsBuiltIn]);
  const made = createFromTemplate(template);
  if (!made.ok) return refusal(made.problems);

  const { project } = made.value;
  const name = template === 'empty' ? basename(resolve(folder)) : project.name;
  const files = { added: entriesOf(made.value.files), changed: [], removed: [] };
  const saved = await writeProject(folder, { ...project, name }, { replace: false, files });
  if (!saved.ok) return refusal(saved.problems);
  return {
    status: STATUS.done,
    fields: { folder: resolve(folder), name, template },
    summary: [`Created ${folder} from the template ${template}.`],
    problems: [...made.problems, ...saved.problems],
  };
}
