// Follows solved routes from vertex to vertex, to say where they end.
import { nextEdge, NOWHERE, previousEdge, triangleOf } from '../mesh/mesh.ts';
import { DANGER, NO_TARGET, type Terrain } from '../terrain.ts';
import type { Field } from './field.ts';

const UNKNOWN = -2;

export class Descent {
  /** Per goal and vertex: the target at the end of the way down, as far as asked. */
  private ends: Int32Array[] = [];
  private readonly trail: number[] = [];
  private found = NO_TARGET;

  constructor(
    private readonly terrain: Terrain,
    private readonly field: Field,
  ) {}

  /** Call it when the routes have changed. */
  forget(): void {
    this.ends = [];
  }

  targetFrom(goal: number, triangle: number): number {
    const { corners } = this.terrain.mesh;
    const { trail } = this;
    const ends = (this.ends[goal] ??= new Int32Array(this.terrain.mesh.x.length).fill(UNKNOWN));
    const first = this.lower(goal, corners[3 * triangle], corners[3 * triangle + 1]);
    let vertex = this.lower(goal, first, corners[3 * triangle + 2]);
    let length = 0;
    for (; vertex !== NOWHERE && ends[vertex] === UNKNOWN; vertex = this.below(goal, vertex)) {
      trail[length++] = vertex;
    }
    const target = vertex === NOWHERE ? this.found : ends[vertex];
    for (let i = 0; i < length; i++) ends[trail[i]] = target;
    return target;
  }

  private lower(goal: number, a: number, b: number): number {
    const potential = this.field.potential[goal];
    return potential[b] < potential[a] ? b : a;
  }

  /** The lowest neighbour; or `NOWHERE` at the end of the way, with its target in `found`. */
  private below(goal: number, from: number): number {
    const { corners, fans, patch } = this.terrain.mesh;
    const { targetAt, barred } = this.terrain.openings;
    let vertex = from;
    for (let i = fans.start[from]; i < fans.start[from + 1]; i++) {
      const corner = fans.items[i];
      const here = patch[triangleOf(corner)];
      if ((barred[goal][here] & ~DANGER) > 0) continue;
      this.found = targetAt[goal][here];
      if (this.found !== NO_TARGET) return NOWHERE;
      vertex = this.lower(
        goal,
        this.lower(goal, vertex, corners[nextEdge(corner)]),
        corners[previousEdge(corner)],
      );
    }
    this.found = NO_TARGET;
    return vertex === from ? NOWHERE : vertex;
  }
}
