import { basename, resolve } from 'node:path';
import { writeProject } from '../../host/projects/folder.ts';
import type { FootprintOptions } from '../../shared/city/district/footprint-options.ts';
import { generateFootprints } from '../../shared/city/district/footprints.ts';
import { summariseSite } from '../../shared/city/summary.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn } from '../open-project.ts';
import { siteLines } from '../output/site-lines.ts';

export async function generate(folder: string, options: FootprintOptions): Promise<Answer> {
  if (folder === DEMO) return refusal([demoIsBuiltIn]);
  const made = generateFootprints(options);
  if (!made.ok) return refusal(made.problems);

  const project = { ...made.value, name: basename(resolve(folder)) };
  const saved = await writeProject(folder, project, { replace: false });
  if (!saved.ok) return refusal(saved.problems);
  const summary = summariseSite(project.site);
  return {
    status: STATUS.done,
    fields: { folder: resolve(folder), name: project.name, ...summary },
    summary: [`Created ${folder}.`, ...siteLines(summary)],
    problems: made.problems,
  };
}
