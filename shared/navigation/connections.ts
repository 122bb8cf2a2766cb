import { NOWHERE, triangleOf } from './mesh/mesh.ts';
import { mayCross, type Layout, type Openings } from './terrain.ts';

/** Says of any two triangles whether a way leads from the one to the other, for people of one goal. */
export class Connections {
  /** Per triangle: its region, within which every way is open both ways. */
  private readonly region: Int32Array;
  /** Per region: those that it leads into directly, and at all. */
  private readonly next: Set<number>[] = [];
  private readonly reached: Set<number>[] = [];

  constructor(layout: Layout, openings: Openings, goal: number) {
    const { across, patch } = layout.mesh;
    const region = (this.region = new Int32Array(patch.length).fill(NOWHERE));
    const oneWay: number[] = [];
    for (let first = 0; first < patch.length; first++) {
      if (region[first] !== NOWHERE) continue;
      region[first] = this.next.push(new Set()) - 1;
      const stack = [first];
      for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
        for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          const other = across[edge];
          if (region[other] === region[first] || !mayCross(layout, openings, goal, edge)) continue;
          if (mayCross(layout, openings, goal, across.indexOf(triangle, 3 * other))) {
            region[other] = region[first];
            stack.push(other);
          } else {
            oneWay.push(edge);
          }
        }
      }
    }
    for (const edge of oneWay) this.next[region[triangleOf(edge)]].add(region[across[edge]]);
  }

  leads(from: number, to: number): boolean {
    const [start, end] = [this.region[from], this.region[to]];
    return start === end || (this.reached[start] ??= this.flood(start)).has(end);
  }

  private flood(start: number): Set<number> {
    const reached = new Set([start]);
    for (const region of reached) for (const other of this.next[region]) reached.add(other);
    return reached;
  }
}
