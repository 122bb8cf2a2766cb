import { DoubleSide } from 'three';
import { TEXELS_PER_METRE } from '../../../../shared/figures/impostors/views.ts';
import { crowdMaterial, FRAGMENT_COMMON, VERTEX_COMMON, type Uniforms } from './materials.ts';
import { CHOOSE_PICTURE, READ_PICTURE } from './picture-glsl.ts';
import { QuadBatch } from './quads.ts';

const VERTEX = /* glsl */ `
  ${VERTEX_COMMON}
  ${CHOOSE_PICTURE}
  out vec3 place;
  flat out mat3 axes;
  flat out vec4 tint, person;

  void main() {
    vec4 stance = recordPart(0), style = recordPart(1);
    vec3 feet = vec3(stance.xy, 0.0), middle = vec3(stance.xy, 0.9);
    float pixelsPerMetre = pixelsPerMetreAt(middle);
    vec3 corner = choosePicture(toEyeFrom(middle), normalize(stance.zw), style.y, pixelsPerMetre, axes);
    place = feet + corner * statureOf(int(style.x));
    tint = tintOf(style.z, feet);
    // A picture that is enlarged keeps a sharp edge.
    person = vec4(style.xw, shadowHeightAt(feet.xy), max(1.0, pixelsPerMetre / ${TEXELS_PER_METRE}.0));
    gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  ${FRAGMENT_COMMON}
  ${READ_PICTURE}
  in vec3 place;
  flat in mat3 axes;
  flat in vec4 tint, person;

  void main() {
    if (grain() < 1.0 - person.y) discard;
    vec2 seen = onFigure();
    float sum = 0.0;
    vec4 surface = vec4(0.0);
    vec4 own = vec4(0.0);
    for (int i = 0; i < 4; i++) {
      float weight;
      vec4 texel = tap(seen, ivec2(i & 1, i >> 1), weight);
      sum += weight;
      vec2 across = 2.0 * texel.rg - 1.0;
      surface += weight * vec4(across, sqrt(max(1.0 - dot(across, across), 0.0)), texel.b);
      own += weight * worn(int(person.x), int(15.0 * texel.a + 0.5));
    }
    float cover = clamp(0.5 + (sum - 0.5) * person.w, 0.0, 1.0);
    if (cover < cutoff) discard;
    surface /= sum;
    // Left short where texels disagree, which gives the mean of their light. A unit normal would be too bright.
    vec3 normal = axes * surface.xyz;
    gl_FragColor = vec4(personColour(own / sum, surface.w, tint, place, normal, person.z), cutoff < 0.5 ? cover : 1.0);
  }
`;

export const createImpostors = (uniforms: Uniforms): QuadBatch =>
  new QuadBatch(
    crowdMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: { ...uniforms },
      defines: { RELIEF: true },
      side: DoubleSide,
    }),
    'impostors',
    3,
  );
