// Learns what this video's heads look like: from what the built-in network finds, then from its own finds,
// and always so that the user's clicks come out right.
import { gapBetween, type Picture } from '../picture.ts';
import { chanceOf, fit, judge, type Example } from './classifier.ts';
import { finderFor } from './discs.ts';
import type { Scene } from './foreground.ts';
import {
  candidateAt,
  candidatesIn,
  chooseHeads,
  fixturesIn,
  rescore,
  SHARE,
  type Candidate,
  type Detector,
} from './heads.ts';
import { FEATURES } from './looks.ts';

export interface Click {
  scene: Scene;
  x: number;
  y: number;
  isHead: boolean;
}

const ROUNDS = 3;
/** Log odds that clicks must pass, so that their likes start tracks, or cannot even carry one on. */
const [HEAD_SCORE, OTHER_SCORE] = [1.5, -5];
/** Beside the clicks, this many other candidates hold the classifier to what it believed. */
const ANCHORS = 150;
const CLICK_WEIGHT = 12;

/** The candidate that the user meant, or a new one if the detector has none there. */
function clicked(click: Click, detector: Detector): Candidate {
  const { scene, x, y } = click;
  const { radius } = detector;
  const disc = finderFor(scene, radius).settle({ x, y, radius }, 3);
  const near = candidatesIn(scene, detector).filter((one) => gapBetween(one, click) < 0.8 * radius);
  return near.sort((a, b) => b.prior - a.prior)[0] ?? candidateAt(scene, disc, radius);
}

function labelled(candidates: Candidate[], radius: number): Example[] {
  const heads = new Set(chooseHeads(candidates, radius));
  return candidates.map((one) => ({
    looks: one.looks,
    truth: heads.has(one) ? chanceOf(one.score) : 0,
    known: 0,
  }));
}

/** The least change of `weights` that gets the clicks right. */
function corrected(
  weights: Float64Array,
  marks: [Candidate, isHead: boolean][],
  all: Candidate[],
): Float64Array {
  const scoreOf = ({ prior, looks }: Candidate): number => prior + judge(weights, looks);
  const anchors = all
    .filter((_, index) => index % Math.ceil(all.length / ANCHORS) === 0)
    .map((one) => ({ looks: one.looks, truth: chanceOf(scoreOf(one)), known: scoreOf(one) }));
  const lessons = marks.flatMap(([one, isHead]) => {
    const known = scoreOf(one) - (isHead ? HEAD_SCORE : OTHER_SCORE);
    return Array.from({ length: CLICK_WEIGHT }, () => ({ looks: one.looks, truth: Number(isHead), known }));
  });
  return fit([...anchors, ...lessons]).map((change, feature) => weights[feature] + change);
}

/** `empty` is the background's picture. */
export function train(scenes: Scene[], empty: Picture, radius: number, clicks: Click[]): Detector {
  const detector: Detector = {
    radius,
    fixtures: fixturesIn(empty, radius),
    weights: new Float64Array(FEATURES),
  };
  const sets = scenes.map((scene) => candidatesIn(scene, detector));
  const all = sets.flat();
  const marks = clicks.map((click): [Candidate, boolean] => [clicked(click, detector), click.isHead]);
  for (let round = 0; round < ROUNDS; round++) {
    const examples = sets.flatMap((candidates) => labelled(candidates, radius));
    detector.weights = fit(examples).map((weight) => SHARE * weight);
    if (marks.length > 0) detector.weights = corrected(detector.weights, marks, all);
    rescore(all, detector.weights);
  }
  return detector;
}
