import { BufferAttribute, BufferGeometry, DynamicDrawUsage, Points, type ShaderMaterial } from 'three';
import { REGION } from '../../../../shared/figures/figure.ts';
import { COMMON, crowdMaterial, VERTEX_COMMON, type Uniforms } from './materials.ts';
import { Records } from './records.ts';

/** CSS pixels across, however far away: of a dot that shows data, and of one that shows a person. */
export const SMALLEST = { tinted: 2.6, natural: 1.2 };

/** In place of a record's look: a mark in its tint alone, which shows through buildings. */
export const MARK = -1;

const VERTEX = /* glsl */ `
  ${VERTEX_COMMON}
  #ifdef GLIDING
    in vec2 start, end;
    in float style;
    // From the snapshot's origin to the scene's, and the share of the way.
    uniform vec3 glide;
  #else
    in vec4 record;
  #endif
  flat out vec3 upper, lower;
  flat out vec4 shape;
  flat out float through;

  void main() {
    #ifdef GLIDING
      vec4 record = vec4(glide.xy + start + (end - start) * glide.z, int(style) >> 8, int(style) & 255);
    #endif
    int look = max(int(record.z), 0);
    bool mark = record.z == ${MARK}.0;
    float data = mark ? 1.0 : tinting;
    vec3 middle = vec3(record.xy, 0.87), toEye = toEyeFrom(middle);
    float pixelsPerMetre = pixelsPerMetreAt(middle);
    float width = max(mix(0.38, 0.45, data) * pixelsPerMetre, mix(${SMALLEST.natural}, ${SMALLEST.tinted}, data) * pixelRatio);
    float height = mark ? width : max(width, 1.7 * length(toEye.xy) * pixelsPerMetre);
    gl_PointSize = height + 1.0;
    shape = vec4(0.5 * width, 0.5 * (height - width), gl_PointSize, 1.0 - fract(record.w));
    through = mark ? 0.8 : seeThrough;

    vec3 tint = texelFetch(tints, ivec2(record.w, 0), 0).rgb;
    upper = lower = tint;
    if (data < 1.0) {
      vec3 light = 0.8 * shaded(vec3(1.0), middle, toEye, sunlitAbove(shadowHeightAt(middle.xy), 1.2), 0.0);
      upper = mix(hazed(light * worn(look, ${REGION.top}).rgb, middle), tint, data);
      lower = mix(hazed(light * worn(look, ${REGION.legs}).rgb, middle), tint, data);
    }
    // A little nearer than the truth, so that a wall at somebody's back does not hide them.
    gl_Position = projectionMatrix * viewMatrix * vec4(middle + 0.2 * toEye, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  ${COMMON}
  uniform highp sampler2D cityDepth;
  flat in vec3 upper, lower;
  flat in vec4 shape;
  flat in float through;

  void main() {
    vec2 at = (gl_PointCoord - 0.5) * shape.z;
    float outside = length(vec2(at.x, max(abs(at.y) - shape.y, 0.0))) - shape.x;
    float cover = clamp(0.5 - outside, 0.0, 1.0) * shape.w;
    if (cover < cutoff) discard;
    // From afar, people behind a building show through faintly, or narrow streets would look empty.
    if (through > 0.0 || seeThrough > 0.0) {
      if (textureLod(cityDepth, gl_FragCoord.xy / pictureSize, 0.0).r < gl_FragCoord.z) cover *= through;
    }
    gl_FragColor = vec4(at.y > 0.0 && shape.y > 0.4 ? lower : upper, cutoff < 0.5 ? cover : 1.0);
  }
`;

export function createPoints(uniforms: Uniforms, defines = {}): Points<BufferGeometry, ShaderMaterial> {
  const material = crowdMaterial({ vertexShader: VERTEX, fragmentShader: FRAGMENT, uniforms, defines });
  return Object.assign(new Points(new BufferGeometry(), material), { frustumCulled: false, renderOrder: 1 });
}

/** Dots that are written anew for each frame: people who are fading into figures, and marks. */
export class DotBatch {
  /** x, y, look, and the tint plus the share that has faded. */
  readonly records = new Records(4, 1024);
  readonly mesh: Points<BufferGeometry, ShaderMaterial>;
  private attribute: BufferAttribute | null = null;

  constructor(uniforms: Uniforms) {
    this.mesh = createPoints(uniforms);
    // After the swarm, which is farther away.
    this.mesh.renderOrder += 0.01;
  }

  flush(): void {
    const { mesh } = this;
    const { numbers, count } = this.records;
    mesh.visible = count > 0;
    if (this.attribute?.array !== numbers) {
      this.attribute = new BufferAttribute(numbers, 4).setUsage(DynamicDrawUsage);
      mesh.geometry.dispose();
      mesh.geometry = new BufferGeometry().setAttribute('record', this.attribute);
    }
    this.attribute.clearUpdateRanges();
    this.attribute.addUpdateRange(0, 4 * count);
    this.attribute.needsUpdate = true;
    mesh.geometry.setDrawRange(0, count);
  }

  dispose(): void {
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }
}
