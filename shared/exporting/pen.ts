import type { Sink } from './types.ts';

const CHUNK = 1 << 20;
const LONGEST_NUMBER = 40;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];
const [MINUS, POINT, ZERO] = [45, 46, 48];

const encoder = new TextEncoder();

/** Writes text and numbers to a sink. A town has a hundred million numbers, so it makes no strings of them. */
export class Pen {
  private readonly buffer = new Uint8Array(CHUNK);
  private readonly sink: Sink;
  private used = 0;
  private flushed = 0;

  constructor(sink: Sink) {
    this.sink = sink;
  }

  get bytes(): number {
    return this.flushed + this.used;
  }

  /** For the format's own words: short, and ASCII. */
  word(word: string): this {
    if (this.used + word.length > CHUNK) this.flush();
    for (let i = 0; i < word.length; i++) this.buffer[this.used++] = word.charCodeAt(i);
    return this;
  }

  text(text: string): this {
    for (let rest = text; ; this.flush()) {
      const { read, written } = encoder.encodeInto(rest, this.buffer.subarray(this.used));
      this.used += written;
      if (read === rest.length) return this;
      rest = rest.slice(read);
    }
  }

  /** Rounded to at most seven `decimals`, without trailing zeros. */
  number(value: number, decimals = 0): this {
    if (this.used + LONGEST_NUMBER > CHUNK) this.flush();
    const scaled = Math.round(Math.abs(value) * POWERS[decimals]);
    const whole = Math.floor(scaled / POWERS[decimals]);
    if (!(whole < 2 ** 31)) return this.word(String(value));
    if (value < 0 && scaled > 0) this.buffer[this.used++] = MINUS;
    let digits = 1;
    for (let bound = 10; bound <= whole; bound *= 10) digits++;
    this.digits(whole | 0, digits);
    const fraction = (scaled - whole * POWERS[decimals]) | 0;
    if (fraction === 0) return this;
    this.buffer[this.used++] = POINT;
    this.digits(fraction, decimals);
    while (this.buffer[this.used - 1] === ZERO) this.used--;
    return this;
  }

  flush(): void {
    this.sink.write(this.buffer.subarray(0, this.used));
    this.flushed += this.used;
    this.used = 0;
  }

  private digits(value: number, count: number): void {
    for (let at = this.used + count - 1, rest = value; at >= this.used; at--, rest = (rest / 10) | 0) {
      this.buffer[at] = ZERO + (rest % 10);
    }
    this.used += count;
  }
}
