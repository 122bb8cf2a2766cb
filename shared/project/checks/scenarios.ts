import { quote, type FieldPath, type Finding } from '../field-path.ts';
import type { Project } from '../project.ts';
import type { CrowdPlan, Distribution, ScenarioEvent } from '../scenario.ts';
import type { Site } from '../site.ts';
import { likelyMeant } from '../spelling.ts';
import { faultAt, type Fault } from './fault.ts';

/** The path is from the crowd or the event. */
type Found = [path: FieldPath, fault: Fault];

/** Where a normal distribution is cut, in standard deviations, unless it gives its own limits. */
const CUT = 2.5;

function rangeOf(distribution: Distribution): [low: number, high: number] {
  if (typeof distribution === 'number') return [distribution, distribution];
  const { mean = 0, sd = 0, min = mean - CUT * sd, max = mean + CUT * sd } = distribution;
  return [min, max];
}

const rounded = (value: number): number => Number(value.toPrecision(6));

function* unknownName(
  path: FieldPath,
  name: string,
  kind: string,
  items: { id: string }[],
): Generator<Found> {
  const ids = items.map(({ id }) => id);
  if (ids.includes(name)) return;
  const meant = likelyMeant(name, ids);
  const listed = `${ids.slice(0, 8).map(quote).join(', ')}${ids.length > 8 ? ', …' : ''}`;
  const choice = ids.length > 0 ? `Name one of ${listed}.` : 'Add one to the site, or remove the name.';
  const cause = `names ${quote(name)}, but the site has no such ${kind}`;
  yield [
    path,
    { code: 'project.unknownId', cause, remedy: meant ? `Did you mean ${quote(meant)}?` : choice },
  ];
}

function* placeFaults({ area, positions, count }: CrowdPlan): Generator<Found> {
  if (Boolean(area) === Boolean(positions)) {
    const cause = area ? 'has both an area and positions' : 'has neither an area nor positions';
    const remedy = 'Give it either "area" with "count", or "positions". For both, make two crowds.';
    yield [[], { code: 'project.crowdPlace', cause, remedy }];
  } else if (positions && count !== undefined && count !== positions.length) {
    const cause = `is ${count}, but "positions" lists ${positions.length}`;
    yield [
      ['count'],
      { code: 'project.crowdCount', cause, remedy: 'Remove "count": each position is one person.' },
    ];
  } else if (area && count === undefined) {
    const remedy = 'Add "count" to say how many people stand in the area.';
    yield [[], { severity: 'warning', code: 'project.noCount', cause: 'has an area but no count', remedy }];
  }
}

function* distributionFaults(crowd: CrowdPlan): Generator<Found> {
  for (const key of ['speed', 'delay'] as const) {
    const [low, high] = rangeOf(crowd[key]);
    if (low > high) {
      const cause = `has a minimum of ${rounded(low)}, above its maximum of ${rounded(high)}`;
      const remedy = `Give a "min" that is below "max". Where one is left out, it is ${CUT} sd from the mean.`;
      yield [[key], { code: 'project.emptyRange', cause, remedy }];
    } else if (key === 'speed' && low <= 0) {
      const cause = `reaches down to ${rounded(low)} m/s at ${CUT} sd below its mean, so it is cut at 0.1 m/s`;
      const remedy = 'Give it a "min", or a smaller "sd". The slowest person decides the clearance time.';
      yield [[key], { severity: 'warning', code: 'project.speedReachesZero', cause, remedy }];
    }
  }
}

function* crowdFaults(crowd: CrowdPlan, site: Site): Generator<Found> {
  yield* placeFaults(crowd);
  yield* distributionFaults(crowd);
  if (crowd.exits?.length === 0) {
    const remedy = 'Name an exit, or remove "exits" to allow them all.';
    yield [['exits'], { code: 'project.noExitAllowed', cause: 'is empty, so nobody could leave', remedy }];
  }
  for (const [i, name] of (crowd.exits ?? []).entries())
    yield* unknownName(['exits', i], name, 'exit', site.exits);
}

function* eventFaults(event: ScenarioEvent, site: Site): Generator<Found> {
  const { close, open, incident } = event;
  if (close === undefined && open === undefined && !incident) {
    const remedy = 'Give it "close", "open" or "incident", or remove it.';
    yield [[], { code: 'project.idleEvent', cause: 'has nothing to do', remedy }];
  } else if (close !== undefined && close === open) {
    const cause = `both closes and opens ${quote(close)}`;
    yield [[], { code: 'project.contraryEvent', cause, remedy: 'Make it two events, at different times.' }];
  }
  for (const key of ['close', 'open'] as const) {
    const name = event[key];
    if (name !== undefined) yield* unknownName([key], name, 'gate or exit', [...site.gates, ...site.exits]);
  }
}

export function* checkScenarios(project: Project): Generator<Finding> {
  for (const [s, { crowds, events }] of project.scenarios.entries()) {
    const lists = {
      crowds: crowds.map((crowd) => crowdFaults(crowd, project.site)),
      events: events.map((event) => eventFaults(event, project.site)),
    };
    for (const [list, items] of Object.entries(lists)) {
      for (const [i, faults] of items.entries()) {
        for (const [path, fault] of faults) yield faultAt(project, ['scenarios', s, list, i, ...path], fault);
      }
    }
  }
}
