import { DataTexture, RedFormat, type IUniform } from 'three';
import type { Piece } from './derive/messages.ts';

const WIDTH = 1024;

/** Milliseconds that a whole change of level takes at least, while it is watched. */
const FADING_TIME = 400;

/** Milliseconds taken to have passed before a frame that follows a rest. */
const FIRST_STEP = 16;

/** In a vertex shader: how far this piece has changed to its facades, from 0 to 1. */
export const FACADE_SHARE = /* glsl */ `
  uniform sampler2D fades;
  in float fade;

  float facadeShare() {
    return texelFetch(fades, ivec2(int(fade) % ${WIDTH}, int(fade) / ${WIDTH}), 0).r;
  }
`;

/** How far each piece has changed from its mass to its facades. Both levels look it up by one number. */
export class Fades {
  readonly texture: IUniform<DataTexture>;
  /** Whether the last frame left any short of where it should be. */
  underWay = false;
  private readonly numbers = new Map<string, number>();
  private shares = new Uint8Array(WIDTH);
  /** The frame in which each was last in view. */
  private seen = new Int32Array(WIDTH);
  private frame = 1;
  private last: number | null = null;
  private step = 255;

  constructor() {
    this.texture = { value: this.textureNow() };
  }

  numberOf({ kind, id }: Piece): number {
    const key = `${kind} ${id}`;
    const number = this.numbers.get(key) ?? this.numbers.size;
    this.numbers.set(key, number);
    if (number === this.shares.length) this.grow();
    return number;
  }

  /** With a clock, in milliseconds, a change that is seen takes time: facades may come late. With null it takes none. */
  begin(now: number | null): void {
    const passed =
      now === null || this.last === null ? Infinity : this.underWay ? now - this.last : FIRST_STEP;
    this.step = Math.ceil(255 * Math.min(1, passed / FADING_TIME));
    [this.last, this.underWay] = [now, false];
    this.frame++;
  }

  /** Moves a piece's share towards one from 0 to 1, and returns where it then is. `most` holds at once. */
  approach(number: number, share: number, most: number): number {
    const [wanted, old] = [Math.round(255 * Math.min(share, most)), this.shares[number]];
    const step = this.seen[number] === this.frame - 1 ? this.step : 255;
    const next = Math.min(255 * most, old + Math.max(-step, Math.min(step, wanted - old)));
    this.seen[number] = this.frame;
    this.shares[number] = next;
    this.underWay ||= next !== wanted;
    if (next !== old) this.texture.value.needsUpdate = true;
    return next / 255;
  }

  private grow(): void {
    const { shares, seen } = this;
    [this.shares, this.seen] = [new Uint8Array(2 * shares.length), new Int32Array(2 * seen.length)];
    this.shares.set(shares);
    this.seen.set(seen);
    this.texture.value.dispose();
    this.texture.value = this.textureNow();
  }

  private textureNow(): DataTexture {
    const texture = new DataTexture(this.shares, WIDTH, this.shares.length / WIDTH, RedFormat);
    texture.needsUpdate = true;
    return texture;
  }
}
