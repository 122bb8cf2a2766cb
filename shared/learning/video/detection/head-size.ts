// How large heads are in a video: the size at which the built-in network finds most of them.
import { gapBetween, halved, type Picture } from '../picture.ts';
import { chanceOf } from './classifier.ts';
import { FOREGROUND } from './codebook.ts';
import { DiscFinder, type Disc } from './discs.ts';
import type { Scene } from './foreground.ts';
import { builtInOdds } from './heads.ts';

/** Pixels. Each halving of the picture is searched for radii from this to twice as much. */
const LEAST = 3.5;
/** The picture itself is searched from here. */
const TINIEST = 2.3;
/** The picture's shorter side holds at least this many radii. */
const FEWEST_RADII = 12;

interface Vote {
  radius: number;
  weight: number;
}

function halvedScene(scene: Scene): Scene {
  const half: Picture = halved(scene);
  const kinds = new Uint8Array(half.width * half.height);
  for (let y = 0, to = 0; y < half.height; y++)
    for (let x = 0; x < half.width; x++) kinds[to++] = scene.kinds[2 * (y * scene.width + x)];
  return { ...half, kinds };
}

/** `discsIn` gets the scene and each of its halvings, and how many of the scene's pixels make one of theirs. */
function votesIn(scene: Scene, discsIn: (finder: DiscFinder, level: Scene, scale: number) => Disc[]): Vote[] {
  const votes: Vote[] = [];
  const fits = ({ width, height }: Scene): boolean => Math.min(width, height) >= FEWEST_RADII * LEAST;
  for (let level = scene, scale = 1; scale === 1 || fits(level); level = halvedScene(level), scale *= 2) {
    const finder = new DiscFinder(level, scale === 1 ? TINIEST : LEAST / 1.12, 2.2 * LEAST);
    for (const disc of discsIn(finder, level, scale)) {
      if (disc.radius >= 2.05 * LEAST || (scale > 1 && disc.radius < 0.98 * LEAST)) continue;
      const chance = chanceOf(builtInOdds(level, disc, disc.radius));
      votes.push({
        radius: disc.radius * scale,
        weight: (chance ** 3 + 1e-6) * Math.max(0, disc.roundness) ** 4,
      });
    }
  }
  return votes;
}

const movingDiscs = (finder: DiscFinder, { width, kinds }: Scene): Disc[] =>
  finder.findAll((x, y) => kinds[y * width + x] === FOREGROUND, 0.35);

/** Each click has one vote, shared among the discs that cover it. */
function votesAt({ scene, x, y }: { scene: Scene; x: number; y: number }): Vote[] {
  const votes = votesIn(scene, (finder, _, scale) => {
    const at = { x: (x + 0.5) / scale - 0.5, y: (y + 0.5) / scale - 0.5 };
    return [0.7, 1.1, 1.45, 1.8]
      .map((size) => finder.settle({ ...at, radius: size * LEAST }))
      .filter((disc) => gapBetween(disc, at) < 0.8 * disc.radius);
  });
  const total = votes.reduce((sum, { weight }) => sum + weight, 1e-12);
  return votes.map(({ radius, weight }) => ({ radius, weight: weight / total }));
}

/** The radius in pixels, or undefined if nothing round moves. Clicked heads, if there are any, decide. */
export function commonRadius(scenes: Scene[], clicks: Parameters<typeof votesAt>[0][]): number | undefined {
  const votes =
    clicks.length > 0 ? clicks.flatMap(votesAt) : scenes.flatMap((scene) => votesIn(scene, movingDiscs));
  let best = { radius: undefined as number | undefined, support: 1e-3 };
  for (let radius = TINIEST; radius < scenes[0].height / 4; radius *= 1.03) {
    const support = votes.reduce(
      (sum, vote) => sum + vote.weight * Math.exp(-25 * Math.log(vote.radius / radius) ** 2),
      0,
    );
    if (support > best.support) best = { radius, support };
  }
  return best.radius;
}
