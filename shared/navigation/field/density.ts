import { meanAtCorners, NOWHERE, triangleArea, type Mesh } from '../mesh/mesh.ts';
import type { Whereabouts } from '../router.ts';

/** Nobody's presence is squeezed into fewer square metres, so one person alone is never a crowd. */
const LEAST_AREA = 2;

/** Measures persons/m² per triangle. It spreads people along the mesh, so never through a wall. */
export class DensityMeter {
  readonly density: Float32Array;
  /** Likewise spread: each quantity that people carry. Over `density`, its mean. */
  readonly sums: Float32Array[];
  private readonly heads: Int32Array;
  private readonly ownSums: Float32Array[];
  private readonly visitedFrom: Int32Array;
  private readonly centreX: Float32Array;
  private readonly centreY: Float32Array;
  private readonly area: Float32Array;
  private readonly reached: number[] = [];
  private readonly weights: number[] = [];

  /** Each person is spread over `radius` metres. */
  constructor(
    private readonly mesh: Mesh,
    private readonly radius: number,
    quantities: number,
  ) {
    const triangles = mesh.patch.length;
    this.density = new Float32Array(triangles);
    this.sums = Array.from({ length: quantities }, () => new Float32Array(triangles));
    this.ownSums = this.sums.map(() => new Float32Array(triangles));
    this.heads = new Int32Array(triangles);
    this.visitedFrom = new Int32Array(triangles);
    [this.centreX, this.centreY, this.area] = [0, 0, 0].map(() => new Float32Array(triangles));
    for (let triangle = 0; triangle < triangles; triangle++) {
      this.centreX[triangle] = meanAtCorners(mesh, mesh.x, triangle);
      this.centreY[triangle] = meanAtCorners(mesh, mesh.y, triangle);
      this.area[triangle] = triangleArea(mesh, triangle);
    }
  }

  measure({ count, triangle }: Whereabouts, carried: (row: number, quantity: number) => number): void {
    const { heads, ownSums } = this;
    for (const sums of [heads, this.density, ...ownSums, ...this.sums]) sums.fill(0);
    this.visitedFrom.fill(NOWHERE);
    for (let row = 0; row < count; row++) {
      if (triangle[row] === NOWHERE) continue;
      heads[triangle[row]]++;
      for (let k = 0; k < ownSums.length; k++) ownSums[k][triangle[row]] += carried(row, k);
    }
    for (let source = 0; source < heads.length; source++) if (heads[source] > 0) this.spread(source);
  }

  private spread(source: number): void {
    const { centreX, centreY, area, visitedFrom, reached, weights, density, radius, sums, ownSums } = this;
    const { across } = this.mesh;
    let count = 1;
    let weightedArea = area[source];
    reached[0] = source;
    weights[0] = 1;
    visitedFrom[source] = source;
    for (let i = 0; i < count; i++) {
      for (let edge = 3 * reached[i]; edge < 3 * reached[i] + 3; edge++) {
        const next = across[edge];
        if (next === NOWHERE || visitedFrom[next] === source) continue;
        visitedFrom[next] = source;
        const dx = centreX[next] - centreX[source];
        const dy = centreY[next] - centreY[source];
        const weight = 1 - (dx * dx + dy * dy) / (radius * radius);
        if (weight <= 0) continue;
        reached[count] = next;
        weights[count++] = weight;
        weightedArea += weight * area[next];
      }
    }
    const peak = 1 / Math.max(LEAST_AREA, weightedArea);
    for (let i = 0; i < count; i++) {
      density[reached[i]] += peak * weights[i] * this.heads[source];
      for (let k = 0; k < sums.length; k++) sums[k][reached[i]] += peak * weights[i] * ownSums[k][source];
    }
  }
}
