import {
  BufferAttribute,
  DataArrayTexture,
  DataTexture,
  DataUtils,
  DoubleSide,
  DynamicDrawUsage,
  FrontSide,
  HalfFloatType,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  LinearFilter,
  LinearMipmapLinearFilter,
  Mesh,
  RepeatWrapping,
  RGBAFormat,
  type ShaderMaterial,
  type Texture,
} from 'three';
import {
  CLIP,
  CLIPS,
  FRAMES,
  PICTURE_SIZE,
  type Animation,
  type Figure,
  type FigureMesh,
} from '../../../../shared/figures/figure.ts';
import { crowdMaterial, FRAGMENT_COMMON, VERTEX_COMMON, type Uniforms } from './materials.ts';
import { Records } from './records.ts';

const VERTEX = /* glsl */ `
  ${VERTEX_COMMON}
  uniform highp sampler2D poses, played;
  in vec4 joints, weights, stance, pace, style;
  in float region, shade;
  out vec3 place, outwards;
  out float light;
  flat out vec4 own, tint;
  flat out vec3 span;
  #ifdef PAINTED
    in vec3 uvs, tones;
    out vec3 onPicture, tone;
  #endif

  // The texture's filter blends between frames, and between neighbouring gaits.
  mat3x4 poseOf(float joint, float clip, float phase) {
    float rows = float(textureSize(poses, 0).y);
    vec2 at = vec2(phase + ${0.5 / FRAMES}, (joint * ${3 * CLIPS}.0 + clip + 0.5) / rows);
    vec2 next = vec2(0.0, ${CLIPS}.0 / rows);
    return mat3x4(textureLod(poses, at, 0.0), textureLod(poses, at + next, 0.0), textureLod(poses, at + 2.0 * next, 0.0));
  }

  // A gait below 0 names a row of poses that the walker chose.
  mat3x4 playedPose(float joint) {
    ivec2 at = ivec2(3.0 * joint + 0.5, -0.5 - pace.x);
    return mat3x4(texelFetch(played, at, 0), texelFetch(played, at + ivec2(1, 0), 0), texelFetch(played, at + ivec2(2, 0), 0));
  }

  void main() {
    float moving = min(pace.x, 1.0);
    mat3x4 pose = mat3x4(0.0);
    for (int i = 0; i < INFLUENCES; i++) {
      if (moving > 0.0) pose += weights[i] * moving * poseOf(joints[i], ${CLIP.firstGait}.0 + pace.x - moving, pace.y);
      if (moving < 0.0) pose += weights[i] * playedPose(joints[i]);
      else if (moving < 1.0) pose += weights[i] * (1.0 - moving) * poseOf(joints[i], pace.z, pace.w);
    }
    int look = int(style.x);
    vec2 heading = normalize(stance.zw);
    vec3 feet = vec3(stance.xy, 0.0);
    place = feet + facing(vec4(position, 1.0) * pose, heading) * statureOf(look);
    outwards = facing(vec4(normal, 0.0) * pose, heading);
    light = shade;
    own = worn(look, int(region));
    tint = tintOf(style.y, feet);
    span = vec3(style.zw, shadowHeightAt(feet.xy));
    #ifdef PAINTED
      onPicture = uvs;
      tone = tones;
    #endif
    gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  ${FRAGMENT_COMMON}
  in vec3 place, outwards;
  in float light;
  flat in vec4 own, tint;
  flat in vec3 span;
  #ifdef PAINTED
    uniform mediump sampler2DArray paint;
    in vec3 onPicture, tone;
  #endif

  void main() {
    vec4 colour = own;
    #ifdef PAINTED
      colour = texture(paint, onPicture) * vec4(tone, 1.0);
      if (colour.a < 0.5) discard;
    #endif
    if (grain() < span.x || grain() >= span.y) discard;
    vec3 normal = normalize(gl_FrontFacing ? outwards : -outwards);
    gl_FragColor = vec4(personColour(colour, light, tint, place, normal, span.z), 1.0);
  }
`;

