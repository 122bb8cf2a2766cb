// The parts of a wavefront: lines that move inwards, and the vertices at which they meet.
import { length } from '../../../geometry/measure.ts';

/** The start of a side, which has the inside on its left. A side that does not move becomes a gable. */
export interface Corner {
  x: number;
  y: number;
  moves: boolean;
}

/** A place that the front passed when it had moved `t` metres. */
export interface Node {
  x: number;
  y: number;
  t: number;
  /** The lines that met here, and so cannot meet again. */
  lines: Line[];
}

/** The points with `nx * x + ny * y = offset + speed * t`. */
export interface Line {
  nx: number;
  ny: number;
  offset: number;
  speed: 0 | 1;
  /** The corner at which its side starts; null for a line that was put in to shape a corner. */
  source: Corner | null;
  /** The vertices at which its pieces start. */
  pieces: Set<Vertex>;
  /** The outline of what it has swept so far, anticlockwise. */
  trail: Map<Node, Node>;
  neighbours: Set<Line>;
}

export class Vertex {
  previous: Vertex = this;
  next: Vertex = this;
  alive = true;
  /** Where its path was last recorded. */
  last: Node;
  readonly birth: Node;
  readonly before: Line;
  readonly after: Line;
  readonly vx: number;
  readonly vy: number;
  readonly reflex: boolean;

  constructor(birth: Node, before: Line, after: Line) {
    this.last = this.birth = birth;
    this.before = before;
    this.after = after;
    const turn = turnOf(before, after);
    this.reflex = turn < 0;
    this.vx = (before.speed * after.ny - after.speed * before.ny) / turn || 0;
    this.vy = (after.speed * before.nx - before.speed * after.nx) / turn || 0;
    after.pieces.add(this);
    before.neighbours.add(after);
    after.neighbours.add(before);
  }

  xAt(t: number): number {
    return this.birth.x + this.vx * (t - this.birth.t);
  }

  yAt(t: number): number {
    return this.birth.y + this.vy * (t - this.birth.t);
  }

  /** Adds its path up to `node` to the trails on both its sides. */
  travelTo(node: Node): void {
    this.before.trail.set(this.last, node);
    this.after.trail.set(node, this.last);
    this.last = node;
  }

  endAt(node: Node): void {
    this.travelTo(node);
    this.alive = false;
    this.after.pieces.delete(this);
  }
}

/** The sine of the turn from one line to the next: positive at a convex corner. */
const turnOf = (a: Line, b: Line): number => a.nx * b.ny - a.ny * b.nx;

const cosineOf = (a: Line, b: Line): number => a.nx * b.nx + a.ny * b.ny;

export function lineThrough(node: Node, x: number, y: number, source: Corner | null): Line {
  const [nx, ny] = [x / length(x, y), y / length(x, y)];
  const speed = source === null || source.moves ? 1 : 0;
  const offset = nx * node.x + ny * node.y - speed * node.t;
  return { nx, ny, offset, speed, source, pieces: new Set(), trail: new Map(), neighbours: new Set() };
}

/** Cosines of the turns between which a moving and a standing side count as running on: 20° and -45°. */
const [RUNS_ON_CONVEX, RUNS_ON_REFLEX] = [0.94, 0.707];

/** The cosine of 100°. A reflex corner that turns further is cut off, or its valley would shoot ahead. */
const SHARPEST = -0.174;

/** The lines to put between two that meet at `node`, so that no vertex outruns the front by much. */
export function linesBetween(a: Line, b: Line, node: Node, nudge: () => number): Line[] {
  const [cosine, reflex] = [cosineOf(a, b), turnOf(a, b) < 0];
  if (a.speed !== b.speed && cosine > (reflex ? RUNS_ON_REFLEX : RUNS_ON_CONVEX)) {
    // A hip climbs along the standing side.
    const [x, y] = a.speed === 0 ? [-a.ny, a.nx] : [b.ny, -b.nx];
    const hip = lineThrough(node, x + nudge(), y + nudge(), null);
    return [...linesBetween(a, hip, node, nudge), hip, ...linesBetween(hip, b, node, nudge)];
  }
  if (!reflex || cosine > SHARPEST || a.speed + b.speed === 0) return [];
  if (a.speed === b.speed) return [lineThrough(node, a.ny - b.ny + nudge(), b.nx - a.nx + nudge(), null)];
  // Square to the standing side, which then runs on past the corner.
  const [x, y] = a.speed === 0 ? [a.ny, -a.nx] : [-b.ny, b.nx];
  return cosine > -RUNS_ON_REFLEX ? [] : [lineThrough(node, x + nudge(), y + nudge(), null)];
}
