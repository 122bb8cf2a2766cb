/** A list of equal runs of numbers that is filled anew for each frame. It only ever grows. */
export class Records {
  numbers: Float32Array;
  count = 0;
  private readonly size: number;

  constructor(size: number, room: number) {
    this.size = size;
    this.numbers = new Float32Array(size * room);
  }

  /** Makes room for this many in all. */
  reserve(records: number): void {
    const kept = this.numbers;
    let length = kept.length;
    while (length < this.size * records) length *= 2;
    if (length === kept.length) return;
    this.numbers = new Float32Array(length);
    this.numbers.set(kept);
  }

  /** Returns where the new record starts. Read `numbers` afterwards. */
  add(): number {
    const start = this.size * this.count++;
    if (start === this.numbers.length) this.reserve(this.count);
    return start;
  }
}
