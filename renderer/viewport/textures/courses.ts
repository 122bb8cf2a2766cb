import { subkey, uniform } from '../../../shared/maths/random.ts';

export interface Bond {
  /** Blocks in one repeat. Every other course is shifted by half a block. */
  across: number;
  down: number;
  /** By how much the joints, the darkest block and the darkest speck are darker than white, from 0 to 1. */
  joint: number;
  mottle: number;
  grain?: number;
}

/** A square of grey pixels that repeats: stones, slabs or boards. */
export function courses(size: number, { across, down, joint, mottle, grain = 0.06 }: Bond): Uint8Array {
  const [width, height] = [size / across, size / down];
  return new Uint8Array(size * size).map((_, pixel) => {
    const y = Math.floor(pixel / size);
    const course = Math.floor(y / height);
    const x = ((pixel % size) + (course % 2) * Math.floor(width / 2)) % size;
    const isJoint = x % width < 1 || (down > 1 && y % height < 1);
    const block = uniform(subkey(across, course), Math.floor(x / width));
    return 255 * (1 - (isJoint ? joint + mottle / 2 : mottle * block) - grain * uniform(down, pixel));
  });
}
