// Makes our clips from whichever a file has: a walk, and perhaps standing, talking and running.
import type { Animation as GltfAnimation } from '@gltf-transform/core';
import { multiply } from '../../geometry/matrices.ts';
import { mix } from '../../maths/blending.ts';
import { strideOnFoot } from '../animation/gait.ts';
import { BUILDS } from '../builds.ts';
import { FASTEST_WALK, GAIT_SPEEDS, type Figure, type FigureMesh } from '../figure.ts';
import { TURN } from '../rotations.ts';
import { firstStride, heightOf, inStep, onTheSpot, PHASES, travelOf, type Cycle } from './cycles.ts';
import { Unfit } from './open.ts';
import { boneMatrices, meanSetting, settingAt, type Bone, type Setting } from './rig.ts';

const NAMES = { stand: /idle|stand/i, talk: /talk|chat/i, walk: /walk/i, run: /run|jog|sprint/i };

/** The plainest name wins: "Walk" over "Walk backwards". */
const named = (animations: GltfAnimation[], pattern: RegExp): GltfAnimation | undefined =>
  animations
    .filter((animation) => pattern.test(animation.getName()))
    .sort((a, b) => a.getName().length - b.getName().length)
    .at(0);

function walkAmong(animations: GltfAnimation[]): GltfAnimation {
  const walk = named(animations, NAMES.walk) ?? (animations.length === 1 ? animations[0] : undefined);
  if (walk) return walk;
  const cause =
    animations.length === 0 ? 'has no animation' : 'has several animations, and none is named as a walk';
  throw new Unfit('figure.noWalk', cause, 'Export it with a walking cycle that has "walk" in its name.');
}

/** From the file's space, where y is up, to the figure's. With no turn, the file's z becomes the front. */
function spaceOf(scale: number, turn: number): number[] {
  const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)];
  return [sin, cos, 0, 0, 0, 0, scale, 0, cos, -sin, 0, 0, 0, 0, 0, 1];
}

/** `mesh` is only measured, so a sample of its vertices will do. */
export function adaptClips(
  animations: GltfAnimation[],
  bones: Bone[],
  mesh: FigureMesh,
  height: number,
): Pick<Figure, 'animation' | 'strides'> {
  const walking = walkAmong(animations);
  const frameOf = (setting: Setting, space: number[]): Float32Array =>
    new Float32Array(
      boneMatrices(bones, setting).flatMap((bone) => {
        const matrix = multiply(space, bone);
        return [0, 1, 2].flatMap((row) => [0, 4, 8, 12].map((column) => matrix[row + column]));
      }),
    );
  const cycleOf = (animation: GltfAnimation, space: number[]): Cycle =>
    onTheSpot(mesh, (phase) => frameOf(settingAt(animation, phase), space));

  // Over a whole cycle, a walk's swings cancel.
  const upright = meanSetting(PHASES.map((phase) => settingAt(walking, phase)));
  const scale = height / heightOf(mesh, frameOf(upright, spaceOf(1, 0)));
  if (!Number.isFinite(scale) || scale <= 0) {
    throw new Unfit(
      'figure.unreadable',
      'has no height, or holds numbers that are not finite',
      'Export it again.',
    );
  }
  const [ahead, left] = travelOf(mesh, firstStride(mesh, cycleOf(walking, spaceOf(scale, 0))), height);
  const space = spaceOf(scale, (TURN / 4) * Math.round((4 * Math.atan2(left, ahead)) / TURN));

  const gaitOf = (animation: GltfAnimation | undefined): { cycle: Cycle; stride: number } | null => {
    if (!animation) return null;
    const cycle = inStep(mesh, firstStride(mesh, cycleOf(animation, space)), height);
    const [stride] = travelOf(mesh, cycle, height);
    return stride > 0.1 * height ? { cycle, stride } : null;
  };
  const walk = gaitOf(walking);
  if (!walk) {
    const remedy =
      'Export it with a walking cycle, upright along +Y, whose feet or wheels move along the ground.';
    throw new Unfit('figure.noWalk', 'does not walk in its animation', remedy);
  }
  const run = gaitOf(named(animations, NAMES.run)) ?? walk;
  const still = frameOf(upright, space);
  const [stand, talk] = [NAMES.stand, NAMES.talk].map((pattern) => {
    const animation = named(animations, pattern);
    return animation && animation !== walking ? cycleOf(animation, space) : null;
  });
  const standing = stand ?? onTheSpot(mesh, () => still);

  // A slow walk is the file's own with shorter steps.
  const gaits = GAIT_SPEEDS.map((speed) => {
    const { cycle, stride } = speed > FASTEST_WALK ? run : walk;
    const vigour = Math.min(1, strideOnFoot({ ...BUILDS.man, height }, speed) / stride);
    const rest = standing(0);
    return {
      stride: vigour * stride,
      cycle: (phase: number) => cycle(phase).map((value, i) => mix(rest[i], value, vigour)),
    };
  });
  const frames = [standing, talk ?? standing, ...gaits.map(({ cycle }) => cycle)].flatMap((cycle) =>
    PHASES.map(cycle),
  );
  const matrices = new Float32Array(frames.length * frames[0].length);
  frames.forEach((frame, i) => matrices.set(frame, i * frame.length));
  return { animation: { joints: bones.length, matrices }, strides: gaits.map(({ stride }) => stride) };
}
