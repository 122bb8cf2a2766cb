import {
  AddEquation,
  CustomBlending,
  MaxEquation,
  OneFactor,
  OneMinusSrcAlphaFactor,
  ShaderMaterial,
  SrcAlphaFactor,
  Vector2,
  ZeroFactor,
  type IUniform,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import { GRAIN } from '../../drawing/grain.ts';
import { LIGHTING } from '../../light/glsl.ts';
import { WARDROBE } from '../baking/cast.ts';

/** What all the levels share, beside the light and the cast's textures. */
export class CrowdUniforms {
  readonly pictureSize = { value: new Vector2() };
  readonly pixelRatio = { value: 1 };
  /** 256 colours for data. */
  readonly tints: IUniform<Texture | null> = { value: null };
  /** From 0 for people's own colours to 1 for the data's. */
  readonly tinting = { value: 0 };
  /** How faintly dots show through buildings. */
  readonly seeThrough = { value: 0 };
  /** The least cover that is drawn. */
  readonly cutoff = { value: 0.5 };
}

export type Uniforms = Record<string, IUniform>;

export const COMMON = /* glsl */ `
  ${LIGHTING}
  ${WARDROBE}
  uniform vec2 pictureSize;
  uniform float pixelRatio, tinting, seeThrough, cutoff;
  uniform sampler2D tints;

  vec3 toEyeFrom(vec3 place) {
    // Leaning a little, as straight down has no azimuth.
    if (isOrthographic) return normalize(vec3(0.0, -0.01, 1.0) * mat3(viewMatrix));
    return normalize(cameraPosition - place);
  }
`;

export const VERTEX_COMMON = /* glsl */ `
  ${COMMON}

  float pixelsPerMetreAt(vec3 place) {
    return 0.5 * pictureSize.y * projectionMatrix[1][1] / (projectionMatrix * viewMatrix * vec4(place, 1.0)).w;
  }

  vec3 facing(vec3 vector, vec2 heading) {
    return vec3(vector.x * heading + vector.y * vec2(-heading.y, heading.x), vector.z);
  }

  // The alpha says how far skin and hair take it too, as they must for a small figure to be read.
  vec4 tintOf(float tint, vec3 place) {
    float small = 1.0 - smoothstep(12.0, 36.0, pixelsPerMetreAt(place) / pixelRatio);
    return vec4(texelFetch(tints, ivec2(tint, 0), 0).rgb, 0.85 * small);
  }
`;

/** One look for meshes and impostors, so that neither pops when it takes over from the other. */
export const FRAGMENT_COMMON = /* glsl */ `
  ${COMMON}
  ${GRAIN}

  vec3 personColour(vec4 own, float shade, vec4 tint, vec3 place, vec3 normal, float shadowHeight) {
    float gloss = mix(0.16, 0.04, own.a);
    vec3 natural = hazed(shaded(own.rgb * shade, place, normal, sunlitAbove(shadowHeight, place.z), gloss), place);
    // Data's colours must match the legend at any hour, so only a headlight models them.
    float relief = (0.66 + 0.3 * dot(normal, toEyeFrom(place)) + 0.12 * normal.z) * shade;
    return mix(natural, tint.rgb * relief, tinting * max(own.a, tint.a));
  }
`;

export const crowdMaterial = (parameters: ShaderMaterialParameters): ShaderMaterial =>
  new ShaderMaterial({
    transparent: true,
    forceSinglePass: true,
    blending: CustomBlending,
    blendEquation: AddEquation,
    // The canvas must stay opaque.
    blendEquationAlpha: MaxEquation,
    blendSrcAlpha: OneFactor,
    blendDstAlpha: OneFactor,
    blendSrc: OneFactor,
    blendDst: ZeroFactor,
    ...parameters,
  });

/** How a partly covered pixel is drawn. `hard` suits pictures that are later joined by depth. */
export type Edges = 'samples' | 'blended' | 'hard';

export function setEdges(material: ShaderMaterial, edges: Edges): void {
  material.alphaToCoverage = edges === 'samples';
  material.blendSrc = edges === 'blended' ? SrcAlphaFactor : OneFactor;
  material.blendDst = edges === 'blended' ? OneMinusSrcAlphaFactor : ZeroFactor;
}
