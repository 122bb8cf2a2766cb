import { boundsOf } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import type { CongestedPlace } from '../analysis.ts';
import type { Columns } from './ledger.ts';
import { CELL } from './patches.ts';
import type { Surroundings } from './surroundings.ts';

/** Person-seconds per m² below which ground belongs to no place, and in all below which a place is not listed. */
const FAINTEST = 1;
const LEAST_PERSON_SECONDS = 30;
/** Two peaks are one place unless congestion falls below this share of the lesser on the way between them. */
const SADDLE = 0.5;
const MOST_PLACES = 20;

function neighboursOf(surroundings: Surroundings, patch: number): Int32Array {
  const start = surroundings.listOf(patch);
  return surroundings.lists.subarray(start + 1, start + 1 + surroundings.lists[start]);
}

/** Person-seconds per m², taken over each patch's surroundings as a density is. */
export function congestionMap(surroundings: Surroundings, { congestedSeconds }: Columns): Float32Array {
  const map = new Float32Array(surroundings.patches.count);
  congestedSeconds.forEach((seconds, patch) => {
    if (seconds === 0) return;
    for (const other of neighboursOf(surroundings, patch)) map[other] += seconds / surroundings.areaOf(other);
  });
  return map;
}

/** Floods the map from its peaks down. Each group starts with its peak. */
function groupByPeak(surroundings: Surroundings, map: Float32Array): number[][] {
  const { column, row } = surroundings.patches;
  const descending = Array.from(map.keys())
    .filter((patch) => map[patch] >= FAINTEST)
    .toSorted((a, b) => map[b] - map[a]);
  const leader = new Int32Array(map.length).fill(-1);
  function peakOf(patch: number): number {
    let peak = patch;
    while (leader[peak] !== peak) peak = leader[peak] = leader[leader[peak]];
    return peak;
  }
  for (const patch of descending) {
    const above = Array.from(neighboursOf(surroundings, patch))
      .filter(
        (other) => Math.abs(column[other] - column[patch]) <= 1 && Math.abs(row[other] - row[patch]) <= 1,
      )
      .filter((other) => leader[other] >= 0)
      .toSorted((a, b) => map[b] - map[a]);
    leader[patch] = above.at(0) ?? patch;
    for (const other of above) {
      const [greater, lesser] = [peakOf(patch), peakOf(other)].sort((a, b) => map[b] - map[a]);
      if (map[patch] >= SADDLE * map[lesser]) leader[lesser] = greater;
    }
  }
  const groups = new Map<number, number[]>();
  for (const patch of descending)
    if (!groups.get(peakOf(patch))?.push(patch)) groups.set(peakOf(patch), [patch]);
  return [...groups.values()];
}

export function findCongestion(
  surroundings: Surroundings,
  columns: Columns,
  map: Float32Array,
  stored: (point: Point) => Point,
): Omit<CongestedPlace, 'near'>[] {
  const { patches } = surroundings;
  const highest = (group: number[], values: Float32Array, sign = 1): number =>
    group.reduce((best, patch) => (sign * values[patch] > sign * values[best] ? patch : best));
  return groupByPeak(surroundings, map)
    .map((group) => ({
      group,
      personSeconds: sumOf(group.map((patch) => columns.congestedSeconds[patch] ?? 0)),
    }))
    .filter(({ personSeconds }) => personSeconds >= LEAST_PERSON_SECONDS)
    .toSorted((a, b) => b.personSeconds - a.personSeconds)
    .slice(0, MOST_PLACES)
    .map(({ group, personSeconds }) => {
      const stoodOn = group.filter((patch) => columns.congestedSeconds[patch] > 0);
      const [minX, minY, maxX, maxY] = boundsOf(stoodOn.map((patch) => stored(patches.middleOf(patch))));
      const densest = highest(stoodOn, columns.peakDensity);
      return {
        at: stored(patches.middleOf(stoodOn[0])),
        bounds: [minX - CELL / 2, minY - CELL / 2, maxX + CELL / 2, maxY + CELL / 2],
        squareMetres: sumOf(stoodOn.map((patch) => patches.areaOf(patch))),
        personSeconds,
        peakDensity: columns.peakDensity[densest],
        peakSeconds: columns.peakSeconds[densest],
        criticalSeconds: columns.criticalSeconds[highest(stoodOn, columns.criticalSeconds)],
        fromSeconds: columns.congestedFrom[highest(stoodOn, columns.congestedFrom, -1)],
        toSeconds: columns.congestedTo[highest(stoodOn, columns.congestedTo)],
      };
    });
}
