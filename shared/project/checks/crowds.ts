import { ringContains } from '../../geometry/measure.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import type { Ring } from '../../geometry/shapes.ts';
import type { Project } from '../project.ts';
import type { CrowdPlan } from '../scenario.ts';
import type { Found } from './fault.ts';
import { peopleFaults } from './people.ts';

function* placeFaults({ area, positions, layer, count, density, arrival }: CrowdPlan): Generator<Found> {
  if (layer !== undefined) {
    for (const [key, value] of Object.entries({ area, positions, arrival })) {
      const remedy = `Remove "${key}" or "layer". For both, make two crowds.`;
      if (value) yield [[key], { code: 'project.crowdPlace', cause: 'cannot go with "layer"', remedy }];
    }
  } else if (Boolean(area) === Boolean(positions)) {
    const cause = area ? 'has both an area and positions' : 'has neither an area nor positions';
    const remedy =
      'Give it either "area" with "count" or "density", or "positions". For both, make two crowds.';
    yield [[], { code: 'project.crowdPlace', cause, remedy }];
  } else if (positions) {
    if (count !== undefined && count !== positions.length) {
      const cause = `is ${count}, but "positions" lists ${positions.length}`;
      const remedy = 'Remove "count": each position is one person.';
      yield [['count'], { code: 'project.crowdCount', cause, remedy }];
    }
    for (const [key, value] of Object.entries({ density, arrival })) {
      if (value === undefined) continue;
      const remedy = `Give the crowd an "area" in place of its "positions", or remove "${key}".`;
      yield [[key], { code: 'project.needsArea', cause: 'needs an area', remedy }];
    }
  } else if (count !== undefined && density !== undefined) {
    const cause = 'and "count" both say how many people there are';
    yield [['density'], { code: 'project.crowdCount', cause, remedy: 'Remove one of them.' }];
  } else if (count === undefined && density === undefined) {
    const remedy = 'Add "count" or "density" to say how many people stand in the area.';
    yield [[], { severity: 'warning', code: 'project.noCount', cause: 'has an area but no count', remedy }];
  }
}

function* rangeFaults({ arrival, groupSize }: CrowdPlan): Generator<Found> {
  if (arrival && arrival.to < arrival.from) {
    const cause = `ends at ${arrival.to} s, before it starts at ${arrival.from} s`;
    const remedy = 'Give "from" and "to" in seconds from the start of the drill, the earlier first.';
    yield [['arrival'], { code: 'project.emptyRange', cause, remedy }];
  }
  if (groupSize && groupSize.min > groupSize.max) {
    const cause = `has a minimum of ${groupSize.min}, above its maximum of ${groupSize.max}`;
    yield [
      ['groupSize'],
      { code: 'project.emptyRange', cause, remedy: 'Give a "min" that is at most "max".' },
    ];
  }
}

function* routeFaults(
  { waypoints, laps }: NonNullable<CrowdPlan['route']>,
  boundary: Ring,
): Generator<Found> {
  if (laps > 1 && waypoints.length === 1) {
    const cause = `is ${laps}, but one waypoint makes no loop`;
    const remedy = 'Add waypoints round the loop, or remove "laps".';
    yield [['route', 'laps'], { code: 'project.noLoop', cause, remedy }];
  }
  for (const [i, { at, radius }] of waypoints.entries()) {
    if (ringContains(boundary, ...at) || distanceToRing(boundary, at) < radius) continue;
    const remedy = 'Move it onto open ground inside the boundary.';
    yield [
      ['route', 'waypoints', i],
      { code: 'project.offSite', cause: 'lies outside the site', remedy, at },
    ];
  }
}

function* goalFaults({ points, area }: NonNullable<CrowdPlan['goals']>, boundary: Ring): Generator<Found> {
  if (Boolean(points) === Boolean(area)) {
    const cause = area ? 'has both an area and points' : 'has neither an area nor points';
    yield [['goals'], { code: 'project.crowdGoals', cause, remedy: 'Give it either "points" or "area".' }];
  }
  for (const [i, at] of (points ?? []).entries()) {
    if (ringContains(boundary, ...at) || distanceToRing(boundary, at) < 0.01) continue;
    const remedy = 'Move it onto open ground inside the boundary.';
    yield [['goals', 'points', i], { code: 'project.offSite', cause: 'lies outside the site', remedy, at }];
  }
}

export function* crowdFaults(crowd: CrowdPlan, project: Project): Generator<Found> {
  yield* placeFaults(crowd);
  yield* peopleFaults(crowd, project);
  yield* rangeFaults(crowd);
  if (crowd.goals) yield* goalFaults(crowd.goals, project.site.boundary);
  if (crowd.route) yield* routeFaults(crowd.route, project.site.boundary);
}
