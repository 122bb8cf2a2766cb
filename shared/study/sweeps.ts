// The parameters that a study can sweep, and what setting one does to a project.
import { resizeGate } from '../editing/gates/gates.ts';
import { error, fail, hasErrors, succeed, type Outcome } from '../problems/problem.ts';
import { quote } from '../project/field-path.ts';
import { validateProject } from '../project/parse.ts';
import type { Project } from '../project/project.ts';
import type { CrowdPlan, Scenario } from '../project/scenario.ts';
import { likelyMeant } from '../project/reading/spelling.ts';

interface Parameter {
  /** Such as `gate.main.width`. */
  name: string;
  unit: string;
  /** Changes the project in place. Returns a complaint if it cannot. */
  set(value: number): string | void;
}

/** The whole population. It is an option of the run, and no part of the project. */
export const PEOPLE = 'people';

const NO_WALLS =
  'Its opening does not lie between the ends of two walls, so a wider gate would not pass more people.';

function crowdParameters(crowd: CrowdPlan): Parameter[] {
  const setCount = (count: number): string | void => {
    if (crowd.positions) return 'The crowd has given positions.';
    Object.assign(crowd, { count, density: undefined });
  };
  const setSpeed = (mean: number): string | void => {
    const { speed, mix } = crowd;
    if (mix) return 'The crowd takes its speeds from profiles.';
    if (typeof speed !== 'number' && speed.mean === undefined) return 'The crowd’s speed has no mean to set.';
    crowd.speed = typeof speed === 'number' ? mean : { ...speed, mean };
  };
  return [
    { name: `crowd.${crowd.id}.count`, unit: 'persons', set: setCount },
    { name: `crowd.${crowd.id}.speed`, unit: 'm/s', set: setSpeed },
    { name: `crowd.${crowd.id}.delay`, unit: 's', set: (delay) => void (crowd.delay = delay) },
  ];
}

export function parametersOf({ site }: Project, scenario: Scenario): Parameter[] {
  const setWidth = (id: string, width: number): string | void => {
    const { walls } = site;
    if (!(width > 0)) return 'A width must be above 0.';
    return resizeGate(site, id, width) ?? (site.walls === walls ? NO_WALLS : undefined);
  };
  const incidents = scenario.events.toSorted((a, b) => a.at - b.at).flatMap(({ incident }) => incident ?? []);
  return [
    {
      name: PEOPLE,
      unit: 'persons',
      set: (count) =>
        Number.isInteger(count) && count > 0 ? undefined : 'It must be a whole number from 1.',
    },
    ...site.gates.flatMap((gate): Parameter[] => [
      { name: `gate.${gate.id}.width`, unit: 'm', set: (width) => setWidth(gate.id, width) },
      { name: `gate.${gate.id}.rate`, unit: 'persons/s', set: (rate) => void (gate.rate = rate) },
    ]),
    ...scenario.crowds.flatMap(crowdParameters),
    {
      name: 'occupants.areaPerPerson',
      unit: 'm²',
      set: (area) => void (scenario.occupants.areaPerPerson = area),
    },
    ...incidents.map((incident, i): Parameter => ({
      name: `incident.${i + 1}.radius`,
      unit: 'm',
      set: (radius) => void (incident.radius = radius),
    })),
  ];
}

/** A copy of the project with the parameter set. */
export function swept(project: Project, scenarioId: string, name: string, value: number): Outcome<Project> {
  const copy = JSON.parse(JSON.stringify(project)) as Project;
  const scenario = copy.scenarios.find(({ id }) => id === scenarioId);
  const parameters = scenario ? parametersOf(copy, scenario) : [];
  const parameter = parameters.find((other) => other.name === name);
  const refuse = (message: string, remedy: string): Outcome<never> =>
    fail([error({ code: 'study.badSweep', subject: name, message, remedy })]);
  if (!parameter) {
    const names = parameters.map((other) => other.name);
    const meant = likelyMeant(name, names);
    const some = `Choose from ${names.slice(0, 12).join(', ')}${names.length > 12 ? ' and the like' : ''}.`;
    return refuse(
      `There is no parameter ${quote(name)} to sweep.`,
      meant ? `Did you mean ${quote(meant)}?` : some,
    );
  }
  const cannot = `${quote(name)} cannot be ${value}.`;
  const complaint = parameter.set(value);
  if (complaint)
    return refuse(`${cannot} ${complaint}`, 'Sweep other values, or make each variant a project of its own.');
  const checked = validateProject(copy);
  const [fault] = checked.problems.filter(({ severity }) => severity === 'error');
  return checked.ok && !hasErrors(checked.problems)
    ? succeed(checked.value)
    : refuse(`${cannot} ${fault.message}`, fault.remedy);
}
