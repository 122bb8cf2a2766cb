// What rules build with. It is plain data, which a derived model holds on to.

/** Things with the same key are the same, in any building and any derivation. */
interface Keyed {
  key: string;
  /** For people. It need not be unique. */
  name: string;
}

/** It repeats both ways. As in glTF, v = 0 is the top row. In the built-in ones, glass is nine tenths opaque. */
export interface Texture extends Keyed {
  mimeType: 'image/png' | 'image/jpeg';
  bytes: Uint8Array;
}

export interface Material extends Keyed {
  /** sRGB, from 0 to 1. It multiplies the texture. Colours are many, textures are few. */
  colour: [red: number, green: number, blue: number];
  roughness: number;
  metalness: number;
  texture: Texture | null;
  /** Where the texture is less than half opaque there is no surface, as between railings. */
  cutout: boolean;
  twoSided: boolean;
}

export interface Mesh {
  /** x, y, z per vertex. */
  positions: Float32Array;
  normals: Float32Array;
  /** u, v per vertex. */
  uvs: Float32Array;
  /** Three vertices each, anticlockwise from outside. */
  triangles: Uint32Array;
}

/**
 * A shape of unit size, such as a window. Seen from outside, x runs from 0 to 1 rightwards and z from 0 to 1
 * upwards. The wall is at y = 0, and y grows into the building.
 */
export interface Terminal extends Keyed {
  role: 'window' | 'door' | 'other';
  /** One for each of its materials. */
  parts: Mesh[];
}

/** Metres. No facade goes further behind its wall, or further in front of it. */
export const MOST_DEPTH = 3;

/** Lines and columns count from 1. `file` is a path in the project, or `builtin:NAME`. */
export interface Source {
  file: string;
  line: number;
  column: number;
}
