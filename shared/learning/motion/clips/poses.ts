// A pose is the direction of each bone, which means the same in every skeleton and rest pose.
import { length } from '../../../geometry/measure.ts';
import { minus, plus, times, type Vector } from '../../../geometry/vectors.ts';
import { median } from '../../../maths/numbers.ts';
import { hipsOf, midway, POSES_PER_SECOND, sizeOf, type Body, type Take } from './take.ts';

/** The lower body first. Of two bones, the left comes first. `pelvis` and `shoulders` point to the left. */
export const BONE = {
  pelvis: 0,
  thigh: 1,
  shin: 3,
  foot: 5,
  spine: 7,
  shoulders: 8,
  head: 9,
  arm: 10,
  forearm: 12,
};

export const BONES = 14;

/** After the bones' vectors: how high the lower foot is lifted, in lengths of the leg. */
export const LIFT = 3 * BONES;

export const POSE_SIZE = LIFT + 1;

/** A step is metres ahead and to the left, and the cosine and sine of the turn to the left. */
export const STEP_SIZE = 4;

export interface Clip {
  name: string;
  first: number;
  count: number;
}

/** Numbered through all clips. */
export interface Poses {
  clips: Clip[];
  /** With x ahead, y to the left and z up. */
  bones: Float32Array;
  /** The hips' step that leads to each pose, as seen from the one before. */
  steps: Float32Array;
}

export const countOf = ({ steps }: Pick<Poses, 'steps'>): number => steps.length / STEP_SIZE;

/** Poses on either side over which the hips' swing is evened out. */
const EVENING = 8;

const direction = (vector: Vector, otherwise: Vector): Vector =>
  sizeOf(vector) > 1e-6 ? times(vector, 1 / sizeOf(vector)) : otherwise;

/** The vector as seen by someone who faces along `ahead`. */
const seenFrom = (ahead: Vector, [x, y, z]: Vector): Vector => [
  x * ahead[0] + y * ahead[1],
  y * ahead[0] - x * ahead[1],
  z,
];

function facingsOf(bodies: readonly Body[]): Vector[] {
  const raw = bodies.map(({ sides: [left, right] }): Vector => {
    const [x, y] = plus(minus(left.hip, right.hip), times(minus(left.shoulder, right.shoulder), 0.5));
    return [y, -x, 0];
  });
  return raw.map((_, i) =>
    direction(raw.slice(Math.max(0, i - EVENING), i + EVENING + 1).reduce(plus), [1, 0, 0]),
  );
}

function bonesOf(body: Body, ahead: Vector): Vector[] {
  const { sides, neck, head } = body;
  const [left, right] = sides;
  const bone = (from: Vector, to: Vector, otherwise: Vector): Vector =>
    direction(seenFrom(ahead, minus(to, from)), otherwise);
  return [
    bone(right.hip, left.hip, [0, 1, 0]),
    ...sides.map(({ hip, knee }) => bone(hip, knee, [0, 0, -1])),
    ...sides.map(({ knee, ankle }) => bone(knee, ankle, [0, 0, -1])),
    ...sides.map(({ ankle, toe }) => bone(ankle, toe, [1, 0, 0])),
    bone(hipsOf(body), midway(left.shoulder, right.shoulder), [0, 0, 1]),
    bone(right.shoulder, left.shoulder, [0, 1, 0]),
    bone(neck, head, [0, 0, 1]),
    ...sides.map(({ shoulder, elbow }) => bone(shoulder, elbow, [0, 0, -1])),
    ...sides.map(({ elbow, wrist }) => bone(elbow, wrist, [0, 0, -1])),
  ];
}

/** Skeletons differ in how a flat foot and a level head point. This pitches a bone so that `usual` becomes `level`. */
function levelled([x, y, z]: Vector, usual: Vector, level: Vector): Vector {
  const size = length(usual[0], usual[2]);
  if (size < 1e-6) return [x, y, z];
  const cos = (usual[0] * level[0] + usual[2] * level[2]) / size;
  const sin = (usual[0] * level[2] - usual[2] * level[0]) / size;
  return [cos * x - sin * z, y, sin * x + cos * z];
}

