// A mobility map, laid out for choosing among its moves quickly.
import { length } from '../../geometry/measure.ts';
import { speedsOf } from '../../learning/motion/clips/poses.ts';
import type { MobilityMap } from '../../learning/motion/map/map.ts';
import { MOVE_POSES, Track } from '../../learning/motion/map/reach.ts';

/** A move's path is known at its start, and at this many even times after. */
export const LEGS = 9;

/** At each: x, y, and the vector that it faces along. */
export const MARK_SIZE = 4;
export const PATH_SIZE = MARK_SIZE * (LEGS + 1);

/** m/s below which a pose counts as standing. */
const STILL = 0.3;

export interface Repertoire extends Pick<MobilityMap, 'steps' | 'clusterOf' | 'firstMove' | 'moves'> {
  /** m/s per pose. */
  speeds: Float32Array;
  paths: Float32Array;
  /** Metres along each leg of each move's path, and along all of it. */
  legLengths: Float32Array;
  lengths: Float32Array;
  /** The most of those in each cluster. */
  longest: Float32Array;
  /** The pose from which someone who stood sets off. */
  rest: number;
}

/** Of the standing poses, the first of the move that gets farthest; without any, the slowest pose. */
function restingPose({ moves, speeds, lengths }: Pick<Repertoire, 'moves' | 'speeds' | 'lengths'>): number {
  const merit = (move: number): number => {
    const speed = speeds[moves[MOVE_POSES * move]];
    return speed < STILL ? lengths[move] : -speed;
  };
  let best = 0;
  for (let move = 1; move < lengths.length; move++) if (merit(move) > merit(best)) best = move;
  return moves[MOVE_POSES * best];
}

export function repertoireOf(map: MobilityMap): Repertoire {
  const { steps, clusterOf, firstMove, moves } = map;
  const lengths = new Float32Array(moves.length / MOVE_POSES);
  const paths = new Float32Array(PATH_SIZE * lengths.length);
  const legLengths = new Float32Array(LEGS * lengths.length);
  const track = new Track(steps);
  for (let move = 0, frame = 0, leg = 0; move < lengths.length; move++) {
    paths[PATH_SIZE * move + 2] = track.reset().cos;
    for (let at = PATH_SIZE * move + MARK_SIZE; at < PATH_SIZE * (move + 1); at += MARK_SIZE) {
      for (let i = 0; i < MOVE_POSES / LEGS; i++) track.stepTo(moves[frame++]);
      paths[at] = track.x;
      paths[at + 1] = track.y;
      paths[at + 2] = track.cos;
      paths[at + 3] = track.sin;
      legLengths[leg] = length(track.x - paths[at - MARK_SIZE], track.y - paths[at - MARK_SIZE + 1]);
      lengths[move] += legLengths[leg++];
    }
  }
  const longest = Float32Array.from(firstMove.subarray(1), (end, cluster) =>
    lengths.subarray(firstMove[cluster], end).reduce((a, b) => Math.max(a, b)),
  );
  const speeds = speedsOf(map);
  return {
    steps,
    clusterOf,
    firstMove,
    moves,
    speeds,
    paths,
    legLengths,
    lengths,
    longest,
    rest: restingPose({ moves, speeds, lengths }),
  };
}
