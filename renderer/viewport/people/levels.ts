// A person's size is the device pixels that a metre covers where they stand.
import type { Frame } from '../frame/part.ts';

/** The sizes from which each level takes over, while the budget allows. */
export const SIZES = { fine: 64, coarse: 36, impostor: 4.5, impostorFromAbove: 14, impostorInPlan: 28 };

/** The size from which somebody is more than a dot. It is higher from above, where there is less of them to see. */
export class LeastFigure {
  level = 0.5;
  extraFromAbove = 0.5;
  /** Times somebody's size, the sine of the angle at which the eye looks down on them. */
  steepnessPerSize = 0.5;

  set({ culler, pixelRatio, detail }: Frame, tinting: number): void {
    const coarsening = Math.sqrt(pixelRatio / detail);
    // Data is easier to read from a dot than from a figure a few pixels tall.
    this.level = coarsening * SIZES.impostor * (1 + tinting);
    const fromAbove = culler.perspective ? SIZES.impostorFromAbove : SIZES.impostorInPlan;
    this.extraFromAbove = coarsening * fromAbove - this.level;
    this.steepnessPerSize = culler.perspective ? Math.abs(culler.eye.z) / culler.focalLength : Infinity;
  }

  /** It never falls as `size` rises. */
  at(size: number): number {
    const steepness = Math.min(1, this.steepnessPerSize * size);
    return this.level + this.extraFromAbove * steepness * steepness * steepness * steepness;
  }
}

/** The triangles that each level of mesh may take in a frame, at full quality. */
export const BUDGETS = { fine: 330_000, coarse: 460_000 };

/** A level fades in as the size grows by this share of its least. */
const FADING = 0.07;

/** From 0 at a level's least size to 1 where it has taken over. */
export const fadedIn = (size: number, least: number): number =>
  size <= least ? 0 : Math.min(1, (size / least - 1) / FADING);

const BINS_PER_DOUBLING = 16;
const BINS = 12 * BINS_PER_DOUBLING;

/** Finds the least size that keeps a level within its budget, so that the nearest people get it. */
export class Budget {
  private readonly triangles = new Float64Array(BINS);
  private least = 1;

  begin(least: number): void {
    this.least = least;
    this.triangles.fill(0);
  }

  ask(size: number, triangles: number): void {
    if (size <= this.least) return;
    this.triangles[Math.min(BINS - 1, Math.floor(BINS_PER_DOUBLING * Math.log2(size / this.least)))] +=
      triangles;
  }

  leastWithin(budget: number): number {
    let left = budget;
    for (let bin = BINS - 1; bin >= 0; bin--) {
      const asked = this.triangles[bin];
      if (asked > left) return this.least * 2 ** ((bin + 1 - left / asked) / BINS_PER_DOUBLING);
      left -= asked;
    }
    return this.least;
  }
}
