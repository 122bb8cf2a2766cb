import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { fileProblem } from '../../host/projects/file-problem.ts';
import { holdsProject, readProject, writeProject } from '../../host/projects/folder.ts';
import { summariseSite } from '../../shared/city/summary.ts';
import { additionsInWords } from '../../shared/importing/additions.ts';
import { importPlan } from '../../shared/importing/import-plan.ts';
import type { ImportedPlan, ImportOptions, PlanFile } from '../../shared/importing/types.ts';
import { fail, hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { checkProject } from '../../shared/project/check.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn } from '../open-project.ts';
import { progressDisplay } from '../output/progress.ts';
import { siteLines } from '../output/site-lines.ts';
import { counted, table } from '../output/terminal-text.ts';

export interface ImportFlags extends Omit<ImportOptions, 'layers'> {
  into: string;
  layer?: ImportOptions['layers'];
}

async function readPlan(file: string): Promise<Outcome<PlanFile>> {
  try {
    return succeed({ name: basename(file), bytes: await readFile(file) });
  } catch (fault) {
    return fail([fileProblem(fault, 'read', file)]);
  }
}

function additionLines({ added, layers, revised }: ImportedPlan): string[] {
  return [
    `Added ${additionsInWords(added).join(', ') || 'nothing'}.`,
    ...(revised
      ? [
          `Of what it gave before, ${revised.unchanged} unchanged, ${revised.changed} changed, ${revised.removed} removed.`,
        ]
      : []),
    ...table(layers.map(({ name, role, shapes }) => [name, `${role}, ${counted(shapes, 'shape')}`])),
  ];
}

/** Writes nothing unless all went well. */
export async function importInto(file: string, { into, layer, ...others }: ImportFlags): Promise<Answer> {
  if (into === DEMO) return refusal([demoIsBuiltIn]);
  const plan = await readPlan(file);
  if (!plan.ok) return refusal(plan.problems);
  const before = (await holdsProject(into)) ? await readProject(into) : succeed(null);
  if (!before.ok) return refusal(before.problems);

  const progress = progressDisplay();
  const options = { ...others, layers: layer };
  const imported = await importPlan(plan.value, options, before.value, progress.show).finally(progress.clear);
  if (!imported.ok) return refusal(imported.problems);

  const { project, added, revised, layers } = imported.value;
  // The plan may have mended what the checks found before. What the file's text showed still holds.
  const mendable = new Set(before.value ? checkProject(before.value).map(({ message }) => message) : []);
  const lasting = before.problems.filter(({ message }) => !mendable.has(message));
  const problems = withoutDuplicates([...lasting, ...imported.problems, ...checkProject(project)]);
  if (hasErrors(problems)) return refusal(problems);

  const summary = summariseSite(project.site);
  const created = before.value === null;
  const saved = await writeProject(into, project, { replace: !created });
  if (!saved.ok) return refusal([...problems, ...saved.problems]);
  return {
    status: STATUS.done,
    fields: { folder: resolve(into), created, added, revised, layers, ...summary },
    summary: [
      ...additionLines(imported.value),
      '',
      `${created ? 'Created' : 'Extended'} ${into}`,
      ...siteLines(summary),
    ],
    problems,
  };
}
