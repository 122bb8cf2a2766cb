// What can be reached from a pose in 1.5 s, each by its smoothest path.
import { turnsOf } from '../../../maths/angles.ts';
import { STEP_SIZE } from '../clips/poses.ts';
import { POSES_PER_SECOND } from '../clips/take.ts';
import type { Graph } from './graph.ts';

export const MOVE_SECONDS = 1.5;
export const MOVE_POSES = MOVE_SECONDS * POSES_PER_SECOND;

/** Poses for which a path stays in a clip after a jump. */
const DWELL = 6;

/** Of the paths at each frame, about this many of the smoothest go on. */
const BEAM = 80;

/** A jump costs this share more for each pose that it is put off, so that a turn begins early. */
const DELAY = 0.03;

/** Where someone has got to: metres ahead and to the left of where they began, and the vector that they face along. */
export class Track {
  x = 0.5;
  y = 0.5;
  cos = 0.5;
  sin = 0.5;

  constructor(private readonly steps: Float32Array) {}

  reset(): this {
    this.x = this.y = this.sin = 0;
    this.cos = 1;
    return this;
  }

  stepTo(pose: number): void {
    const { steps, cos, sin } = this;
    const at = STEP_SIZE * pose;
    this.x += cos * steps[at] - sin * steps[at + 1];
    this.y += sin * steps[at] + cos * steps[at + 1];
    this.cos = cos * steps[at + 2] - sin * steps[at + 3];
    this.sin = sin * steps[at + 2] + cos * steps[at + 3];
  }
}

interface Move {
  /** The `MOVE_POSES` that follow the one from which it starts. */
  poses: Uint16Array;
  /** The sum of its jumps' costs. */
  cost: number;
  /** Where it ends, as in `Track`. */
  x: number;
  y: number;
  /** Its turn to the left, in whole turns from 0 up to 1. */
  turn: number;
}

export class Reach {
  /** Per step of a path that is kept: its pose, the step before, its cost so far, and the frame of its last jump. */
  private pose: Int32Array = new Int32Array(0);
  private before: Int32Array = new Int32Array(0);
  private cost: Float32Array = new Float32Array(0);
  private jumped: Int32Array = new Int32Array(0);
  /** Per pose: its step in the frame in hand, if that is where it points. */
  private readonly stepOf: Int32Array;
  private readonly track: Track;

  constructor(
    private readonly graph: Graph,
    steps: Float32Array,
  ) {
    const room = MOVE_POSES * (graph.start.length - 1) + 1;
    [this.pose, this.before, this.jumped] = [0, 0, 0].map(() => new Int32Array(room));
    this.cost = new Float32Array(room);
    this.stepOf = new Int32Array(graph.start.length);
    this.track = new Track(steps);
  }

  /** One move for each pose that can be reached. */
  from(source: number): Move[] {
    const { pose, before, cost, jumped, stepOf } = this;
    const { start, to, cost: arcCost } = this.graph;
    [pose[0], cost[0], jumped[0]] = [source, 0, -DWELL];
    let [first, end] = [0, 1];
    for (let frame = 0; frame < MOVE_POSES; frame++) {
      const dearest = end - first > BEAM ? cost.slice(first, end).sort()[BEAM] : Infinity;
      let used = end;
      for (let step = first; step < end; step++) {
        if (cost[step] > dearest) continue;
        const arcs = start[pose[step]];
        // A late jump would change the last pose, and hardly where the move ends.
        const stays = arcCost[arcs] === 0 && (frame - jumped[step] < DWELL || frame >= MOVE_POSES - DWELL);
        for (let arc = arcs; arc < (stays ? arcs + 1 : start[pose[step] + 1]); arc++) {
          const sum = cost[step] + arcCost[arc] * (1 + DELAY * frame);
          let next = stepOf[to[arc]];
          if (next < end || next >= used || pose[next] !== to[arc]) next = stepOf[to[arc]] = used++;
          else if (cost[next] <= sum) continue;
          pose[next] = to[arc];
          before[next] = step;
          cost[next] = sum;
          jumped[next] = arcCost[arc] === 0 ? jumped[step] : frame;
        }
      }
      [first, end] = [end, used];
    }
    return Array.from({ length: end - first }, (_, i) => this.moveTo(first + i));
  }

  private moveTo(last: number): Move {
    const poses = new Uint16Array(MOVE_POSES);
    for (let frame = MOVE_POSES - 1, step = last; frame >= 0; frame--, step = this.before[step])
      poses[frame] = this.pose[step];
    const track = this.track.reset();
    for (let frame = 0; frame < MOVE_POSES; frame++) track.stepTo(poses[frame]);
    return { poses, cost: this.cost[last], x: track.x, y: track.y, turn: turnsOf(track.cos, track.sin) };
  }
}

/** At most so many, spread over where they end and how they face there. Of like ones, the smoothest stays. */
export function thinned(moves: readonly Move[], most: number): Move[] {
  for (let metres = 0.08; ; metres *= 1.15) {
    const sectors = Math.max(1, Math.round(3.2 / metres));
    const kept = new Map<number, Move>();
    for (const move of moves) {
      // Across matters more than along, where the tempo can make up for it.
      const cell = 1024 * Math.round(move.x / (2 * metres)) + Math.round(move.y / metres);
      const key = 64 * cell + (Math.round(move.turn * sectors) % sectors);
      if (move.cost < (kept.get(key)?.cost ?? Infinity)) kept.set(key, move);
    }
    if (kept.size <= most) return [...kept.values()];
  }
}
