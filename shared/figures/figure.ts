// A figure stands on z = 0 and faces +x, with its left at +y. Lengths are metres.

/** The parts that are coloured per person. Zero is the background of an impostor, whose alpha has four bits. */
export const REGION = {
  skin: 1,
  hair: 2,
  crown: 3,
  beard: 4,
  lips: 5,
  top: 6,
  shirt: 7,
  sleeves: 8,
  legs: 9,
  shins: 10,
  shoes: 11,
  gear: 12,
  dark: 13,
  metal: 14,
  white: 15,
} as const;

export const REGIONS = 16;

export interface FigureMesh {
  positions: Float32Array;
  normals: Float32Array;
  /** Four to a vertex, the heaviest first. */
  joints: Uint8Array;
  weights: Float32Array;
  regions: Uint8Array;
  /** How much light reaches a vertex, of 255. */
  shades: Uint8Array;
  indices: Uint32Array;
  /** For a painted figure: u, v and the picture's number. */
  uvs?: Float32Array;
  /** For a painted figure: red, green and blue that its pictures are multiplied by. */
  tones?: Float32Array;
  /** A user's figure may have cloth or hair that is seen from both sides. */
  twoSided?: boolean;
}

/** Speeds, in m/s, at which a gait is baked. Others are blended from their two neighbours. */
export const GAIT_SPEEDS = [0.2, 0.5, 0.9, 1.34, 1.9, 2.5, 4];

/** Faster gaits are runs. */
export const FASTEST_WALK = 1.9;

/** An animation's clips: the two at rest, then the gaits. */
export const CLIP = { stand: 0, talk: 1, firstGait: 2 } as const;

export const CLIPS = CLIP.firstGait + GAIT_SPEEDS.length;

/** Of one cycle. Half a cycle on, every clip is its own mirror image. */
export const FRAMES = 32;

export interface Animation {
  joints: number;
  /** From the mesh to the pose: three rows of four numbers, by clip, frame and joint. */
  matrices: Float32Array;
}

/** Pixels along each side of a painted figure's pictures. */
export const PICTURE_SIZE = 512;

/** The colours of a figure that brings its own. */
interface Paint {
  /** RGBA, one picture after another. */
  pictures: Uint8Array;
  /** 0xRRGGBB for each region, which stands in for the pictures from afar. */
  colours: number[];
}

export interface Figure {
  /** The finest first. */
  meshes: FigureMesh[];
  animation: Animation;
  /** Metres covered in one cycle of each gait. */
  strides: number[];
  paint?: Paint;
}

/** Places a speed among the gaits: 0 at rest, 1 for the first gait, 2 for the next, and fractions between. */
export function gaitAt(speed: number): number {
  let next = 0;
  while (next < GAIT_SPEEDS.length && GAIT_SPEEDS[next] <= speed) next++;
  if (next === GAIT_SPEEDS.length) return next;
  const last = next > 0 ? GAIT_SPEEDS[next - 1] : 0;
  return next + (speed - last) / (GAIT_SPEEDS[next] - last);
}

/** Blends as the poses do, so a cycle that advances by distance over stride leaves the feet in place. */
export function strideAt(strides: readonly number[], gait: number): number {
  const next = Math.min(Math.floor(gait), strides.length - 1);
  const last = next > 0 ? strides[next - 1] : 0;
  return last + (strides[next] - last) * (gait - next);
}
