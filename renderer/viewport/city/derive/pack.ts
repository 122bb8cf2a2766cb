// Surfaces of any materials, packed into the one kind of vertex that the city is drawn with.
import { LANTERN, LEAVES } from '../../../../shared/city/furniture/shapes.ts';
import type { Material, Mesh, Texture } from '../../../../shared/city/model/model.ts';
import type { Point } from '../../../../shared/geometry/shapes.ts';
import { subkey, uniform } from '../../../../shared/maths/random.ts';
import type { Box } from '../../frame/culler.ts';
import { FINISHES, type Batch, type Piece, type Vertices } from './messages.ts';

export interface Sheet extends Mesh {
  material: Material;
  /** For copies of a terminal: the vertices in each, and a key that is the same for each of its parts. */
  copies?: { vertices: number; key: number };
}

/** One piece's triangles. */
export interface Body {
  /** The stored point that they are measured from. */
  origin: Point;
  sheets: Sheet[];
  /** For its random numbers. */
  key: number;
}

export type Packable = Body & Omit<Piece, 'box' | 'start' | 'solidEnd' | 'end' | 'vertices'>;

/** Overlapping buildings of one height would flicker, so each is taller by up to this share. */
const SCATTER = 0.003;

function finishOf({ name, cutout, texture, roughness }: Material): number {
  if (cutout) return FINISHES.cutout;
  if (texture) return FINISHES.plain;
  if (name === LANTERN) return FINISHES.lantern;
  if (name === LEAVES) return FINISHES.leaves;
  return roughness <= 0.2 ? FINISHES.glass : FINISHES.plain;
}

/** Four bytes as one number, as they lie in memory. */
const word = (...bytes: number[]): number => new Uint32Array(Uint8ClampedArray.from(bytes).buffer)[0];

const sidesOf = ({ material }: Sheet): number[] => (material.twoSided ? [1, -1] : [1]);

class Packer {
  readonly vertices: Vertices;
  readonly triangles: Uint32Array;
  corners = 0;
  private count = 0;
  private readonly paints: Uint32Array;
  private readonly finishes: Uint32Array;

  constructor(sheets: readonly Sheet[]) {
    const total = (size: (sheet: Sheet) => number): number =>
      sheets.reduce((sum, sheet) => sum + size(sheet) * sidesOf(sheet).length, 0);
    const count = total(({ positions }) => positions.length / 3);
    this.triangles = new Uint32Array(total(({ triangles }) => triangles.length));
    this.paints = new Uint32Array(count);
    this.finishes = new Uint32Array(count);
    this.vertices = {
      position: new Float32Array(3 * count),
      normal: new Int8Array(4 * count),
      uv: new Float32Array(2 * count),
      paint: new Uint8Array(this.paints.buffer),
      finish: new Uint8Array(this.finishes.buffer),
    };
  }

  get size(): number {
    return this.count;
  }

  add(sheet: Sheet, side: number, body: Body, [east, north]: Point, layer: number): void {
    const { positions, normals, triangles, material, copies } = sheet;
    const { position, normal, uv, finish } = this.vertices;
    const [first, count] = [this.count, positions.length / 3];
    const taller = 1 + SCATTER * uniform(body.key, 0);
    const gloss = 255 * (1 - material.roughness) ** 2;
    uv.set(sheet.uvs, 2 * first);
    this.paints.fill(word(...material.colour.map((share) => 255 * share), gloss), first, first + count);
    this.finishes.fill(word(layer, finishOf(material), body.key & 255, copies ? 1 : 0), first, first + count);
    for (let i = 0, to = first; i < count; i++, to++) {
      position[3 * to] = positions[3 * i] + east;
      position[3 * to + 1] = positions[3 * i + 1] + north;
      position[3 * to + 2] = positions[3 * i + 2] * taller;
      for (let axis = 0; axis < 3; axis++)
        normal[4 * to + axis] = Math.round(127 * side * normals[3 * i + axis]);
      if (copies) finish[4 * to + 2] = subkey(copies.key, Math.floor(i / copies.vertices));
    }
    const last = triangles.length - 1;
    for (let i = 0; i <= last; i++)
      this.triangles[this.corners++] = first + triangles[side > 0 ? i : last - i];
    this.count += count;
  }

  boxFrom(first: number): Box {
    const box: [...Box] = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    const { position } = this.vertices;
    for (let i = 3 * first; i < 3 * this.count; i++) {
      box[i % 3] = Math.min(box[i % 3], position[i]);
      box[3 + (i % 3)] = Math.max(box[3 + (i % 3)], position[i]);
    }
    return box;
  }
}

export function pack(
  items: readonly Packable[],
  sceneOrigin: Point,
  layerOf: (texture: Texture | null) => number,
): Pick<Batch, 'vertices' | 'triangles' | 'pieces'> {
  const packer = new Packer(items.flatMap(({ sheets }) => sheets));
  const pieces = items.map(({ origin, sheets, key, ...piece }): Piece => {
    const offset: Point = [origin[0] - sceneOrigin[0], origin[1] - sceneOrigin[1]];
    const [first, start] = [packer.size, packer.corners];
    const [solidEnd, end] = [false, true].map((cutout) => {
      for (const sheet of sheets.filter(({ material }) => material.cutout === cutout)) {
        const layer = layerOf(sheet.material.texture);
        for (const side of sidesOf(sheet)) packer.add(sheet, side, { origin, sheets, key }, offset, layer);
      }
      return packer.corners;
    });
    return { ...piece, box: packer.boxFrom(first), start, solidEnd, end, vertices: [first, packer.size] };
  });
  return { vertices: packer.vertices, triangles: packer.triangles, pieces };
}
