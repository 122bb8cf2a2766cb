// A person's size is the device pixels that a metre covers where they stand.

/** The sizes from which each level takes over, while the budget allows. */
export const SIZES = { fine: 64, coarse: 36, impostor: 4.5, impostorFromAbove: 14, impostorInPlan: 28 };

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
