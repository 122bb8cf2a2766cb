import { resolve } from 'node:path';
import { writeAtomically } from '../../host/projects/atomic-write.ts';
import { fileProblem } from '../../host/projects/file-problem.ts';
import { writeProject } from '../../host/projects/folder.ts';
import type { Ground } from '../../shared/drill/ground/ground.ts';
import { destinationsOf } from '../../shared/drill/ground/schedule.ts';
import { chooseScenario } from '../../shared/drill/settings.ts';
import { adopt, labGround, settingsOf } from '../../shared/lab/lab.ts';
import { configurationOf, inOrder, nameOf, type Order } from '../../shared/lab/orders.ts';
import { USUAL_PARTS, type Part } from '../../shared/lab/parts.ts';
import { pictureOf, type Subject } from '../../shared/lab/picture.ts';
import { rankConfigurations } from '../../shared/lab/ranking.ts';
import { svgOf } from '../../shared/lab/svg.ts';
import { error, hasErrors, type Problem } from '../../shared/problems/problem.ts';
import { quote } from '../../shared/project/field-path.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn, openProject } from '../open-project.ts';
import { labLines } from '../output/lab-lines.ts';
import { progressDisplay } from '../output/progress.ts';

export interface LabFlags {
  scenario?: string;
  resolution?: number;
  by: Order;
  top: number;
  apply?: boolean;
  picture?: string;
  show?: Part[];
  router?: Subject['router'];
  to?: string;
}

const needsPicture = error({
  code: 'lab.needsPicture',
  subject: '--picture',
  message: '--show, --router and --to say what a picture shows, but none is asked for.',
  remedy: 'Add --picture FILE.svg, or leave them out.',
});

const unknownTarget = (id: string, known: string[]): Problem =>
  error({
    code: 'lab.unknownTarget',
    subject: id,
    message: `The site has no exit or assembly area ${quote(id)}.`,
    remedy: known.length > 0 ? `Choose one of ${known.slice(0, 20).map(quote).join(', ')}.` : 'Add one.',
  });

async function draw(file: string, ground: Ground, subject: Subject, parts = USUAL_PARTS): Promise<Problem[]> {
  const picture = pictureOf(ground, subject);
  if (!picture.ok) return picture.problems;
  const svg = svgOf(picture.value, parts);
  return writeAtomically(file, svg, { replace: true }).then(
    () => [],
    (fault: unknown) => [fileProblem(fault, 'write', file)],
  );
}

export async function lab(folder: string, flags: LabFlags): Promise<Answer> {
  const { resolution, apply, picture, show, router, to } = flags;
  if (apply && folder === DEMO) return refusal([demoIsBuiltIn]);
  if (!picture && (show ?? router ?? to) !== undefined) return refusal([needsPicture]);
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);
  const { project } = opened.value;
  // A site can be looked at before it has a scenario.
  if (apply || flags.scenario !== undefined || project.scenarios.length > 0) {
    const chosen = chooseScenario(project, { scenario: flags.scenario });
    if (!chosen.ok) return refusal(chosen.problems);
  }
  const scenario = project.scenarios.find(({ id }) => id === (flags.scenario ?? id));
  const given = settingsOf(scenario, resolution === undefined ? {} : { resolution });
  if (!given.ok) return refusal(given.problems);
  const targets = destinationsOf(project.site).map(({ id }) => id);
  if (to !== undefined && !targets.includes(to)) return refusal([unknownTarget(to, targets)]);

  const progress = progressDisplay();
  const ground = labGround(project.site);
  const ranking = rankConfigurations(ground.mesh, given.value, progress.show);
  progress.clear();
  if (!ranking.ok) return refusal(ranking.problems);
  const configurations = inOrder(ranking.value.configurations, flags.by, given.value.measure);
  const settings = { ...given.value, ...configurationOf(configurations[0]) };
  const summary = labLines(ranking.value, configurations.slice(0, flags.top));

  if (picture) {
    const target = to === undefined ? null : targets.indexOf(to);
    const faults = await draw(picture, ground, { settings, router: router ?? 'adaptive', target }, show);
    if (faults.length > 0) return refusal(faults);
    summary.push(`Drew it in ${picture}.`);
  }
  if (apply && scenario) {
    adopt(scenario, settings);
    const saved = await writeProject(folder, project, { replace: true });
    if (!saved.ok) return refusal(saved.problems);
    summary.push(`The scenario ${quote(scenario.id)} now uses the adaptive router with ${nameOf(settings)}.`);
  }
  const fields = {
    ...ranking.value,
    configurations,
    settings,
    applied: apply ? scenario?.id : null,
    picture: picture ? resolve(picture) : null,
  };
  return { status: STATUS.done, fields, summary, problems: opened.problems };
}
