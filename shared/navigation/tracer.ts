import { nextEdge, NOWHERE } from './mesh/mesh.ts';
import { mayCross, NO_TARGET, type Terrain } from './terrain.ts';

/** A point counts as beyond an edge once this many square metres lie between them. It absorbs rounding. */
const TOLERANCE = 1e-10;

const MOST_EDGES = 64;

/** Moves a point across the mesh, edge by edge, so that it can never pass a wall or a closed gate. */
export class Tracer {
  /** Where the last trace ended. */
  x = NaN;
  y = NaN;
  triangle = NOWHERE;
  /** The edges that it crossed out of triangles that touch a line. */
  readonly lineEdges = new Int32Array(MOST_EDGES);
  lineEdgeCount = 0;

  constructor(private readonly terrain: Terrain) {}

  startAt(x: number, y: number, triangle: number): void {
    this.x = x;
    this.y = y;
    this.triangle = triangle;
    this.lineEdgeCount = 0;
  }

  /** Goes (`dx`, `dy`) metres, sliding along at most `slides` walls. Stops just inside a target of `goal`. */
  go(dx: number, dy: number, slides: number, goal: number): void {
    const { mesh, openings } = this.terrain;
    const { x: vx, y: vy, corners } = mesh;
    for (let steps = 0; steps < MOST_EDGES; steps++) {
      const { x, y, triangle } = this;
      let share = 1;
      let leaving = NOWHERE;
      for (let k = 0; k < 3; k++) {
        const a = corners[3 * triangle + k];
        const b = corners[3 * triangle + (k === 2 ? 0 : k + 1)];
        const ex = vx[b] - vx[a];
        const ey = vy[b] - vy[a];
        const before = ex * (y - vy[a]) - ey * (x - vx[a]);
        const change = ex * dy - ey * dx;
        if (before + change >= -TOLERANCE || change > -TOLERANCE / 1000) continue;
        const reached = before > 0 ? -before / change : 0;
        if (reached < share) {
          share = reached;
          leaving = 3 * triangle + k;
        }
      }
      this.x = x + share * dx;
      this.y = y + share * dy;
      if (leaving === NOWHERE) return;
      dx *= 1 - share;
      dy *= 1 - share;

      if (mayCross(this.terrain, openings, goal, leaving)) {
        if (mesh.touchesLine[triangle] === 1) this.lineEdges[this.lineEdgeCount++] = leaving;
        this.triangle = mesh.across[leaving];
        if (openings.targetAt[goal][mesh.patch[this.triangle]] !== NO_TARGET) return;
        continue;
      }
      if (slides-- === 0) return;
      const ex = vx[corners[nextEdge(leaving)]] - vx[corners[leaving]];
      const ey = vy[corners[nextEdge(leaving)]] - vy[corners[leaving]];
      const along = (dx * ex + dy * ey) / (ex * ex + ey * ey);
      dx = along * ex;
      dy = along * ey;
    }
  }
}
