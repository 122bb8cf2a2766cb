// How tracks compare with the truth.
import type { Point } from '../../../geometry/shapes.ts';
import type { VideoFacts } from '../footage.ts';
import type { Survey } from '../homography.ts';
import { placeAt, type HeadTrack } from '../tracks.ts';

export interface TruePerson {
  id: number;
  ground: Point;
  pixel: Point;
}

/** Pairs within `reach`, the closest first, and each point at most once. */
export function pairUp(found: Point[], truth: Point[], reach: number) {
  const [founds, truths] = [new Set<number>(), new Set<number>()];
  return found
    .flatMap(([x, y], i) => truth.map(([u, v], j) => ({ found: i, truth: j, gap: Math.hypot(x - u, y - v) })))
    .filter(({ gap }) => gap <= reach)
    .sort((a, b) => a.gap - b.gap)
    .filter(
      (pair) =>
        !founds.has(pair.found) &&
        !truths.has(pair.truth) &&
        founds.add(pair.found) &&
        truths.add(pair.truth),
    );
}

/** Metres. A point further from everybody is extra, and has no part in the mean error. */
const REACH = 0.5;

/** `found` and `extra` are shares of the heads in view, over all frames. */
export function scoreTracks(
  tracks: HeadTrack[],
  survey: Survey,
  { frames, width, height }: VideoFacts,
  truthAt: (frame: number) => TruePerson[],
) {
  const isInView = ({ pixel: [x, y] }: TruePerson) => x >= 0 && y >= 0 && x < width && y < height;
  const lastTrack = new Map<number, number>();
  let [heads, found, extra, metres, switches] = [0, 0, 0, 0, 0];
  for (let frame = 0; frame < frames; frame++) {
    const truth = truthAt(frame);
    const present = tracks.filter((track) => placeAt(track, frame));
    const places = present.map((track) => survey.belowHead(placeAt(track, frame)!)!);
    const pairs = pairUp(
      places,
      truth.map(({ ground }) => ground),
      REACH,
    );
    heads += truth.filter(isInView).length;
    extra += places.length - pairs.length;
    for (const pair of pairs.filter((one) => isInView(truth[one.truth]))) {
      const [person, track] = [truth[pair.truth].id, present[pair.found].id];
      found++;
      metres += pair.gap;
      if ((lastTrack.get(person) ?? track) !== track) switches++;
      lastTrack.set(person, track);
    }
  }
  return {
    found: found / heads,
    extra: extra / heads,
    meanError: metres / found,
    people: lastTrack.size,
    switches,
  };
}
