import { mix } from '../../../shared/maths/blending.ts';
import type { Frame } from '../frame/part.ts';
import type { CrowdCells } from './cells.ts';
import { TINT } from './colouring.ts';
import type { Dresser } from './dresser.ts';
import type { Batches } from './drawing/batches.ts';
import { MARK, SMALLEST } from './drawing/dots.ts';
import type { CrowdMotion } from './motion.ts';
import type { Orders } from './orders.ts';
import { PLACE, type Survey } from './survey.ts';

/** What has been worked out about a crowd before it is marshalled. */
interface Surveyed {
  motion: CrowdMotion;
  cells: CrowdCells;
  survey: Survey;
}

/** Culls a surveyed crowd. Dots, who are most of a large one, are only named; the dresser takes the others. */
export function marshal(
  frame: Frame,
  orders: Orders,
  crowd: Surveyed,
  batches: Batches,
  dresser: Dresser,
): void {
  const { people } = frame.counts;
  const { total } = crowd.survey;
  Object.assign(people, { total, outsideView: total, occluded: 0 });
  marshalSquares(frame, orders, crowd, batches.swarm);
  marshalListed(frame, orders, crowd.survey, batches, dresser);
  people.dots += batches.swarm.count;
}

/** A square that is thinned gets only the dots that would cover it this many times. */
const COATS = 2;

/** How many dots a square needs: at a distance of one metre, or anywhere in plan. */
function dotsToCover({ culler, pixelRatio }: Frame, { tinting, thins }: Orders, side: number): number {
  const width = pixelRatio * mix(SMALLEST.natural, SMALLEST.tinted, tinting);
  return thins ? COATS * ((side * culler.focalLength) / width) ** 2 : Infinity;
}

/** Only where a square is partly hidden are its people looked at one by one. */
function marshalSquares(
  frame: Frame,
  orders: Orders,
  { motion, cells, survey }: Surveyed,
  swarm: Batches['swarm'],
): void {
  const { eye, perspective } = frame.culler;
  const occlusion = orders.seeThrough ? null : frame.culler.occlusion;
  const enough = dotsToCover(frame, orders, cells.side);
  const { people, starts, columns, side } = cells;
  const { share } = motion;
  const from = motion.from.places;
  const to = motion.to.places;
  const east = survey.offset[0];
  const north = survey.offset[1];
  const half = side / 2 + cells.margin;
  const drawn = swarm.people;
  let { count } = swarm;
  let heads = 0;
  let spared = 0;
  for (let square = 0; square < survey.squareCount; square++) {
    const cell = survey.squares[square];
    const end = starts[cell + 1];
    heads += end - starts[cell];
    const middleX = east + cells.west + ((cell % columns) + 0.5) * side;
    const middleY = north + cells.south + (((cell / columns) | 0) + 0.5) * side;
    const hidden = occlusion?.hidesPeople(middleX, middleY, half) ?? 'none';
    if (hidden === 'none') {
      const toEast = middleX - eye.x;
      const toNorth = middleY - eye.y;
      const most = enough / (perspective ? toEast * toEast + toNorth * toNorth + eye.z * eye.z : 1) + 1;
      // The last are those that would be on top.
      const first = most < end - starts[cell] ? end - (most | 0) : starts[cell];
      spared += first - starts[cell];
      for (let i = first; i < end; i++) drawn[count++] = people[i];
    }
    if (hidden !== 'some' || !occlusion) continue;
    for (let i = starts[cell]; i < end; i++) {
      const at = 2 * people[i];
      const x = east + from[at] + (to[at] - from[at]) * share;
      const y = north + from[at + 1] + (to[at + 1] - from[at + 1]) * share;
      if (!occlusion.hidesPerson(x, y)) drawn[count++] = people[i];
    }
  }
  const tally = frame.counts.people;
  tally.outsideView -= heads;
  tally.occluded += heads - spared - (count - swarm.count);
  tally.dots += spared;
  swarm.count = count;
}

function marshalListed(
  { culler, content, counts, share: part }: Frame,
  { tints, seeThrough }: Orders,
  { count, people, places, sightings, coarse, leastFigure }: Survey,
  { swarm, dots: { records } }: Batches,
  dresser: Dresser,
): void {
  const { occlusion } = culler;
  const { frozen } = content.settings;
  const clips = content.settings.techniques.frustum;
  let inView = 0;
  let occluded = 0;
  for (let i = 0; i < count; i++) {
    const person = people[i];
    if (part.of > 1 && person % part.of !== part.index) continue;
    const x = sightings[3 * i];
    const y = sightings[3 * i + 1];
    const size = sightings[3 * i + 2];
    const least = leastFigure.at(size);
    const isDot = size <= least && size <= coarse;
    const seen = places[i] === PLACE.inside || !clips;
    const hidden =
      seen && occlusion !== null && !(seeThrough && size < 2 * least) && occlusion.hidesPerson(x, y);
    if (seen) inView++;
    if (hidden) occluded++;
    const drawn = seen && !hidden;
    if (!isDot) {
      dresser.leastFigure = least;
      dresser.takeUp(i, tints[person]);
      // Whoever is hidden or beside the view may still cast a shadow into it.
      if (places[i] !== PLACE.outside) dresser.addShadows();
      if (drawn) dresser.addBody(counts.people);
    } else if (drawn) swarm.people[swarm.count++] = person;
    if (frozen && !drawn) {
      const at = records.add();
      const { numbers } = records;
      numbers[at] = x;
      numbers[at + 1] = y;
      numbers[at + 2] = MARK;
      numbers[at + 3] = hidden ? TINT.occluded : TINT.outsideView;
    }
  }
  counts.people.outsideView -= inView;
  counts.people.occluded += occluded;
}
