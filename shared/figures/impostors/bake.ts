import { matricesAt, poseMesh } from '../animation/posing.ts';
import type { Animation, FigureMesh } from '../figure.ts';
import { compress } from './compress.ts';
import { halve, takePicture, type Picture, type Texels } from './picture.ts';
import { reliefOf } from './relief.ts';
import { axesOfView, SIZES, TEXELS_PER_METRE, VIEWS, type Reel } from './views.ts';

/** Raise it whenever the same order would give another sheet, as sheets are cached. */
export const SHEET_VERSION = 2;

export const SHEET_WIDTH = 1024;

/** Numbers for each picture in a sheet's index. */
export const ENTRY = 12;

export interface Order {
  mesh: FigureMesh;
  animation: Animation;
  reel: Reel;
  compressed: boolean;
}

/** Every picture of one figure in one reel. */
export interface Sheet {
  /** A multiple of four. */
  height: number;
  /** RGBA as in `Texels`, or DXT3 blocks. */
  bytes: Uint8Array;
  /** By frame and view: left, bottom, width and height; the plane and a spare; each size's first texel and the relief's. */
  index: Float32Array;
}

/** Lays each kind on shelves of its own, tallest first. Returns the sheet, and the number of each one's first texel. */
function pack(...kinds: Texels[][]): { sheet: Texels; places: Map<Texels, number> } {
  const places = new Map<Texels, number>();
  let top = 0;
  for (const pictures of kinds) {
    let [x, shelf] = [SHEET_WIDTH, top];
    for (const picture of pictures.toSorted((a, b) => b.height - a.height)) {
      if (x + picture.width > SHEET_WIDTH) [x, shelf, top] = [0, top, top + picture.height];
      places.set(picture, shelf * SHEET_WIDTH + x);
      x += picture.width;
    }
    // Compression mixes the colours of four rows.
    top = 4 * Math.ceil(top / 4);
  }
  const height = top;
  const rgba = new Uint8Array(4 * SHEET_WIDTH * height);
  const target = new Uint32Array(rgba.buffer);
  for (const [picture, place] of places) {
    const source = new Uint32Array(picture.rgba.buffer);
    for (let y = 0; y < picture.height; y++) {
      for (let i = 0; i < picture.width; i++)
        target[place + y * SHEET_WIDTH + i] = source[y * picture.width + i];
    }
  }
  return { sheet: { width: SHEET_WIDTH, height, rgba }, places };
}

export function bakeSheet({ mesh, animation, reel, compressed }: Order): Sheet {
  const pictures: Picture[] = [];
  for (let frame = 0; frame < reel.frames; frame++) {
    const posed = poseMesh(mesh, matricesAt(animation, reel.clip, frame / reel.frames));
    for (let view = 0; view < VIEWS; view++) {
      pictures.push(takePicture(mesh, posed, axesOfView(view), TEXELS_PER_METRE));
    }
  }
  const sizes = pictures.map((picture) => {
    const chain: Texels[] = [picture];
    while (chain.length < SIZES) chain.push(halve(chain[chain.length - 1]));
    return chain;
  });
  const reliefs = pictures.map((picture) => reliefOf(picture, TEXELS_PER_METRE));
  const { sheet, places } = pack(sizes.flat(), reliefs);
  const index = new Float32Array(ENTRY * pictures.length);
  pictures.forEach(({ left, bottom, width, height, plane }, i) => {
    const firsts = [...sizes[i], reliefs[i]].map((size) => places.get(size) ?? 0);
    index.set([left, bottom, width, height, ...plane, 0, ...firsts], ENTRY * i);
  });
  return { height: sheet.height, bytes: compressed ? compress(sheet) : sheet.rgba, index };
}
