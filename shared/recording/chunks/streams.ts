import { Damage } from '../damage.ts';

/** 0, −1, 1, −2, … become 0, 1, 2, 3, … */
export const zigzag = (value: number): number => (value << 1) ^ (value >> 31);
export const unzigzag = (code: number): number => (code >>> 1) ^ -(code & 1);

export class StreamWriter {
  bytes = new Uint8Array(1024);
  length = 0;

  makeRoom(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const longer = new Uint8Array(2 * (this.length + more));
    longer.set(this.bytes);
    this.bytes = longer;
  }

  /** Seven bits a byte, lowest first. */
  whole(value: number): void {
    this.makeRoom(5);
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.bytes[this.length++] = rest | 128;
    this.bytes[this.length++] = rest;
  }

  /** Empties the stream. What it returns is good until the next write. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }
}

export class StreamReader {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  whole(): number {
    let value = 0;
    for (let shift = 0; this.at < this.bytes.length; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 127) << shift;
      if (byte < 128) return value >>> 0;
    }
    throw new Damage('a frame ends too soon');
  }
}
