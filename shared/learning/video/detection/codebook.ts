// The background as a codebook. Each pixel's colours over time are gathered into codewords, and those that
// keep coming back are the empty scene.
import type { Picture, Size } from '../picture.ts';

export const [BACKGROUND, SHADOW, FOREGROUND] = [0, 1, 2];

type Colour = readonly number[];

export interface Codebook extends Size {
  /** Each pixel's best codeword, which makes a picture of the empty scene, and its second or the same again. */
  words: [Picture, Picture];
  /** What a shadow multiplies the background by. */
  shadow: Colour | null;
}

/** Of 255: how far noise and compression move a colour. */
const NOISE = 13;
/** How far brightness may drift, as a share. */
const DRIFT = 0.12;
/** A pixel that shows one codeword this often is surely background. */
const SURE_SHARE = 0.9;

/** Whether a colour lies in the cylinder round a codeword: about as bright, and of the same hue. */
function matches(r: number, g: number, b: number, wordR: number, wordG: number, wordB: number): boolean {
  const apart = (r - wordR) ** 2 + (g - wordG) ** 2 + (b - wordB) ** 2;
  if (apart < NOISE * NOISE) return true;
  const length = Math.sqrt(wordR * wordR + wordG * wordG + wordB * wordB) + 1e-3;
  const brighter = (r * wordR + g * wordG + b * wordB) / length - length;
  return Math.abs(brighter) < NOISE + DRIFT * length && apart - brighter * brighter < NOISE * NOISE;
}

/** What undoes a change of exposure: the commonest ratio of brightness, which people in view do not move. */
function gainTowards(reference: Picture, { rgb }: Picture): number {
  const [steps, middle] = [50, 40];
  const votes = new Float32Array(2 * middle + 1);
  const stride = 3 * (1 + 2 * Math.floor(rgb.length / 24_000));
  for (let i = 0; i < rgb.length; i += stride) {
    const now = rgb[i] + rgb[i + 1] + rgb[i + 2];
    const then = reference.rgb[i] + reference.rgb[i + 1] + reference.rgb[i + 2];
    if (now > 45 && then > 45) votes[middle + Math.round(steps * Math.log(then / now))]++;
  }
  const near = (bin: number): number => votes[bin - 1] + 1.5 * votes[bin] + votes[bin + 1];
  let best = middle;
  for (let bin = 1; bin < 2 * middle; bin++) if (near(bin) > near(best)) best = bin;
  return Math.exp((best - middle) / steps);
}

/** The codewords of one pixel at a time. */
class Words {
  count = 0;
  readonly colour: Float32Array;
  readonly seen: Int32Array;
  /** In samples: the longest absence, which is the method's negative run length, and the longest stay. */
  readonly absence: Int32Array;
  readonly stay: Int32Array;
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly samples: Picture[];
  private readonly gains: number[];

  constructor(samples: Picture[], gains: number[]) {
    const column = (): Int32Array => new Int32Array(samples.length);
    [this.seen, this.absence, this.stay] = [column(), column(), column()];
    [this.first, this.last] = [column(), column()];
    this.colour = new Float32Array(3 * samples.length);
    [this.samples, this.gains] = [samples, gains];
  }

  gather(pixel: number): void {
    const { samples, gains, colour, seen, absence, stay, first, last } = this;
    let count = 0;
    for (let time = 0, run = 0; time < samples.length; time++) {
      const { rgb } = samples[time];
      const r = rgb[3 * pixel] * gains[time];
      const g = rgb[3 * pixel + 1] * gains[time];
      const b = rgb[3 * pixel + 2] * gains[time];
      let word = 0;
      while (word < count && !matches(r, g, b, colour[3 * word], colour[3 * word + 1], colour[3 * word + 2]))
        word++;
      if (word === count) {
        count++;
        seen[word] = absence[word] = stay[word] = 0;
        first[word] = last[word] = time;
      }
      const share = 1 / ++seen[word];
      colour[3 * word] += share * (r - colour[3 * word]);
      colour[3 * word + 1] += share * (g - colour[3 * word + 1]);
      colour[3 * word + 2] += share * (b - colour[3 * word + 2]);
      run = last[word] === time - 1 ? run + 1 : 1;
      stay[word] = Math.max(stay[word], run);
      absence[word] = Math.max(absence[word], time - last[word] - 1);
      last[word] = time;
    }
    for (let word = 0; word < count; word++)
      absence[word] = Math.max(absence[word], samples.length - 1 - last[word] + first[word]);
    this.count = count;
  }

  commonest(): number {
    let best = 0;
    for (let word = 1; word < this.count; word++) if (this.seen[word] > this.seen[best]) best = word;
    return best;
  }

  store(word: number, { rgb }: Picture, pixel: number): void {
    for (let channel = 0; channel < 3; channel++)
      rgb[3 * pixel + channel] = Math.min(255, this.colour[3 * word + channel] + 0.5);
  }

  /** One of 4,096 coarse colours. */
  shade(word: number): number {
    const level = (channel: number): number => Math.min(255, this.colour[3 * word + channel]) >> 4;
    return (level(0) << 8) | (level(1) << 4) | level(2);
  }
}

