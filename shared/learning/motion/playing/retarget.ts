// Puts a built-in figure into a pose: each of its bones points as the captured one did.
import { BODY, JOINT, SIDES, skeletonOf, type Joint } from '../../../figures/animation/skeleton.ts';
import { scaleOf, type Build } from '../../../figures/builds.ts';
import { cross, plus, times, type Vector } from '../../../geometry/vectors.ts';
import { BONE, LIFT } from '../clips/poses.ts';
import { sizeOf } from '../clips/take.ts';

/** Where a joint's x, y and z point. */
type Axes = [Vector, Vector, Vector];

const UP: Vector = [0, 0, 1];

const unit = (vector: Vector): Vector => times(vector, 1 / (sizeOf(vector) || 1));

/** A pose knows no twist about a bone, so each keeps its left side to that of the hips or the shoulders. */
function along(up: Vector, left: Vector): Axes {
  const z = unit(up);
  const x = unit(cross(left, z));
  return [x, cross(z, x), z];
}

const turned = ([x, y, z]: Axes, a: number, b: number, c: number): Vector => [
  x[0] * a + y[0] * b + z[0] * c,
  x[1] * a + y[1] * b + z[1] * c,
  x[2] * a + y[2] * b + z[2] * c,
];

function axesOf({ stoop, hips, shoulders, belly }: Build, bones: Float32Array): Axes[] {
  const bone = (number: number): Vector => [bones[3 * number], bones[3 * number + 1], bones[3 * number + 2]];
  const [pelvis, across] = [bone(BONE.pelvis), bone(BONE.shoulders)];
  const back = plus(bone(BONE.spine), [0.6 * stoop, 0, 0]);
  const axes: Axes[] = [];
  axes[JOINT.hips] = along(plus(UP, back), pelvis);
  axes[JOINT.spine] = along(back, plus(pelvis, across));
  axes[JOINT.chest] = along(back, across);
  axes[JOINT.neck] = along(plus(back, bone(BONE.head)), plus(across, [0, 1, 0]));
  axes[JOINT.head] = along(bone(BONE.head), [0, 1, 0]);
  // Wide hips and a belly hold the arms out.
  const out = Math.max(0, 0.36 * (hips - shoulders) + 0.9 * belly);
  SIDES.forEach((side, i) => {
    const hanging = (number: number, left: Vector, wider = 0): Axes =>
      along(plus(times(bone(number + i), -1), [0, -side.sign * wider, 0]), left);
    axes[side.upperArm] = hanging(BONE.arm, across, out);
    axes[side.forearm] = axes[side.hand] = hanging(BONE.forearm, across, out);
    axes[side.thigh] = hanging(BONE.thigh, pelvis);
    axes[side.shin] = hanging(BONE.shin, pelvis);
    const foot = bone(BONE.foot + i);
    const left = unit(plus(pelvis, times(cross(UP, foot), 2 * Math.max(0, foot[0]))));
    axes[side.foot] = along(cross(foot, left), left);
    // The toes stay on the ground while the heel rises.
    axes[side.toes] = foot[2] < 0 ? along(plus(axes[side.foot][2], times(UP, 2)), left) : axes[side.foot];
  });
  return axes;
}

export class Retargeter {
  private readonly build: Build;
  private readonly skeleton: Joint[];

  /** Of someone on foot. */
  constructor(build: Build) {
    this.build = build;
    this.skeleton = skeletonOf(build).slice(0, JOINT.chair);
  }

  /** Writes a frame as an `Animation` has them, from `first` on. The lower foot is on the ground, but in a run. */
  write(bones: Float32Array, matrices: Float32Array, first: number): void {
    const axes = axesOf(this.build, bones);
    const places: Vector[] = [];
    this.skeleton.forEach(({ parent, at }, joint) => {
      const from = this.skeleton[parent]?.at ?? at;
      places[joint] =
        parent < 0
          ? at
          : plus(places[parent], turned(axes[parent], at[0] - from[0], at[1] - from[1], at[2] - from[2]));
    });
    let lowest = Infinity;
    for (const { foot, toes } of SIDES)
      lowest = Math.min(
        lowest,
        places[toes][2],
        places[foot][2] + turned(axes[foot], BODY.heel, 0, -BODY.ankle)[2],
      );
    const rise = bones[LIFT] * (BODY.hip - BODY.ankle) - lowest;
    const scale = scaleOf(this.build);
    this.skeleton.forEach(({ at }, joint) => {
      const rest = turned(axes[joint], at[0], at[1], at[2]);
      for (let row = 0, to = first + 12 * joint; row < 3; row++, to += 4) {
        for (let column = 0; column < 3; column++) matrices[to + column] = axes[joint][column][row];
        matrices[to + 3] = scale * (places[joint][row] - rest[row] + (row === 2 ? rise : 0));
      }
    });
  }
}
