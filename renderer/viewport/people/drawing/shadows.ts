// People's shadows on the ground: the picture that the sun sees, laid flat along its rays.
import { DoubleSide, MinEquation, OneFactor } from 'three';
import { COMMON, crowdMaterial, VERTEX_COMMON, type Uniforms } from './materials.ts';
import { CHOOSE_PICTURE, READ_PICTURE } from './picture-glsl.ts';
import { QuadBatch } from './quads.ts';

/** The sine of the lowest sun that shadows follow. They would be endless at dusk. */
export const LOWEST_SUN = 0.17;

/** In place of a record's rows: the dimming of the sky under somebody, which sets them down even in shade. */
export const UNDERFOOT = -1;

const VERTEX = /* glsl */ `
  ${VERTEX_COMMON}
  ${CHOOSE_PICTURE}
  out vec3 place;
  flat out vec2 kind;

  void main() {
    vec4 stance = recordPart(0), style = recordPart(1);
    vec3 feet = vec3(stance.xy, 0.0);
    kind = vec2(style.y == ${UNDERFOOT}.0 ? 0.0 : 1.0, style.w);
    if (kind.x == 0.0) {
      onPicture = 2.0 * quadCorner() - 1.0;
      picture = ivec4(0);
      place = feet + facing(vec3(onPicture * vec2(0.56, 0.46), 0.0), normalize(stance.zw));
    } else {
      vec3 ray = normalize(vec3(toSun.xy + 1e-4, max(toSun.z, ${LOWEST_SUN})));
      mat3 axes;
      vec3 corner = choosePicture(ray, normalize(stance.zw), style.y, pixelsPerMetreAt(feet + vec3(0.0, 0.0, 0.9)), axes);
      place = feet + (corner - ray * corner.z / ray.z) * statureOf(int(style.x));
    }
    gl_Position = projectionMatrix * viewMatrix * vec4(place.xy, 0.01, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  ${COMMON}
  ${READ_PICTURE}
  uniform sampler2D cityColour;
  in vec3 place;
  flat in vec2 kind;

  void main() {
    float cover = 0.0;
    if (kind.x == 0.0) cover = 1.0 - smoothstep(0.0, 1.0, length(onPicture));
    else for (int i = 0; i < 4; i++) {
      float weight;
      tap(onPicture, ivec2(i & 1, i >> 1), weight);
      cover += weight;
    }
    if (cover < 0.01) discard;
    vec3 darkest = vec3(0.62);
    if (kind.x > 0.0) {
      // Only the sun that still reaches this ground can be taken from it.
      float strength = shadowStrength > 0.0 ? shadowStrength : 0.9;
      vec3 up = vec3(0.0, 0.0, 1.0);
      float sunlit = sunlitAt(place, up);
      darkest = 1.0 - sunColour * toSun.z * (sunlit - 1.0 + strength) / shaded(vec3(1.0), place, up, sunlit, 0.0);
    }
    vec3 ground = textureLod(cityColour, gl_FragCoord.xy / pictureSize, 0.0).rgb;
    gl_FragColor = vec4(ground * mix(vec3(1.0), darkest, cover * kind.y), 1.0);
  }
`;

/** Each is a darkened copy of the ground, and the darkest wins, so shadows that overlap do not add up. */
export const createShadows = (uniforms: Uniforms): QuadBatch =>
  new QuadBatch(
    crowdMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: { ...uniforms },
      side: DoubleSide,
      depthWrite: false,
      blendEquation: MinEquation,
      blendDst: OneFactor,
    }),
    'shadows',
    0,
  );
