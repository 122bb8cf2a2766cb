/** What is solid in each cell, as a list of height ranges from the lowest up. */
export class Spans {
  readonly #first: Int32Array;
  readonly #step: number;
  /** Span 0 ends a list. */
  #next = new Int32Array(1024);
  /** For each span: its bottom, its top, and the top of its highest gentle face. */
  #heights = new Float32Array(3 * 1024);
  #count = 1;

  constructor(cells: number, step: number) {
    this.#first = new Int32Array(cells);
    this.#step = step;
  }

  /** Spans less than a step apart become one, which bounds their number. */
  add(cell: number, low: number, high: number, gentle: boolean): void {
    let tread = gentle ? high : -Infinity;
    let [before, span, own] = [0, this.#first[cell], 0];
    const heights = this.#heights;
    for (; span !== 0 && heights[3 * span] <= high + this.#step; span = this.#next[span]) {
      if (heights[3 * span + 1] < low - this.#step) {
        before = span;
        continue;
      }
      low = Math.min(low, heights[3 * span]);
      high = Math.max(high, heights[3 * span + 1]);
      tread = Math.max(tread, heights[3 * span + 2]);
      own = span;
    }
    own ||= this.#allocate();
    this.#heights[3 * own] = low;
    this.#heights[3 * own + 1] = high;
    this.#heights[3 * own + 2] = tread;
    this.#next[own] = span;
    if (before === 0) this.#first[cell] = own;
    else this.#next[before] = own;
  }

  /** A height within a step of `near` at which one can stand under `headroom` metres of air, or else NaN. */
  floorNear(cell: number, near: number, headroom: number): number {
    const heights = this.#heights;
    for (let span = this.#first[cell]; span !== 0; span = this.#next[span]) {
      const top = heights[3 * span + 1];
      const above = this.#next[span];
      const isClear = above === 0 || heights[3 * above] - top >= headroom;
      if (isClear && Math.abs(top - near) <= this.#step && top - heights[3 * span + 2] <= this.#step)
        return top;
    }
    return NaN;
  }

  #allocate(): number {
    if (this.#count === this.#next.length) {
      const [next, heights] = [new Int32Array(2 * this.#count), new Float32Array(6 * this.#count)];
      next.set(this.#next);
      heights.set(this.#heights);
      [this.#next, this.#heights] = [next, heights];
    }
    return this.#count++;
  }
}
