import { CRITICAL_DENSITY, type Analysis, type Flow } from './analysis.ts';

export interface Difference {
  /** Stable, for scripts. */
  key: string;
  title: string;
  unit: 's' | 'people' | 'people/s' | 'people/m²' | 'person-s';
  /** Null where a run has no such figure, as when it did not clear. */
  a: number | null;
  b: number | null;
  /** `b` less `a`. */
  difference: number | null;
}

export interface Comparison {
  figures: Difference[];
  /** For each place in either run: how many passed, and the steady flow. */
  places: (Pick<Flow, 'kind' | 'id' | 'title'> & { count: Difference; flow: Difference })[];
}

type Figure = [
  key: string,
  title: string,
  unit: Difference['unit'],
  read: (run: Analysis) => number | null | undefined,
];

const safeBy =
  (share: number) =>
  (run: Analysis): number | null | undefined =>
    run.clearance.shares.find((entry) => entry.share === share)?.seconds;

const FIGURES: Figure[] = [
  ['people', 'People', 'people', ({ people }) => people],
  ['allSafeSeconds', 'Everybody safe', 's', safeBy(1)],
  ['mostSafeSeconds', '95 % safe', 's', safeBy(0.95)],
  ['halfSafeSeconds', 'Half safe', 's', safeBy(0.5)],
  ['meanTravelSeconds', 'Mean travel time', 's', ({ travelSeconds }) => travelSeconds?.mean],
  ['p95TravelSeconds', '95 % travel within', 's', ({ travelSeconds }) => travelSeconds?.p95],
  ['meanQueueSeconds', 'Mean queue time', 's', ({ queueSeconds }) => queueSeconds?.mean],
  ['p95QueueSeconds', '95 % queue within', 's', ({ queueSeconds }) => queueSeconds?.p95],
  ['peakDensity', 'Peak density', 'people/m²', ({ crowding }) => crowding.peak?.density],
  [
    'criticalPeople',
    `People above ${CRITICAL_DENSITY}/m²`,
    'people',
    ({ crowding }) => crowding.critical.people,
  ],
  [
    'criticalPersonSeconds',
    `Time above ${CRITICAL_DENSITY}/m²`,
    'person-s',
    ({ crowding }) => crowding.critical.personSeconds,
  ],
];

export function compare(first: Analysis, second: Analysis): Comparison {
  function differenceIn([key, title, unit, read]: Figure): Difference {
    const [a, b] = [read(first) ?? null, read(second) ?? null];
    return { key, title, unit, a, b, difference: a === null || b === null ? null : b - a };
  }
  const places = new Map([...first.flows, ...second.flows].map((flow) => [`${flow.kind} ${flow.id}`, flow]));
  return {
    figures: FIGURES.map(differenceIn),
    places: Array.from(places.values(), ({ kind, id, title }) => {
      const own = ({ flows }: Analysis): Flow | undefined =>
        flows.find((flow) => flow.kind === kind && flow.id === id);
      return {
        kind,
        id,
        title,
        count: differenceIn(['count', 'People', 'people', (run) => own(run)?.count]),
        flow: differenceIn(['steadyFlow', 'Steady flow', 'people/s', (run) => own(run)?.steady?.flow]),
      };
    }),
  };
}