/** The feet are flat when the ankle is at its stillest. */
function flatFoot(takes: readonly Take[], bones: Vector[][][], side: number): Vector {
  const feet = takes.flatMap(({ bodies }, take) =>
    bodies.slice(1).map(({ sides }, i) => ({
      moved: sizeOf(minus(sides[side].ankle, bodies[i].sides[side].ankle)),
      foot: bones[take][i + 1][BONE.foot + side],
    })),
  );
  const stillest = feet.toSorted((a, b) => a.moved - b.moved).slice(0, Math.ceil(feet.length / 5));
  return stillest.map(({ foot }) => foot).reduce(plus, [0, 0, 0]);
}

/** Only in a run are both feet off the ground. */
function liftsOf(bodies: readonly Body[]): number[] {
  const lowest = (part: 'ankle' | 'toe'): number[] => {
    const heights = bodies.map(({ sides }) => Math.min(sides[0][part][2], sides[1][part][2]));
    const floor = heights.toSorted((a, b) => a - b)[heights.length >> 2];
    return heights.map((height) => height - floor);
  };
  const leg = median(
    bodies.map(({ sides: [{ hip, knee, ankle }] }) => sizeOf(minus(hip, knee)) + sizeOf(minus(knee, ankle))),
  );
  const toes = lowest('toe');
  return lowest('ankle').map((ankle, i) => Math.max(0, Math.min(ankle, toes[i]) / leg));
}

/** A take's first frame gives only the step to its second. */
export function posesOf(takes: readonly Take[]): Poses {
  const facings = takes.map(({ bodies }) => facingsOf(bodies));
  const all = takes.map(({ bodies }, take) => bodies.map((body, i) => bonesOf(body, facings[take][i])));
  const flat = [0, 1].map((side) => flatFoot(takes, all, side));
  const upright = all.flat().reduce<Vector>((sum, own) => plus(sum, own[BONE.head]), [0, 0, 0]);
  const [clips, bones, steps]: [Clip[], number[], number[]] = [[], [], []];
  takes.forEach(({ name, bodies }, take) => {
    clips.push({ name, first: steps.length / STEP_SIZE, count: Math.max(0, bodies.length - 1) });
    const lifts = liftsOf(bodies);
    for (let i = 1; i < bodies.length; i++) {
      const own = all[take][i];
      flat.forEach(
        (foot, side) => (own[BONE.foot + side] = levelled(own[BONE.foot + side], foot, [1, 0, 0])),
      );
      own[BONE.head] = levelled(own[BONE.head], upright, [0, 0, 1]);
      bones.push(...own.flat(), lifts[i]);
      const before = facings[take][i - 1];
      const [ahead, left] = seenFrom(before, minus(hipsOf(bodies[i]), hipsOf(bodies[i - 1])));
      steps.push(ahead, left, ...seenFrom(before, facings[take][i]).slice(0, 2));
    }
  });
  return { clips, bones: Float32Array.from(bones), steps: Float32Array.from(steps) };
}

/** m/s for each pose, without the surge of each footfall. */
export function speedsOf({ clips, steps }: Poses): Float32Array {
  const speeds = new Float32Array(countOf({ steps }));
  for (const { first, count } of clips) {
    for (let pose = first; pose < first + count; pose++) {
      const [from, to] = [Math.max(first, pose - EVENING), Math.min(first + count, pose + EVENING + 1)];
      let [ahead, left] = [0, 0];
      for (let other = from; other < to; other++) {
        ahead += steps[STEP_SIZE * other];
        left += steps[STEP_SIZE * other + 1];
      }
      speeds[pose] = (length(ahead, left) * POSES_PER_SECOND) / (to - from);
    }
  }
  return speeds;
}
