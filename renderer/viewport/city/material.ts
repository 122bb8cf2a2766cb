import {
  DataArrayTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  ShaderMaterial,
  type IUniform,
} from 'three';
import { GRAIN } from '../drawing/grain.ts';
import type { PartHost } from '../frame/part.ts';
import { LIGHTING } from '../light/glsl.ts';
import { FINISHES, TEXTURE_SIZE, type BuiltBatch } from './derive/messages.ts';
import { FACADE_SHARE, Fades } from './fades.ts';

/**
 * Up to this share, facades take more and more of each pixel's four samples from a mass that stands just behind them.
 * Sharing out whole pixels would speckle the windows. The mass then goes, which shows only in deep recesses.
 */
const COVERED = 0.85;

/** Metres along the line of sight, which clears a window's reveal. */
const SET_BACK = 0.6;

const VERTEX_SHADER = /* glsl */ `
  ${FACADE_SHARE}
  in vec4 facing, paint, finish;
  flat out float share;
  centroid out vec3 place;
  out vec3 outward;
  out vec2 at;
  flat out vec4 colour, facts;

  void main() {
    #if defined(FACADES) || defined(FADING_MASSES)
      share = facadeShare();
    #endif
    place = position;
    outward = facing.xyz;
    at = uv;
    colour = paint;
    facts = floor(255.0 * finish + 0.5);
    vec4 seen = viewMatrix * vec4(position, 1.0);
    #ifdef FADING_MASSES
      seen.xyz += normalize(seen.xyz) * ${SET_BACK} * min(1.0, 0.2 + 4.0 * share);
    #endif
    gl_Position = projectionMatrix * seen;
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  ${LIGHTING}
  ${GRAIN}
  uniform highp sampler2DArray textures;
  flat in float share;
  centroid in vec3 place;
  in vec3 outward;
  in vec2 at;
  flat in vec4 colour, facts;

  float randomAt(vec3 cell) {
    vec3 mixed = fract(cell * vec3(0.1031, 0.1130, 0.0973));
    mixed += dot(mixed, mixed.yxz + 33.33);
    return fract((mixed.x + mixed.y) * mixed.z);
  }

  // Some windows are lit, each in a warmth of its own.
  vec3 roomLight() {
    float chance = randomAt(vec3(facts.w > 0.0 ? vec2(7.0) : floor(at), facts.z));
    return step(0.66, chance) * mix(vec3(0.75, 0.5, 0.24), vec3(1.0, 0.88, 0.62), fract(17.0 * chance));
  }

  void main() {
    vec4 texel = texture(textures, vec3(at, facts.x));
    int finish = int(facts.y);
    float cover = finish == ${FINISHES.cutout} ? texel.a : 1.0;
    #ifdef FACADES
      cover *= min(1.0, 0.25 * floor(4.0 * share / ${COVERED} + grain()));
      if (cover == 0.0 || (finish == ${FINISHES.cutout} && texel.a < 0.2)) discard;
    #endif
    #ifdef FADING_MASSES
      if (grain() < (share - ${COVERED}) / (1.0 - ${COVERED})) discard;
    #endif
    vec3 normal = normalize(outward);
    vec3 albedo = colour.rgb * texel.rgb;
    // A texture marks its glass by being a little less than opaque.
    float glass = finish == ${FINISHES.glass} ? 1.0 : finish == ${FINISHES.plain} ? min(10.2 * (1.0 - texel.a), 1.0) : 0.0;
    if (finish == ${FINISHES.leaves}) {
      float leaf = randomAt(floor(5.0 * (place + place.yzx * vec3(0.6, -0.5, 0.4))));
      albedo *= 0.9 + 0.16 * normal.z + (leaf - 0.5) * 0.55 * (1.0 - smoothstep(20.0, 120.0, distance(place, cameraPosition)));
    }

    float sunlit = dot(normal, toSun) > 0.0 ? sunlitAt(place, normal) : 0.0;
    vec3 seen = shaded(albedo, place, normal, sunlit, max(0.5 * colour.a, 0.4 * glass));
    if (glass > 0.0) {
      float grazing = 1.0 - abs(dot(normal, normalize(cameraPosition - place)));
      seen = mix(seen, hazeColour, glass * (0.05 + 0.4 * grazing * grazing * grazing));
      seen += glass * night * roomLight();
    }
    if (finish == ${FINISHES.lantern}) seen = mix(seen, vec3(1.0, 0.94, 0.76), night);
    gl_FragColor = vec4(hazed(seen, place), cover);
  }
`;

const LAYER_BYTES = 4 * TEXTURE_SIZE ** 2;

/** All the city's textures are layers of one, so a batch is one draw call whatever its materials. */
export class CityMaterials {
  readonly masses: ShaderMaterial;
  /** These two can leave holes, which costs every pixel its early depth test. */
  readonly fadingMasses: ShaderMaterial;
  readonly facades: ShaderMaterial;
  readonly fades = new Fades();
  private readonly textures: IUniform<DataArrayTexture>;
  private readonly anisotropy: number;
  private pixels = new Uint8Array(LAYER_BYTES).fill(255);

  constructor({ light, software }: Pick<PartHost, 'light' | 'software'>) {
    this.anisotropy = software ? 1 : 8;
    this.textures = { value: this.texture() };
    const shared = {
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: { ...light, textures: this.textures, fades: this.fades.texture },
    };
    this.masses = new ShaderMaterial(shared);
    this.fadingMasses = new ShaderMaterial({ ...shared, defines: { FADING_MASSES: true } });
    this.facades = new ShaderMaterial({ ...shared, defines: { FACADES: true }, alphaToCoverage: true });
  }

  add(textures: BuiltBatch['textures']): void {
    if (textures.length === 0) return;
    const bytes = LAYER_BYTES * (1 + Math.max(...textures.map(({ layer }) => layer)));
    const grown = new Uint8Array(Math.max(bytes, this.pixels.length));
    grown.set(this.pixels);
    for (const { layer, pixels } of textures) grown.set(pixels, layer * LAYER_BYTES);
    this.pixels = grown;
    this.textures.value.dispose();
    this.textures.value = this.texture();
  }

  dispose(): void {
    const { masses, fadingMasses, facades, textures, fades } = this;
    for (const owned of [masses, fadingMasses, facades, textures.value, fades.texture.value]) owned.dispose();
  }

  private texture(): DataArrayTexture {
    const { pixels, anisotropy } = this;
    return Object.assign(
      new DataArrayTexture(pixels, TEXTURE_SIZE, TEXTURE_SIZE, pixels.length / LAYER_BYTES),
      {
        wrapS: RepeatWrapping,
        wrapT: RepeatWrapping,
        magFilter: LinearFilter,
        minFilter: LinearMipmapLinearFilter,
        generateMipmaps: true,
        anisotropy,
        needsUpdate: true,
      },
    );
  }
}
