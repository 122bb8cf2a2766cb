// Makes the built-in detector's weights from synthetic pictures alone. `npm run train-heads` calls it.
import { keyOf, sequence, shuffle } from '../../../maths/random.ts';
import { chanceOf } from '../detection/classifier.ts';
import { candidateDiscs } from '../detection/discs.ts';
import { activate, layersOf, type Layer } from '../detection/network.ts';
import { outlineOf, OUTLINE_FEATURES } from '../detection/outline.ts';
import { gapBetween } from '../picture.ts';
import { lessonOf } from './lessons.ts';

const LESSONS = 8000;
const EPOCHS = 6;
const WIDTHS = [OUTLINE_FEATURES, 40, 20, 1];
/** Pixels: what the detector expects a head's radius to be. */
const USUAL = 5.3;
/** Discs that are no heads are many, so only this share is kept, and the odds are put right afterwards. */
const KEPT = 0.4;

interface Example {
  outline: Float32Array;
  truth: number;
}

function examplesIn(seed: number, random: () => number): Example[] {
  // Some lessons have the wrong scale, to teach that shoes and whole bodies are not heads.
  const zoom =
    seed % 8 === 0 ? 1.6 + 1.6 * random() : seed % 16 === 1 ? 0.35 + 0.17 * random() : 0.68 + 0.62 * random();
  const { scene, heads } = lessonOf(seed, USUAL * zoom);
  const discs = candidateDiscs(scene, USUAL, new Uint8Array(scene.kinds.length));
  const share = Math.min(1, 90 / discs.length);
  return discs.flatMap((disc) => {
    if (random() > share) return [];
    const radius = random() < 0.35 ? disc.radius : USUAL;
    const head = heads.find((one) => gapBetween(one, disc) < 1.1 * one.radius);
    const misfit = head ? Math.abs(Math.log(radius / head.radius)) : Infinity;
    const isHead = head !== undefined && misfit < 0.33 && gapBetween(head, disc) < 0.6 * head.radius;
    if (!isHead && (misfit < 0.45 || random() > KEPT)) return [];
    return { outline: outlineOf(scene, disc, radius).slice(), truth: Number(isHead) };
  });
}

/** One step of gradient descent on the cross entropy, which it returns. */
function learn(layers: Layer[], slopes: Float32Array[], { outline, truth }: Example, pace: number): number {
  const chance = chanceOf(activate(layers, outline));
  slopes[layers.length - 1][0] = chance - truth;
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const { weights, output } = layers[depth];
    const input = depth > 0 ? layers[depth - 1].output : outline;
    const back = depth > 0 ? slopes[depth - 1].fill(0) : undefined;
    for (let unit = 0; unit < output.length; unit++) {
      const slope = depth === layers.length - 1 || output[unit] > 0 ? slopes[depth][unit] : 0;
      if (Math.abs(slope) < 1e-4) continue;
      const row = unit * (input.length + 1);
      if (back) for (let i = 0; i < input.length; i++) back[i] += slope * weights[row + i];
      for (let i = 0; i < input.length; i++) weights[row + i] -= pace * slope * input[i];
      weights[row + input.length] -= pace * slope;
    }
  }
  return -Math.log(Math.max(1e-9, truth ? chance : 1 - chance));
}

/** For each layer and each of its units, the weights and then the bias, in thousandths. */
export function trainNetwork(say: (line: string) => void): number[][][] {
  const random = sequence(keyOf(1, 'network'));
  const examples = Array.from({ length: LESSONS }, (_, seed) => examplesIn(seed, random)).flat();
  say(`${examples.length} discs, of which ${examples.filter(({ truth }) => truth).length} are heads`);
  const start = WIDTHS.slice(1).map((units, depth) =>
    Array.from({ length: units }, () =>
      Array.from({ length: WIDTHS[depth] + 1 }, () => ((random() - 0.5) * 4000) / Math.sqrt(WIDTHS[depth])),
    ),
  );
  const layers = layersOf(start);
  const slopes = layers.map(({ output }) => output.slice());
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    shuffle(examples, random);
    let loss = 0;
    examples.forEach((example, step) => {
      const pace = 0.012 * (1 - (epoch + step / examples.length) / EPOCHS);
      loss += learn(layers, slopes, example, pace) / examples.length;
      if (step % 500 === 0)
        for (const { weights } of layers)
          weights.forEach((weight, i) => (weights[i] = weight * (1 - 0.1 * pace)));
    });
    say(`Round ${epoch + 1}: cross entropy ${loss.toFixed(4)}`);
  }
  const last = layers[layers.length - 1].weights;
  last[last.length - 1] += Math.log(KEPT);
  return layers.map(({ weights, output }, depth) =>
    Array.from(output, (_, unit) => {
      const row = weights.subarray(unit * (WIDTHS[depth] + 1), (unit + 1) * (WIDTHS[depth] + 1));
      return Array.from(row, (weight) => Math.round(1000 * weight));
    }),
  );
}
