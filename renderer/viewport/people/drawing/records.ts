/** A list of equal runs of numbers that is filled anew for each frame. It only ever grows. */
export class Records {
  numbers: Float32Array;
  count = 0;
  private readonly size: number;

  constructor(size: number, room: number) {
    this.size = size;
    this.numbers = new Float32Array(size * room);
  }

  /** Returns where the new record starts. Read `numbers` afterwards. */
  add(): number {
    const start = this.size * this.count++;
    if (start === this.numbers.length) {
      const kept = this.numbers;
      this.numbers = new Float32Array(2 * start);
      this.numbers.set(kept);
    }
    return start;
  }
}
