import type { Analysis } from '../analysis.ts';
import { meansOver, whileOccupied } from '../fundamental-diagram.ts';
import { LEVELS } from '../levels.ts';

/** The figures, without the series and the maps. `steady` is an area's mean during each line's steady flow. */
export function summaryOf(analysis: Analysis): object {
  const {
    fromSeconds,
    toSeconds,
    people,
    clearance,
    flows,
    areas,
    travelSeconds,
    queueSeconds,
    crowding,
    congested,
  } = analysis;
  const lines = flows.filter(({ width }) => width !== null);
  return {
    fromSeconds,
    toSeconds,
    people,
    safeShares: clearance.shares,
    travelSeconds,
    queueSeconds,
    flows: flows.map(({ counts: _counts, ...flow }) => flow),
    areas: areas.map(({ samples, ...area }) => ({
      ...area,
      ...whileOccupied(samples),
      steady: lines.flatMap(({ id, steady }) =>
        steady ? [{ line: id, ...meansOver(samples, steady.from, steady.to) }] : [],
      ),
    })),
    peak: crowding.peak,
    critical: crowding.critical,
    levelSeconds: Object.fromEntries(LEVELS.map((level, i) => [level, crowding.levels[i]])),
    congested,
  };
}
