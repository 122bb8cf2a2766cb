// What every model codec gives: loose triangles in the file's own axes and unit.
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { counted } from '../text/wording.ts';

export interface Model {
  /** x, y, z of three corners each. */
  triangles: Float64Array;
  /** The axis that the format says is up, rightly or not. */
  up?: 'y' | 'z';
  /** The unit that it claims. */
  metresPerUnit?: number;
}

/** Counted after instances are placed. */
export const MOST_TRIANGLES = 4_000_000;

/** Thrown inside a codec, and turned into the outcome's problem by `readModel`. */
export class BadModel extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, remedy: string, line?: number) {
    super(message);
    this.problem = error({ code, subject: '', message, remedy, ...(line === undefined ? {} : { line }) });
  }
}

export const damaged = (cause: string, line?: number): BadModel =>
  new BadModel(
    'import.damagedModel',
    `The model is damaged: ${cause}.`,
    'Export or download it again.',
    line,
  );

export const tooLarge = (what = `${MOST_TRIANGLES.toLocaleString('en-GB')} triangles`): BadModel =>
  new BadModel(
    'import.tooLarge',
    `The model has more than ${what}.`,
    'Export one district, without trees and vehicles, or at a lower level of detail.',
  );

/** Collects a model's triangles. */
export class Soup {
  #numbers = new Float64Array(9 * 1024);
  #length = 0;
  #unusable = 0;

  /** `a`, `b` and `c` count vertices in `points`, which holds x, y, z for each. */
  add(points: ArrayLike<number>, a: number, b: number, c: number): void {
    if (this.#length / 9 + this.#unusable >= MOST_TRIANGLES) throw tooLarge();
    if (this.#length === this.#numbers.length) {
      const larger = new Float64Array(Math.min(2 * this.#length, 9 * MOST_TRIANGLES));
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    let sum = 0;
    for (let axis = 0, at = this.#length; axis < 3; axis++, at++) {
      sum += this.#numbers[at] = points[3 * a + axis];
      sum += this.#numbers[at + 3] = points[3 * b + axis];
      sum += this.#numbers[at + 6] = points[3 * c + axis];
    }
    if (Number.isFinite(sum)) this.#length += 9;
    else this.#unusable++;
  }

  finish(claims: Omit<Model, 'triangles'>): Outcome<Model> {
    const problems: Problem[] = [];
    if (this.#unusable > 0) {
      const message = `Left out ${counted(this.#unusable, 'triangle')} whose corners are not numbers.`;
      const remedy = 'Check that no wall is missing, or export the model again.';
      problems.push(warning({ code: 'import.skipped', subject: '', message, remedy }));
    }
    if (this.#length > 0)
      return succeed({ triangles: this.#numbers.subarray(0, this.#length), ...claims }, problems);
    const remedy = 'Export it as meshes: points, lines and free-form surfaces are not read.';
    return fail([
      error({ code: 'import.nothing', subject: '', message: 'The model has no faces.', remedy }),
      ...problems,
    ]);
  }
}
