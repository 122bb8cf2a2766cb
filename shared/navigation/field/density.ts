import { meanAtCorners, NOWHERE, triangleArea, type Mesh } from '../mesh/mesh.ts';
import type { Traffic } from '../router.ts';

/** Metres over which a person's presence is spread. */
const RADIUS = 1.25;

/** Nobody's presence is squeezed into fewer square metres, so one person alone is never a crowd. */
const LEAST_AREA = 2;

/** Measures persons/m² per triangle. It spreads people along the mesh, so never through a wall. */
export class DensityMeter {
  readonly density: Float32Array;
  /** Likewise spread: what walkers lose of their wanted speed, summed. Over `density`, their mean loss. */
  readonly loss: Float32Array;
  private readonly heads: Int32Array;
  private readonly ownLoss: Float32Array;
  private readonly visitedFrom: Int32Array;
  private readonly centreX: Float32Array;
  private readonly centreY: Float32Array;
  private readonly area: Float32Array;
  private readonly reached: number[] = [];
  private readonly weights: number[] = [];

  constructor(private readonly mesh: Mesh) {
    const triangles = mesh.patch.length;
    this.density = new Float32Array(triangles);
    this.loss = new Float32Array(triangles);
    this.ownLoss = new Float32Array(triangles);
    this.heads = new Int32Array(triangles);
    this.visitedFrom = new Int32Array(triangles);
    this.centreX = this.density.map((_, triangle) => meanAtCorners(mesh, mesh.x, triangle));
    this.centreY = this.density.map((_, triangle) => meanAtCorners(mesh, mesh.y, triangle));
    this.area = this.density.map((_, triangle) => triangleArea(mesh, triangle));
  }

  measure(traffic: Traffic): void {
    const { heads, ownLoss } = this;
    const { count, triangle } = traffic;
    for (const sums of [heads, ownLoss, this.density, this.loss]) sums.fill(0);
    this.visitedFrom.fill(NOWHERE);
    for (let row = 0; row < count; row++) {
      if (triangle[row] === NOWHERE) continue;
      heads[triangle[row]]++;
      ownLoss[triangle[row]] += 1 - traffic.advance(row) || 0;
    }
    for (let source = 0; source < heads.length; source++) if (heads[source] > 0) this.spread(source);
  }

  private spread(source: number): void {
    const { centreX, centreY, area, visitedFrom, reached, weights, density } = this;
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
        const weight = 1 - (dx * dx + dy * dy) / (RADIUS * RADIUS);
        if (weight <= 0) continue;
        reached[count] = next;
        weights[count++] = weight;
        weightedArea += weight * area[next];
      }
    }
    const peak = 1 / Math.max(LEAST_AREA, weightedArea);
    for (let i = 0; i < count; i++) {
      density[reached[i]] += peak * weights[i] * this.heads[source];
      this.loss[reached[i]] += peak * weights[i] * this.ownLoss[source];
    }
  }
}
