// The directions from which a figure is pictured, and the frames that are.
import type { Vector } from '../../geometry/vectors.ts';
import { CLIP, gaitAt } from '../figure.ts';
import { clipOfGait } from '../animation/posing.ts';
import { TURN } from '../rotations.ts';

export const AZIMUTHS = 32;

/** Radians. They are closer overhead, where a degree changes the outline most. */
export const ELEVATIONS = [3, 17, 32, 46, 59, 70, 79, 86.5].map((degrees) => (degrees * Math.PI) / 180);

/** Only the views from the left are kept. One from the right is the mirror of one half a cycle later. */
export const KEPT_AZIMUTHS = AZIMUTHS / 2;

export const VIEWS = KEPT_AZIMUTHS * ELEVATIONS.length;

export const TEXELS_PER_METRE = 48;

/** Each picture is kept in this many sizes, each half the last. */
export const SIZES = 3;

/** A clip with pictures of its own. Any gait is shown by the nearest. */
export interface Reel {
  clip: number;
  /** One, or an even number. */
  frames: number;
}

export const REEL = { stand: 0, talk: 1, shuffle: 2, walk: 3, run: 4 } as const;

export const REELS: Reel[] = [
  { clip: CLIP.stand, frames: 1 },
  { clip: CLIP.talk, frames: 4 },
  { clip: clipOfGait(gaitAt(0.5)), frames: 6 },
  { clip: clipOfGait(gaitAt(1.25)), frames: 10 },
  { clip: clipOfGait(gaitAt(3)), frames: 8 },
];

/** For someone who is not talking. */
export function reelAt(speed: number): number {
  if (speed < 0.12) return REEL.stand;
  if (speed < 0.8) return REEL.shuffle;
  return speed < 2.2 ? REEL.walk : REEL.run;
}

/** A picture's axes, in the figure's space. */
export interface ViewAxes {
  right: Vector;
  up: Vector;
  toViewer: Vector;
}

/** In radians: anticlockwise from the front, and above the level. */
export function axesAt(azimuth: number, elevation: number): ViewAxes {
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const [level, high] = [Math.cos(elevation), Math.sin(elevation)];
  return {
    right: [-sin, cos, 0],
    up: [-cos * high, -sin * high, level],
    toViewer: [cos * level, sin * level, high],
  };
}

/** Azimuths lie half a step off the front, so that each has a mirror image among the others. */
export const axesOfView = (view: number): ViewAxes =>
  axesAt((TURN * ((view % KEPT_AZIMUTHS) + 0.5)) / AZIMUTHS, ELEVATIONS[Math.floor(view / KEPT_AZIMUTHS)]);
