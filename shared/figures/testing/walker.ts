// One of our own figures as a skinned glTF, whose right stride is therefore known.
import { Document, WebIO } from '@gltf-transform/core';
import { minus, plus, type Vector } from '../../geometry/vectors.ts';
import { onFoot, strideOnFoot } from '../animation/gait.ts';
import { JOINT, skeletonOf } from '../animation/skeleton.ts';
import { BUILDS, MODEL_HEIGHT } from '../builds.ts';
import { makeFigure } from '../make-figure.ts';
import { compose, pitch } from '../rotations.ts';

const build = { ...BUILDS.man, height: MODEL_HEIGHT };
const [mesh] = makeFigure(build).meshes;

export const strideOfWalker = (speed: number): number => strideOnFoot(build, speed);

export interface WalkerOptions {
  /** Speeds, by the name of the animation. */
  animations?: Record<string, number>;
  unitsPerMetre?: number;
  /** Radians from +Z. */
  turn?: number;
  strides?: number;
  travels?: boolean;
}

export function walkerDocument(options: WalkerOptions = {}): Document {
  const { animations = { Walk: 1.34 }, unitsPerMetre = 1, turn = 0, strides = 1, travels = false } = options;
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (
    type: 'SCALAR' | 'VEC3' | 'VEC4' | 'MAT4',
    array: Float32Array | Uint8Array | Uint32Array,
  ) => document.createAccessor('', buffer).setType(type).setArray(array.slice());
  const root = document
    .createNode()
    .setRotation(compose(pitch(turn), [-0.5, -0.5, -0.5, 0.5]))
    .setScale([unitsPerMetre, unitsPerMetre, unitsPerMetre]);
  const skeleton = skeletonOf(build);
  const nodes = skeleton.map(({ parent, at }) =>
    document.createNode().setTranslation(parent < 0 ? at : minus(at, skeleton[parent].at)),
  );
  skeleton.forEach(({ parent }, joint) => (nodes[parent] ?? root).addChild(nodes[joint]));
  const bindings = skeleton.flatMap(({ at: [x, y, z] }) => [
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    -x,
    -y,
    -z,
    1,
  ]);
  const skin = document.createSkin().setInverseBindMatrices(accessor('MAT4', new Float32Array(bindings)));
  for (const node of nodes) skin.addJoint(node);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', mesh.positions))
    .setAttribute('JOINTS_0', accessor('VEC4', mesh.joints))
    .setAttribute('WEIGHTS_0', accessor('VEC4', mesh.weights))
    .setIndices(accessor('SCALAR', mesh.indices))
    .setMaterial(document.createMaterial().setBaseColorFactor([1, 0, 1, 1]));
  const body = document
    .createNode('body')
    .setMesh(document.createMesh().addPrimitive(primitive))
    .setSkin(skin);
  document.createScene().addChild(root).addChild(body);

  const phases = Array.from({ length: 32 * strides + 1 }, (_, key) => 0.3 + key / 32);
  for (const [name, speed] of Object.entries(animations)) {
    const animation = document.createAnimation(name);
    const poses = phases.map(onFoot(build, skeleton, speed));
    const animate = (joint: number, path: 'rotation' | 'translation', values: number[][]) => {
      const sampler = document
        .createAnimationSampler()
        .setInput(accessor('SCALAR', new Float32Array(phases)))
        .setOutput(accessor(path === 'rotation' ? 'VEC4' : 'VEC3', new Float32Array(values.flat())));
      const channel = document.createAnimationChannel().setTargetNode(nodes[joint]).setTargetPath(path);
      animation.addSampler(sampler).addChannel(channel.setSampler(sampler));
    };
    nodes.forEach((_, joint) =>
      animate(
        joint,
        'rotation',
        poses.map(({ rotations }) => rotations[joint]),
      ),
    );
    const travelled = (key: number): Vector => [travels ? phases[key] * strideOfWalker(speed) : 0, 0, 0];
    const hips = poses.map(({ shift }, key) => plus(plus(skeleton[JOINT.hips].at, shift), travelled(key)));
    animate(JOINT.hips, 'translation', hips);
  }
  return document;
}

export const glbOf = (document: Document): Promise<Uint8Array> => new WebIO().writeBinary(document);
