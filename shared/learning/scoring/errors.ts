// How far a walker's people end up from the measured ones.
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { isTelling, STEP, type Stride, type Walks } from '../steering/walks.ts';

/** Steps for which people walk on their own: 4.8 s, as is usual in the prediction of tracks. */
const HORIZON = 12;

/** Whatever can be started from a measured moment and stepped on. */
interface Predictor {
  begin(moment: readonly Stride[]): void;
  advance(visit: (stride: Stride, at: Point) => void): void;
}

interface Sum {
  metres: number;
  count: number;
}

/** Of one walk: after one step, after each step up to the horizon, and at the horizon. */
export type Misses = Record<'step' | 'along' | 'atEnd', Sum>;

/** In metres; null where no track is long enough. */
export interface Errors {
  /** Those who were scored, and their steps. */
  people: number;
  steps: number;
  /** Rivalcoba's metric: a person's one-step errors, summed along their track. The mean over people. */
  entropy: number | null;
  /** The mean error after one step. */
  stepError: number | null;
  /** The mean error over all steps up to the horizon, and that at the horizon. */
  displacement: number | null;
  finalDisplacement: number | null;
}

export const ERROR_COLUMNS = [
  { key: 'entropy', title: 'Entropy', meaning: 'A person’s one-step errors, summed along their track' },
  { key: 'stepError', title: 'After 0.4 s', meaning: 'The mean error after one step' },
  { key: 'displacement', title: 'Over 4.8 s', meaning: 'The mean error while people walk on their own' },
  { key: 'finalDisplacement', title: 'After 4.8 s', meaning: 'The mean error at the end of that' },
] as const;

const noMisses = (): Misses => ({
  step: { metres: 0, count: 0 },
  along: { metres: 0, count: 0 },
  atEnd: { metres: 0, count: 0 },
});

function add(sum: Sum, metres: number, count = 1): void {
  sum.metres += metres;
  sum.count += count;
}

/** By walk. With `every` above 1, moments are skipped, which is that many times quicker. */
export function missesOf(
  predictor: Predictor,
  tracks: Walks,
  every = 1,
  onShare?: (share: number) => void,
): Misses[] {
  const { walks, moments } = tracks;
  const misses = walks.map(noMisses);
  for (let number = 1, trial = 0; number < moments.length; number += every, trial++) {
    onShare?.(number / moments.length);
    if (!moments[number].some((stride) => isTelling(tracks, stride))) continue;
    const steps = trial % (HORIZON / 2) === 0 ? HORIZON : 1;
    predictor.begin(moments[number]);
    for (let step = 1; step <= steps; step++) {
      predictor.advance((stride, at) => {
        const seen = walks[stride.walk].positions.at(stride.index + step);
        if (!seen || !isTelling(tracks, stride)) return;
        const [own, miss] = [misses[stride.walk], distance(at, seen)];
        if (step === 1) add(own.step, miss);
        if (steps === HORIZON) add(own.along, miss);
        if (step === HORIZON) add(own.atEnd, miss);
      });
    }
  }
  return misses;
}

export function errorsOf(
  misses: readonly Misses[],
  { walks }: Walks,
  counts = (_walk: number): boolean => true,
): Errors {
  const { step, along, atEnd } = noMisses();
  const ids = new Set<number>();
  misses.forEach((own, walk) => {
    if (own.step.count === 0 || !counts(walk)) return;
    ids.add(walks[walk].id);
    add(step, own.step.metres, own.step.count);
    add(along, own.along.metres, own.along.count);
    add(atEnd, own.atEnd.metres, own.atEnd.count);
  });
  const mean = ({ metres, count }: Sum): number | null => (count > 0 ? metres / count : null);
  return {
    people: ids.size,
    steps: step.count,
    entropy: mean({ metres: step.metres, count: ids.size }),
    stepError: mean(step),
    displacement: mean(along),
    finalDisplacement: mean(atEnd),
  };
}

/** The yardstick: everybody keeps their velocity, and heeds neither goal nor neighbour. */
export function straightOn(): Predictor {
  let [cast, seconds]: [readonly Stride[], number] = [[], 0];
  return {
    begin: (moment) => void ([cast, seconds] = [moment, 0]),
    advance(visit) {
      seconds += STEP;
      for (const stride of cast) {
        const { at, velocity } = stride;
        visit(stride, [at[0] + seconds * velocity[0], at[1] + seconds * velocity[1]]);
      }
    },
  };
}
