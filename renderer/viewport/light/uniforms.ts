import { Color, Matrix4, Vector3, Vector4, type IUniform, type Texture } from 'three';

export const MOST_FIRES = 4;

/** Metres. The shadow height map stops here, above the tallest person. */
export const SHADOW_CEILING = 2.55;

/** Metres. What is taller hides no more of the sky. */
export const SKYLINE_CEILING = 30;

/** What `LIGHTING` reads. One set is shared by every material, and is up to date when parts prepare. */
export interface LightUniforms extends Record<string, IUniform> {
  /** A unit vector, never below the horizon: at night it points to the moon. */
  toSun: IUniform<Vector3>;
  sunColour: IUniform<Color>;
  skyColour: IUniform<Color>;
  bounceColour: IUniform<Color>;
  hazeColour: IUniform<Color>;
  /** One over the metres at which the haze hides everything. Zero in plan. */
  hazeRate: IUniform<number>;
  /** From 0 by day to 1 when the lamps are fully lit. */
  night: IUniform<number>;
  /** How much of the sun a shadow takes. Zero while there are none. */
  shadowStrength: IUniform<number>;
  /** The sun's view of the camera's surroundings, and of the whole site. */
  nearShadows: IUniform<Texture | null>;
  farShadows: IUniform<Texture | null>;
  nearShadowMatrix: IUniform<Matrix4>;
  farShadowMatrix: IUniform<Matrix4>;
  /** Metres that a texel of the near map covers, and of the far one; then a texel's share of a map. */
  shadowTexels: IUniform<Vector3>;
  shadowHeights: IUniform<Texture | null>;
  /** The least x and y of a map, one over its width, and 1 if it is in use. */
  shadowHeightsPlace: IUniform<Vector4>;
  /** The mean height of the city round each place of the stage, and one over its width or else 0. */
  skyline: IUniform<Texture | null>;
  skylineScale: IUniform<number>;
  lampColours: IUniform<Texture | null>;
  lampOffsets: IUniform<Texture | null>;
  lampsPlace: IUniform<Vector4>;
  /** x, y, z and how far the light carries. */
  fires: IUniform<Vector4[]>;
  fireCount: IUniform<number>;
}

export const createLightUniforms = (): LightUniforms => ({
  toSun: { value: new Vector3(0, 0, 1) },
  sunColour: { value: new Color() },
  skyColour: { value: new Color() },
  bounceColour: { value: new Color() },
  hazeColour: { value: new Color() },
  hazeRate: { value: 0 },
  night: { value: 0 },
  shadowStrength: { value: 0 },
  nearShadows: { value: null },
  farShadows: { value: null },
  nearShadowMatrix: { value: new Matrix4() },
  farShadowMatrix: { value: new Matrix4() },
  shadowTexels: { value: new Vector3() },
  shadowHeights: { value: null },
  shadowHeightsPlace: { value: new Vector4() },
  skyline: { value: null },
  skylineScale: { value: 0 },
  lampColours: { value: null },
  lampOffsets: { value: null },
  lampsPlace: { value: new Vector4() },
  fires: { value: Array.from({ length: MOST_FIRES }, () => new Vector4()) },
  fireCount: { value: 0 },
});