/** Frames run across, and down it go joints, then a matrix's rows, then clips. */
function poseTexture({ joints, matrices }: Animation): DataTexture {
  const halves = new Uint16Array(matrices.length);
  for (let i = 0; i < matrices.length; i++) {
    const moment = Math.floor(i / (12 * joints));
    const row = ((i >> 2) % (3 * joints)) * CLIPS + Math.floor(moment / FRAMES);
    halves[4 * (row * FRAMES + (moment % FRAMES)) + (i & 3)] = DataUtils.toHalfFloat(matrices[i]);
  }
  const texture = new DataTexture(halves, FRAMES, 3 * joints * CLIPS, RGBAFormat, HalfFloatType);
  return Object.assign(texture, {
    wrapS: RepeatWrapping,
    minFilter: LinearFilter,
    magFilter: LinearFilter,
    needsUpdate: true,
  });
}

const paintTexture = (pictures: Uint8Array): DataArrayTexture =>
  Object.assign(
    new DataArrayTexture(pictures, PICTURE_SIZE, PICTURE_SIZE, pictures.length / 4 / PICTURE_SIZE ** 2),
    {
      wrapS: RepeatWrapping,
      wrapT: RepeatWrapping,
      minFilter: LinearMipmapLinearFilter,
      magFilter: LinearFilter,
      generateMipmaps: true,
      needsUpdate: true,
    },
  );

/** Everybody who is drawn with one mesh. */
class MeshBatch {
  /** x, y and heading; gait, its phase, the clip at rest and its phase; look, tint and the span of grain. */
  readonly records = new Records(12, 64);
  readonly mesh: Mesh<InstancedBufferGeometry, ShaderMaterial>;
  private buffer: InstancedInterleavedBuffer | null = null;

  constructor(source: FigureMesh, material: ShaderMaterial) {
    const geometry = new InstancedBufferGeometry()
      .setAttribute('position', new BufferAttribute(source.positions, 3))
      .setAttribute('normal', new BufferAttribute(source.normals, 3))
      .setAttribute('joints', new BufferAttribute(source.joints, 4))
      .setAttribute('weights', new BufferAttribute(source.weights, 4))
      .setAttribute('region', new BufferAttribute(source.regions, 1))
      .setAttribute('shade', new BufferAttribute(source.shades, 1, true))
      .setIndex(new BufferAttribute(source.indices, 1));
    if (source.uvs) geometry.setAttribute('uvs', new BufferAttribute(source.uvs, 3));
    if (source.tones) geometry.setAttribute('tones', new BufferAttribute(source.tones, 3));
    this.mesh = Object.assign(new Mesh(geometry, material), { frustumCulled: false, renderOrder: 2 });
  }

  flush(): void {
    const { records, mesh } = this;
    if (this.buffer?.array !== records.numbers) {
      mesh.geometry.dispose();
      const buffer = (this.buffer = new InstancedInterleavedBuffer(records.numbers, 12).setUsage(
        DynamicDrawUsage,
      ));
      ['stance', 'pace', 'style'].forEach((name, i) =>
        mesh.geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, 4, 4 * i)),
      );
    }
    this.buffer.needsUpdate = true;
    mesh.geometry.instanceCount = records.count;
    mesh.visible = records.count > 0;
  }
}

/** A figure on the GPU: a batch for each level, the finest first. */
export class FigureMeshes {
  readonly levels: MeshBatch[];
  private readonly textures: Texture[];

  constructor({ meshes, animation, paint }: Figure, shared: Uniforms) {
    this.textures = [poseTexture(animation), ...(paint ? [paintTexture(paint.pictures)] : [])];
    const uniforms = { ...shared, poses: { value: this.textures[0] }, paint: { value: this.textures.at(1) } };
    this.levels = meshes.map((mesh) => {
      const defines = { INFLUENCES: paint ? 4 : 2, PAINTED: mesh.uvs !== undefined };
      const side = mesh.twoSided ? DoubleSide : FrontSide;
      return new MeshBatch(
        mesh,
        crowdMaterial({ vertexShader: VERTEX, fragmentShader: FRAGMENT, uniforms, defines, side }),
      );
    });
  }

  dispose(): void {
    const parts = this.levels.flatMap(({ mesh }) => [mesh.geometry, mesh.material]);
    for (const owned of [...parts, ...this.textures]) owned.dispose();
  }
}