/**
 * Somebody who stands for most of the video is their pixels' commonest codeword. So where a pixel is in
 * doubt, a codeword that lasted a while wins if it has a colour that the sure background has much more of.
 */
function likeliest(words: Words, sureShades: Float32Array): number {
  let best = words.commonest();
  const worth = (word: number): number => words.seen[word] ** 2 * sureShades[words.shade(word)];
  for (let word = 0; word < words.count; word++)
    if (words.stay[word] >= 3 && worth(word) > worth(best)) best = word;
  return best;
}

/** The commonest way in which the background turns darker and keeps its hue, more or less. */
function shadowIn(samples: Picture[], gains: number[], [{ rgb: empty }]: Codebook['words']): Colour | null {
  const bins = Array.from({ length: 20 }, () => ({ count: 0, sum: [0, 0, 0] }));
  let changed = 0;
  samples.forEach(({ rgb }, time) => {
    for (let i = 3 * (time % 7); i < rgb.length; i += 21) {
      const [r, g, b] = [rgb[i] * gains[time], rgb[i + 1] * gains[time], rgb[i + 2] * gains[time]];
      if (matches(r, g, b, empty[i], empty[i + 1], empty[i + 2])) continue;
      changed++;
      const ratios = [r / empty[i], g / empty[i + 1], b / empty[i + 2]];
      // The sky lights a shadow blue.
      const bluer = ratios[2] - ratios[0];
      const isEven = Math.abs(ratios[1] - ratios[0] - bluer / 2) < 0.06 && bluer > -0.08 && bluer < 0.25;
      if (!(isEven && ratios[1] > 0.35 && ratios[1] < 0.85)) continue;
      const bin = bins[Math.floor(ratios[1] * bins.length)];
      bin.count++;
      ratios.forEach((ratio, channel) => (bin.sum[channel] += ratio));
    }
  });
  const { count, sum } = bins.reduce((best, bin) => (bin.count > best.count ? bin : best));
  const all = bins.reduce((total, bin) => total + bin.count, 0);
  // If nearly all that moves looks like a shadow, it is people in grey.
  if (count <= 0.08 * changed || all > 0.85 * changed) return null;
  return [sum[0] / count, sum[1] / count, sum[2] / count];
}

/** From pictures of one size, in order of time. */
export function learnCodebook(samples: Picture[]): Codebook {
  const { width, height } = samples[0];
  const gains = samples.map((sample) => gainTowards(samples[samples.length >> 1], sample));
  const blank = (): Picture => ({ width, height, rgb: new Uint8Array(3 * width * height) });
  const [main, second] = [blank(), blank()];
  const words = new Words(samples, gains);
  const sureShades = new Float32Array(4096).fill(1 + (width * height) / 20_000);
  const doubtful: number[] = [];
  for (let pixel = 0; pixel < width * height; pixel++) {
    words.gather(pixel);
    const best = words.commonest();
    words.store(best, main, pixel);
    words.store(best, second, pixel);
    if (words.seen[best] >= SURE_SHARE * samples.length) sureShades[words.shade(best)]++;
    else doubtful.push(pixel);
  }
  for (const pixel of doubtful) {
    words.gather(pixel);
    const best = likeliest(words, sureShades);
    // Such as a flickering lamp: often there, and never away for long.
    let other = best;
    for (let word = 0; word < words.count; word++) {
      const recurs = words.seen[word] > 0.35 * samples.length && words.absence[word] < 0.15 * samples.length;
      if (recurs && word !== best) other = word;
    }
    words.store(best, main, pixel);
    words.store(other, second, pixel);
  }
  return { width, height, words: [main, second], shadow: shadowIn(samples, gains, [main, second]) };
}

/** For each pixel, `BACKGROUND`, `SHADOW` or `FOREGROUND`. */
export function separate({ words, shadow }: Codebook, picture: Picture): Uint8Array {
  const { rgb } = picture;
  const [{ rgb: main }, { rgb: second }] = words;
  const gain = gainTowards(words[0], picture);
  const [dimR, dimG, dimB] = shadow ?? [1, 1, 1];
  const kinds = new Uint8Array(rgb.length / 3);
  for (let pixel = 0, i = 0; pixel < kinds.length; pixel++, i += 3) {
    const r = rgb[i] * gain;
    const g = rgb[i + 1] * gain;
    const b = rgb[i + 2] * gain;
    if (matches(r, g, b, main[i], main[i + 1], main[i + 2])) continue;
    if (matches(r, g, b, second[i], second[i + 1], second[i + 2])) continue;
    // A shadow's edge is only partly dark.
    const depth = shadow ? Math.min(1, Math.max(0, (1 - g / (main[i + 1] + 1)) / (1 - dimG))) : 0;
    const shadedR = main[i] * (1 - depth * (1 - dimR));
    const shadedG = main[i + 1] * (1 - depth * (1 - dimG));
    const shadedB = main[i + 2] * (1 - depth * (1 - dimB));
    kinds[pixel] = matches(r, g, b, shadedR, shadedG, shadedB) ? SHADOW : FOREGROUND;
  }
  return kinds;
}
