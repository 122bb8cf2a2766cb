// Where people can go in daily life. Each errand needs routes of its own, so there are few, with several targets each.
import type { Point } from '../../../geometry/shapes.ts';
import { meanAtCorners, type Mesh } from '../../../navigation/mesh/mesh.ts';
import { uniform } from '../../../maths/random.ts';
import { log } from '../../../maths/log.ts';
import type { DailyLife } from '../../../project/scenario.ts';
import { Manner } from '../../paint/goings.ts';
import type { GoalBook, Journey } from '../../population/goals.ts';
import type { Door } from '../doors.ts';
import type { Attraction } from './attractions.ts';

export interface Errand {
  journey: Journey;
  /** Where each of its targets lies. */
  ends: Point[];
  weight: number;
}

const DOOR_ERRANDS = 16;
const DOORS_PER_ERRAND = 3;
const BORDER_ERRANDS = 12;

interface Sights {
  mesh: Mesh;
  doors: readonly Door[];
  attractions: readonly Attraction[];
  /** The targets of the exits and the bus stops. */
  border: number[];
}

const dealt = (targets: number[], hands: number): number[][] =>
  Array.from({ length: Math.min(hands, targets.length) }, (_, hand) =>
    targets.filter((_target, i) => i % hands === hand),
  );

/** A draw without replacement, in which a building with more floor is likelier (Efraimidis and Spirakis). */
const busiest = (doors: readonly Door[], key: number): number[] =>
  doors
    .map(({ place, floorArea }, i) => ({
      zone: place.zone,
      rank: log(uniform(key, i)) / Math.sqrt(floorArea),
    }))
    .toSorted((a, b) => b.rank - a.rank)
    .slice(0, DOOR_ERRANDS * DOORS_PER_ERRAND)
    .map(({ zone }) => zone);

export function errandsOf(
  { errands: shares }: DailyLife,
  { mesh, doors, attractions, border }: Sights,
  book: GoalBook,
  key: number,
): Errand[] {
  const endOf = new Map<number, Point>();
  mesh.patch.forEach((patch, triangle) => {
    for (const zone of mesh.patchZones[patch]) {
      if (!endOf.has(zone))
        endOf.set(zone, [meanAtCorners(mesh, mesh.x, triangle), meanAtCorners(mesh, mesh.y, triangle)]);
    }
  });
  const kind = (share: number, hands: number[][], weights = hands.map(({ length }) => length)): Errand[] => {
    const sum = weights.reduce((a, b) => a + b, 0);
    return hands.flatMap((targets, i) => {
      if (!(share * weights[i] > 0)) return [];
      const journey = book.journeyTo({ targets, heedsQueues: false, going: Manner.strolling, visits: true });
      return [
        {
          journey,
          ends: targets.flatMap((target) => (endOf.has(target) ? [endOf.get(target)!] : [])),
          weight: (share * weights[i]) / sum,
        },
      ];
    });
  };
  return [
    ...kind(shares.entrances, dealt(busiest(doors, key), DOOR_ERRANDS)),
    ...kind(
      shares.attractors,
      attractions.map(({ place }) => [place.zone]),
      attractions.map(({ weight }) => weight),
    ),
    ...kind(shares.border, dealt(border, BORDER_ERRANDS)),
  ];
}
