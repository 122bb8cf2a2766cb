// From a scene to its heads. Every disc is a candidate. The built-in network says how much it is like a head
// at all, and a classifier how much it is like the heads of this video.
import { pixelAt, type Picture } from '../picture.ts';
import { judge } from './classifier.ts';
import { BACKGROUND } from './codebook.ts';
import { candidateDiscs, finderFor, thinned, type Disc } from './discs.ts';
import { shareOnCircle, type Scene } from './foreground.ts';
import { looksOf, type Looks } from './looks.ts';
import { activate, layersOf } from './network.ts';
import { outlineOf } from './outline.ts';
import trained from './weights.json';

export interface Candidate {
  x: number;
  y: number;
  looks: Looks;
  /** It is part of the background: scenery, or somebody who stands there for nearly the whole video. */
  isStill: boolean;
  /** The built-in network's share of the score. */
  prior: number;
  /** Log odds. Above 0 it is more likely a head than not. */
  score: number;
}

export interface Detector {
  /** Pixels. */
  radius: number;
  /** 1 near the round things in the empty scene, which are looked at although they do not move. */
  fixtures: Uint8Array;
  /** Of the classifier. */
  weights: Float64Array;
}

/** The network and the classifier see much the same, so neither counts in full. */
export const SHARE = 0.65;
/** Log odds. The network has only seen synthetic people, so it is never believed beyond this. */
const SUREST = 7;
/** Below this, a candidate cannot even carry on a track. */
const LEAST_SCORE = -3.5;

const NETWORK = layersOf(trained);

/** The log odds that a disc is a head of this radius, knowing nothing of the video. */
export const builtInOdds = (scene: Scene, disc: Disc, radius: number): number =>
  activate(NETWORK, outlineOf(scene, disc, radius));

export function fixturesIn(empty: Picture, radius: number): Uint8Array {
  const marks = new Uint8Array(empty.width * empty.height);
  for (const { x, y } of finderFor(empty, radius).findAll(() => true, 0.45))
    for (let near = 0; near < 49; near++)
      marks[pixelAt(empty, x + (near % 7) - 3, y + Math.floor(near / 7) - 3)] = 1;
  return marks;
}

export function candidateAt(scene: Scene, disc: Disc, radius: number): Candidate {
  const { x, y } = disc;
  const odds = Math.max(-SUREST, Math.min(SUREST, builtInOdds(scene, disc, radius)));
  const isStill = shareOnCircle(scene, x, y, 0.5 * disc.radius, BACKGROUND) > 0.7;
  return { x, y, looks: looksOf(scene, disc, radius), isStill, prior: SHARE * (odds + 1), score: odds };
}

export const candidatesIn = (scene: Scene, { radius, fixtures }: Detector): Candidate[] =>
  candidateDiscs(scene, radius, fixtures).map((disc) => candidateAt(scene, disc, radius));

/** Best first. Two heads cannot overlap, and a doubtful one close to another is its shoulder or its bag. */
export function chooseHeads(candidates: Candidate[], radius: number): Candidate[] {
  const best = candidates.filter(({ score }) => score > LEAST_SCORE).sort((a, b) => b.score - a.score);
  return thinned(best, 3 * radius, (_, other) => (other.score > 2 ? 1.7 : 2.7) * radius);
}

export function rescore(candidates: Candidate[], weights: Float64Array): void {
  for (const one of candidates) one.score = one.prior + judge(weights, one.looks);
}

export function findHeads(scene: Scene, detector: Detector): Candidate[] {
  const candidates = candidatesIn(scene, detector);
  rescore(candidates, detector.weights);
  return chooseHeads(candidates, detector.radius);
}
