// The vector field. Each answer takes constant time, and leads straight through the next gate.
import { length } from '../../../geometry/measure.ts';
import { shareNearest, type Graph } from './graph.ts';
import { linkFrom, type Paths } from './paths.ts';

/** People head for the nearest point of a gate, which within its coverage is straight ahead; or for its centre. */
export const FIELDS = ['coverage', 'centres'] as const;

export interface Manner {
  field: (typeof FIELDS)[number];
  /** With `coverage`: through how many gates in a row someone looks. */
  gatesAhead: number;
}

/** Metres from a gate's line within which someone is on it. */
const ON_LINE = 1e-4;

/** Call `begin`, then `through` for any gates before the graph, then `follow` and `towards`. */
export class Steering {
  /** The answer, from the viewer to what they head for. */
  dx = 0.5;
  dy = 0.5;
  private x = 0.5;
  private y = 0.5;
  /** What is in sight through all the gates so far, from right to left. */
  private rightX = 0.5;
  private rightY = 0.5;
  private leftX = 0.5;
  private leftY = 0.5;
  private seen = 0;
  private done = false;
  private readonly central: boolean;
  private readonly most: number;

  constructor({ field, gatesAhead }: Manner) {
    this.central = field === 'centres';
    this.most = this.central ? 1 : Math.round(gatesAhead);
  }

  begin(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.seen = 0;
    this.done = false;
  }

  /** Looks along a stored path. Returns the node at which it ends, if the view gets so far; or else -1. */
  follow(graph: Graph, paths: Paths, base: number, from: number): number {
    for (let node = from; !this.done;) {
      const link = linkFrom(graph, paths, base, node);
      if (link < 0) return node;
      this.through(graph.ends, link);
      node = graph.to[link];
    }
    return -1;
  }

  through(ends: Float64Array, link: number): void {
    if (this.done) return;
    const ax = ends[4 * link] - this.x;
    const ay = ends[4 * link + 1] - this.y;
    const bx = ends[4 * link + 2] - this.x;
    const by = ends[4 * link + 3] - this.y;
    const turn = ax * by - ay * bx;
    const edgeOn = turn * turn <= ON_LINE * ON_LINE * ((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
    if (edgeOn && ax * bx + ay * by <= ON_LINE * ON_LINE) return;
    if (!edgeOn && this.seen + 1 < this.most) {
      if (turn > 0 ? this.narrow(ax, ay, bx, by) : this.narrow(bx, by, ax, ay)) return;
    }
    const share = this.central ? 0.5 : shareNearest(ends, link, this.x, this.y);
    this.settle(ax + share * (bx - ax), ay + share * (by - ay));
  }

  /** Ends at a point beyond the last gate, unless the view has ended before. */
  towards(x: number, y: number): void {
    if (!this.done) this.settle(x - this.x, y - this.y);
  }

  /** False if nothing of the gate is in sight. */
  private narrow(rx: number, ry: number, lx: number, ly: number): boolean {
    const first = this.seen === 0;
    const rightSeen = first || this.sees(rx, ry);
    const leftSeen = first || this.sees(lx, ly);
    if (!rightSeen && !leftSeen && !between(rx, ry, lx, ly, this.rightX, this.rightY)) return false;
    if (rightSeen) {
      this.rightX = rx;
      this.rightY = ry;
    }
    if (leftSeen) {
      this.leftX = lx;
      this.leftY = ly;
    }
    this.seen++;
    return true;
  }

  private sees(dx: number, dy: number): boolean {
    return between(this.rightX, this.rightY, this.leftX, this.leftY, dx, dy);
  }

  /** Takes the direction in sight that is nearest to the wanted one. */
  private settle(dx: number, dy: number): void {
    const { rightX, rightY, leftX, leftY } = this;
    this.done = true;
    this.dx = dx;
    this.dy = dy;
    if (this.seen === 0 || this.sees(dx, dy)) return;
    const right =
      (dx * rightX + dy * rightY) / length(rightX, rightY) >=
      (dx * leftX + dy * leftY) / length(leftX, leftY);
    this.dx = right ? rightX : leftX;
    this.dy = right ? rightY : leftY;
  }
}

/** Whether a direction lies between a right and a left one, which are less than half a turn apart. */
const between = (rx: number, ry: number, lx: number, ly: number, dx: number, dy: number): boolean =>
  rx * dy - ry * dx >= 0 && dx * ly - dy * lx >= 0 && (rx * dx + ry * dy > 0 || lx * dx + ly * dy > 0);
