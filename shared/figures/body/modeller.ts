import { cross, minus, plus, times, type Vector } from '../../geometry/vectors.ts';
import type { FigureMesh } from '../figure.ts';
import { unit } from '../rotations.ts';

/** A joint, or two with the share of the second. */
export type Binding = number | [first: number, second: number, share: number];

export interface Knot {
  at: Vector;
  binding: Binding;
  /** How much light reaches it, 1 if left out. */
  shade?: number;
}

/** Gathers surfaces into a mesh. */
export class Modeller {
  /** Whether this is the finest mesh, which has the small parts. */
  readonly fine: boolean;
  private readonly vertices: (Knot & { normal: Vector; region: number })[] = [];
  private readonly indices: number[] = [];

  constructor(fine: boolean) {
    this.fine = fine;
  }

  /** Joins closed loops of as many knots each. Seen from outside, a loop runs rightwards and the next is above. */
  skin(loops: Knot[][], regionOf: (band: number, segment: number) => number): void {
    const sides = loops[0].length;
    const knots = loops.flat();
    const faces: { corners: number[]; region: number }[] = [];
    // Knots in one place, as at a pole, share a normal.
    const places = knots.map(({ at }) => at.map((metres) => Math.round(metres * 1e5)).join());
    const normals = new Map<string, Vector>();
    for (let first = 0; first < knots.length - sides; first++) {
      const segment = first % sides;
      const next = first - segment + ((segment + 1) % sides);
      const region = regionOf(Math.floor(first / sides), segment);
      const [a, b, c, d] = [first, next, next + sides, first + sides];
      const normal = unit(cross(minus(knots[c].at, knots[a].at), minus(knots[d].at, knots[b].at)));
      for (const place of new Set([a, b, c, d].map((corner) => places[corner]))) {
        normals.set(place, plus(normals.get(place) ?? [0, 0, 0], normal));
      }
      // The two halves of a loop are split along mirrored diagonals.
      const halves = segment < sides / 2 ? [[a, b, c], [a, c, d]] : [[a, b, d], [b, c, d]]; // prettier-ignore
      for (const corners of halves) {
        if (new Set(corners.map((corner) => places[corner])).size === 3) faces.push({ corners, region });
      }
    }
    // A knot on the edge between regions becomes a vertex of each, which keeps the edge sharp.
    const made = new Map<number, number>();
    for (const { corners, region } of faces) {
      for (const corner of corners) {
        const key = region * knots.length + corner;
        const normal = unit(normals.get(places[corner]) ?? [0, 0, 1]);
        const index = made.get(key) ?? this.vertices.push({ ...knots[corner], normal, region }) - 1;
        made.set(key, index);
        this.indices.push(index);
      }
    }
  }

  finish(scale: number): FigureMesh {
    const { vertices } = this;
    const bindings = vertices.map(({ binding }) => {
      const [first, second, share] = typeof binding === 'number' ? [binding, 0, 0] : binding;
      return share > 0.5 ? [second, first, 1 - share] : [first, second, share];
    });
    return {
      positions: new Float32Array(vertices.flatMap(({ at }) => times(at, scale))),
      normals: new Float32Array(vertices.flatMap(({ normal }) => normal)),
      joints: new Uint8Array(bindings.flatMap(([first, second]) => [first, second, 0, 0])),
      weights: new Float32Array(bindings.flatMap(([, , share]) => [1 - share, share, 0, 0])),
      regions: new Uint8Array(vertices.map(({ region }) => region)),
      shades: new Uint8Array(vertices.map(({ shade = 1 }) => Math.round(255 * shade))),
      indices: new Uint32Array(this.indices),
    };
  }
}
