// Plays a file's animations on its nodes.
import { MathUtils, type Animation, type AnimationSampler, type mat4, type Node } from '@gltf-transform/core';
import { IDENTITY, multiply } from '../../geometry/matrices.ts';
import type { Vector } from '../../geometry/vectors.ts';
import { mix } from '../../maths/blending.ts';
import { clamp } from '../../maths/numbers.ts';
import type { Rotation } from '../rotations.ts';

/** What moves some vertices: a skin's joint, or the node of a rigid part such as a hat. */
export interface Bone {
  node: Node;
  /** From the mesh to the node. */
  binding: number[];
}

type Path = 'translation' | 'rotation' | 'scale';

/** The value of each animated property. */
export type Setting = Map<Node, Partial<Record<Path, number[]>>>;

function blend(path: Path, from: number[], to: number[], share: number): number[] {
  if (path !== 'rotation') return from.map((value, i) => mix(value, to[i], share));
  const sign = from.reduce((sum, value, i) => sum + value * to[i], 0) < 0 ? -1 : 1;
  const blended = from.map((value, i) => mix(value, sign * to[i], share));
  return blended.map((value) => value / Math.hypot(...blended));
}

const timesOf = (sampler: AnimationSampler): Float32Array =>
  (sampler.getInput()?.getArray() as Float32Array | null) ?? new Float32Array(1);

/** A spline is followed from key to key in straight lines. */
function valueAt(sampler: AnimationSampler, path: Path, seconds: number): number[] | undefined {
  const times = timesOf(sampler);
  const last = Math.max(
    0,
    times.findLastIndex((time) => time <= seconds),
  );
  const next = Math.min(last + 1, times.length - 1);
  const kind = sampler.getInterpolation();
  const [from, to] = [last, next].map((key) =>
    sampler.getOutput()?.getElement(kind === 'CUBICSPLINE' ? 3 * key + 1 : key, [] as number[]),
  );
  const share =
    kind === 'STEP' || next === last ? 0 : clamp((seconds - times[last]) / (times[next] - times[last]));
  return from && to && blend(path, from, to, share);
}

/** `share` goes from 0 at the animation's first key to 1 at its last. */
export function settingAt(animation: Animation, share: number): Setting {
  const times = animation.listSamplers().map(timesOf);
  const first = Math.min(...times.map((keys) => keys[0]));
  const seconds = mix(first, Math.max(...times.map((keys) => keys[keys.length - 1])), share);
  const setting: Setting = new Map();
  for (const channel of animation.listChannels()) {
    const [node, path, sampler] = [channel.getTargetNode(), channel.getTargetPath(), channel.getSampler()];
    if (!node || !sampler || (path !== 'translation' && path !== 'rotation' && path !== 'scale')) continue;
    setting.set(node, { ...setting.get(node), [path]: valueAt(sampler, path, seconds) });
  }
  return setting;
}

export function meanSetting([mean, ...others]: Setting[]): Setting {
  others.forEach((other, i) => {
    for (const [node, values] of mean) {
      for (const path of Object.keys(values) as Path[]) {
        const [from, to] = [values[path], other.get(node)?.[path]];
        if (from && to) values[path] = blend(path, from, to, 1 / (i + 2));
      }
    }
  });
  return mean;
}

/** From the mesh to the file's scene, for each bone. */
export function boneMatrices(bones: Bone[], setting: Setting): number[][] {
  const known = new Map<Node, number[]>();
  const matrixOf = (node: Node | null): number[] => {
    if (!node) return IDENTITY;
    const found = known.get(node);
    if (found) return found;
    // Ends the climb in a damaged file, whose nodes are their own ancestors.
    known.set(node, IDENTITY);
    const values = setting.get(node) ?? {};
    const local = MathUtils.compose(
      (values.translation as Vector) ?? node.getTranslation(),
      (values.rotation as Rotation) ?? node.getRotation(),
      (values.scale as Vector) ?? node.getScale(),
      [...IDENTITY] as mat4,
    );
    const matrix = multiply(matrixOf(node.getParentNode()), local);
    known.set(node, matrix);
    return matrix;
  };
  return bones.map(({ node, binding }) => multiply(matrixOf(node), binding));
}
