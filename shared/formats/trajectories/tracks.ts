// Measured tracks, whatever file they came from.
import type { TrackFrame, Trajectories } from '../../analysis/trajectories.ts';
import { boundsOf } from '../../geometry/measure.ts';
import type { Bounds, Point, Polygon } from '../../geometry/shapes.ts';

export const TRACK_UNITS = { m: 1, cm: 0.01, mm: 0.001 };
export type TrackUnit = keyof typeof TRACK_UNITS;

/** What the columns of a file without headings hold. */
export const TRACK_LAYOUTS = {
  petrack: 'id frame x y',
  ucy: 'frame id x y',
  obsmat: 'frame id x z y vx vz vy',
};
export type TrackLayout = keyof typeof TRACK_LAYOUTS;

/** Given values win over the file's own. */
export interface TrackSettings {
  unit?: TrackUnit;
  framesPerSecond?: number;
  layout?: TrackLayout;
}

/** Seconds. Somebody who is lost for no longer is taken to have walked straight on. */
const LONGEST_GAP = 2;

/** One person's sightings, in order of time and in metres. */
export interface Path {
  id: number;
  /** Not whole, if the file gives times that fall between frames. */
  frames: number[];
  x: number[];
  y: number[];
}

/** Plain data, so it can be sent and stored. */
export interface Measurements {
  /** How the file was read. */
  format: TrackLayout | 'table' | 'jupedsim';
  unit: TrackUnit;
  /** At which the frames count. Not every frame need have been measured. */
  frameRate: number;
  /** In order of id. */
  paths: Path[];
  /** The ids of those who walk together. Nobody is in two groups. */
  groups: number[][];
  /** The ground, if the file holds it. */
  walkable?: Polygon[];
}

export interface Tracks extends Trajectories {
  measurements: Measurements;
  /** Of every position, in metres. */
  bounds: Bounds;
  /** The times of the first sighting and the last. */
  seconds: [from: number, to: number];
}

function* pointsOf(paths: readonly Path[]): Generator<Point> {
  for (const { x, y } of paths) for (let i = 0; i < x.length; i++) yield [x[i], y[i]];
}

export const boundsOfPaths = (paths: readonly Path[]): Bounds => boundsOf(pointsOf(paths));

export const frameSpan = (paths: readonly Path[]): [first: number, last: number] => [
  paths.reduce((first, { frames }) => Math.min(first, frames[0]), Infinity),
  paths.reduce((last, { frames }) => Math.max(last, frames[frames.length - 1]), -Infinity),
];

/** Where somebody is at a frame, between their sightings; null if they are not seen then. */
export function positionAt({ frames, x, y }: Path, frame: number, frameRate: number): Point | null {
  const slack = 1e-6;
  let [before, after] = [0, frames.length - 1];
  if (frame < frames[before] - slack || frame > frames[after] + slack) return null;
  while (after - before > 1) {
    const middle = (before + after) >> 1;
    if (frames[middle] <= frame) before = middle;
    else after = middle;
  }
  if (frame - frames[before] <= slack) return [x[before], y[before]];
  if (frames[after] - frame <= slack) return [x[after], y[after]];
  if (frames[after] - frames[before] > LONGEST_GAP * frameRate) return null;
  const share = (frame - frames[before]) / (frames[after] - frames[before]);
  return [x[before] + share * (x[after] - x[before]), y[before] + share * (y[after] - y[before])];
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** Some files hold only every tenth frame, say. */
function strideOf(paths: readonly Path[]): number {
  let stride = 0;
  for (const { frames } of paths)
    for (const frame of frames) stride = Number.isInteger(frame) ? commonDivisor(frame, stride) : 1;
  return stride || 1;
}

export function tracksOf(measurements: Measurements): Tracks {
  const { paths, frameRate } = measurements;
  const [first, last] = frameSpan(paths);
  const [bounds, stride] = [boundsOfPaths(paths), strideOf(paths)];
  const origin: Point = [Math.floor(bounds[0]), Math.floor(bounds[1])];
  function* frames(): Generator<TrackFrame> {
    for (let frame = Math.ceil(first); frame <= last; frame += stride) {
      const positions = new Float32Array(2 * paths.length).fill(NaN);
      paths.forEach((path, person) => {
        const at = positionAt(path, frame, frameRate);
        if (at) positions.set([at[0] - origin[0], at[1] - origin[1]], 2 * person);
      });
      yield { seconds: frame / frameRate, positions };
    }
  }
  return {
    measurements,
    framesPerSecond: frameRate / stride,
    origin,
    ids: paths.map(({ id }) => id),
    bounds,
    seconds: [first / frameRate, last / frameRate],
    frames,
  };
}
