import { normalOf } from '../../geometry/vectors.ts';
import type { Placed } from './blocks.ts';
import { carry } from './space.ts';

/** Of the faces' area. Terrain has less that is upright; a town has more. */
const LEAST_WALL_SHARE = 0.01;

/** Gathers a drawing's 3D faces, and tells a city model from a plan with a few faces or with terrain. */
export class FaceTally {
  readonly #triangles = new Map<string, number[]>();
  #faceEntities = 0;
  #otherEntities = 0;
  #area = 0;
  #wallArea = 0;

  count({ layer, figure, frame }: Placed): void {
    if (figure.kind !== 'faces') {
      this.#otherEntities++;
      return;
    }
    this.#faceEntities++;
    const numbers = this.#triangles.get(layer) ?? [];
    this.#triangles.set(layer, numbers);
    for (let i = 0; i + 2 < figure.points.length; i += 3) {
      const [a, b, c] = figure.points.slice(i, i + 3).map((point) => carry(frame, point));
      numbers.push(...a, ...b, ...c);
      const normal = normalOf([a, b, c]);
      const area = Math.hypot(...normal);
      this.#area += area;
      if (Math.abs(normal[2]) < area * 0.1) this.#wallArea += area;
    }
  }

  /** The triangles by layer, if they are what the drawing mostly consists of. */
  model(wanted: boolean): Map<string, number[]> | undefined {
    const isModel =
      this.#faceEntities >= this.#otherEntities && this.#wallArea > this.#area * LEAST_WALL_SHARE;
    return this.#faceEntities > 0 && (wanted || isModel) ? this.#triangles : undefined;
  }
}
