import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { summariseSite } from '../../city/summary.ts';
import { standingRoom, walkableGround } from '../../city/walkable.ts';
import { createDrill } from '../../drill/create.ts';
import { polygonContains } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid, type Point } from '../../geometry/shapes.ts';
import { validateProject } from '../../project/parse.ts';
import type { Project } from '../../project/project.ts';
import type { Site } from '../../project/site.ts';
import { importPlan } from '../import-plan.ts';
import { previewPlan } from '../preview/preview-plan.ts';
import type { ImportOptions, PlanFile, Role } from '../types.ts';
import { fileOf } from './plans.ts';

export { fileOf };

export const fixture = (name: string) =>
  fileOf(name, readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));

export const textOf = ({ bytes }: PlanFile) => new TextDecoder().decode(bytes);

export const roles = (named: Record<string, Role>): ImportOptions => ({
  layers: Object.entries(named).map(([name, role]) => ({ name, role })),
});

/** Throws unless the import succeeds and its project would load again. */
export async function imported(file: PlanFile, options: ImportOptions = {}, into: Project | null = null) {
  const outcome = await importPlan(file, options, into);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  const { project } = outcome.value;
  const reloaded = validateProject(JSON.parse(JSON.stringify(project)));
  if (!reloaded.ok) throw new Error(JSON.stringify(reloaded.problems));
  if (!isDeepStrictEqual(reloaded.value, project))
    throw new Error('The project differs from its saved copy.');
  const { problems } = outcome;
  return {
    ...outcome.value,
    site: project.site,
    summary: summariseSite(project.site),
    problems,
    codes: problems.map(({ code }) => code),
    said: (code: string) =>
      problems.flatMap((problem) => (problem.code === code ? [problem.message] : [])).join('\n'),
  };
}

/** The error of an import that must fail. */
export async function refused(file: PlanFile, options: ImportOptions = {}, into: Project | null = null) {
  const outcome = await importPlan(file, options, into);
  if (outcome.ok) throw new Error('The import succeeded.');
  return outcome.problems[0];
}

export async function previewed(file: PlanFile, options: ImportOptions = {}, into: Project | null = null) {
  const outcome = await previewPlan(file, options, into);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  return outcome.value;
}

export const isWalkable = (site: Site, point: Point) =>
  walkableGround(site).some((piece) => polygonContains(piece, ...point));

export function leadsToExit(site: Site, point: Point) {
  const room = standingRoom(walkableGround(site)).find((piece) => polygonContains(piece, ...point));
  const exits = site.exits.map(({ area }) => solid(area));
  return room !== undefined && intersect([room], exits).length > 0;
}

export function runToEnd(project: Project, people?: number) {
  const created = createDrill(project, { people });
  if (!created.ok) throw new Error(JSON.stringify(created.problems));
  while (!created.value.finished) created.value.step();
  return created.value.result();
}
