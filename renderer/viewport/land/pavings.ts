import {
  Color,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  RedFormat,
  RepeatWrapping,
  ShaderMaterial,
} from 'three';
import type { PartHost } from '../frame/part.ts';
import { LIGHTING } from '../light/glsl.ts';
import { courses, type Bond } from '../textures/courses.ts';

interface Paving {
  colour: number;
  bond: Bond;
  /** Metres that one repeat covers. */
  repeat: number;
  gloss?: number;
}

const SLABS: Bond = { across: 8, down: 16, joint: 0.13, mottle: 0.1, grain: 0.04 };
const SETTS: Bond = { across: 32, down: 32, joint: 0.14, mottle: 0.14 };
const SMOOTH: Bond = { across: 1, down: 1, joint: 0, mottle: 0, grain: 0.13 };

/** In drawing order: each covers those before it. */
export const PAVINGS = {
  ground: { colour: 0xb0aaa0, bond: SLABS, repeat: 7 },
  kerb: { colour: 0xcfccc4, bond: SMOOTH, repeat: 5 },
  gutter: { colour: 0x5e5d5c, bond: SETTS, repeat: 5 },
  road: { colour: 0x727376, bond: SMOOTH, repeat: 6 },
  dashes: { colour: 0xd8d6cf, bond: SMOOTH, repeat: 5 },
  pavement: { colour: 0xbdb6ab, bond: SETTS, repeat: 6 },
  water: { colour: 0x4f7f96, bond: { ...SMOOTH, grain: 0.06 }, repeat: 60, gloss: 0.8 },
  ramp: { colour: 0xbab7a9, bond: SMOOTH, repeat: 5 },
  stair: { colour: 0xcdc2ae, bond: SMOOTH, repeat: 5 },
} satisfies Record<string, Paving>;

export type PavingKind = keyof typeof PAVINGS;

const PIXELS = 256;

const VERTEX_SHADER = /* glsl */ `
  out vec3 place;
  void main() {
    place = position;
    gl_Position = projectionMatrix * (viewMatrix * vec4(position, 1.0));
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  ${LIGHTING}
  uniform sampler2D pattern;
  uniform vec3 colour;
  uniform float repeat, gloss;
  in vec3 place;
  void main() {
    const vec3 up = vec3(0.0, 0.0, 1.0);
    vec3 albedo = colour * texture(pattern, place.xy / repeat).r;
    gl_FragColor = vec4(hazed(shaded(albedo, place, up, sunlitAt(place, up), gloss), place), 1.0);
  }
`;

/** It leaves no depth, so that nothing laid on it can flicker. Dispose of its `pattern` too. */
export function pavingMaterial(kind: PavingKind, { light, software }: PartHost): ShaderMaterial {
  const { colour, bond, repeat, gloss = 0 }: Paving = PAVINGS[kind];
  const pattern = Object.assign(new DataTexture(courses(PIXELS, bond), PIXELS, PIXELS, RedFormat), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    anisotropy: software ? 2 : 8,
    needsUpdate: true,
  });
  return new ShaderMaterial({
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    uniforms: {
      ...light,
      pattern: { value: pattern },
      colour: { value: new Color(colour) },
      repeat: { value: repeat },
      gloss: { value: gloss },
    },
    depthWrite: false,
  });
}
