// The straight skeleton, traced by moving every side inwards. Drawn plans are full of ties, such as four
// hips that meet in a point. Every corner is nudged by some microns, after which events come one by one.
import { Agenda } from './agenda.ts';
import { lineThrough, linesBetween, Vertex, type Corner, type Line, type Node } from './front.ts';

type Event = { t: number; vertex: Vertex } & ({ meets: Vertex } | { hits: Line });

/** What one line swept. */
export interface Facet {
  line: Line;
  ring: Node[];
}

/** Metres. Rounding may date an event this much before the one that caused it. */
const HINDSIGHT = 1e-11;

/** A sound skeleton takes two or three events a corner. */
const EVENTS_PER_CORNER = 20;

export class Wavefront {
  private readonly agenda = new Agenda<Event>();
  private readonly lines: Line[] = [];
  private readonly vertices = new Set<Vertex>();
  private readonly reach: number;
  private readonly nudge: () => number;
  private eventsLeft = 0;
  private now = 0;

  /** The front will move no further than `reach` metres. */
  constructor(rings: readonly Corner[][], reach: number, nudge: () => number) {
    this.reach = reach;
    this.nudge = nudge;
    for (const ring of rings) this.start(ring);
    for (const vertex of this.vertices) this.foresee(vertex);
  }

  /** Moves on until `t` metres are covered. Gives what was swept on the way, or null if it got tangled. */
  advanceTo(t: number): Facet[] | null {
    for (const { last, after, next } of this.vertices) {
      if (last !== next.last) after.trail.set(last, next.last);
    }
    for (let event = this.agenda.take(t); event; event = this.agenda.take(t)) {
      if (!event.vertex.alive) continue;
      if ('hits' in event) this.split(event.vertex, event.hits, event.t);
      else if (event.vertex.next === event.meets) this.collapse(event.vertex, event.t);
      if (this.eventsLeft < 0) return null;
    }
    this.now = t;
    for (const vertex of this.vertices) vertex.travelTo(this.nodeAt(vertex, t, []));
    for (const { last, after, next } of this.vertices) after.trail.set(next.last, last);
    const facets: Facet[] = [];
    for (const line of this.lines) {
      for (const first of line.trail.keys()) {
        const ring = takeRing(line.trail, first);
        if (!ring) return null;
        facets.push({ line, ring });
      }
    }
    return facets;
  }

  /** Where the front stands. */
  outline(): Corner[][] {
    const left = new Set(this.vertices);
    const rings: Corner[][] = [];
    for (const first of left) {
      const ring: Corner[] = [];
      for (let vertex = first; left.delete(vertex); vertex = vertex.next) {
        ring.push({ x: vertex.last.x, y: vertex.last.y, moves: vertex.after.speed > 0 });
      }
      rings.push(ring);
    }
    return rings;
  }

  private start(ring: Corner[]): void {
    this.eventsLeft += EVENTS_PER_CORNER * ring.length;
    const nodes = ring.map(({ x, y }): Node => ({
      x: x + this.nudge(),
      y: y + this.nudge(),
      t: 0,
      lines: [],
    }));
    const sides = nodes.map((a, i) => {
      const b = nodes[(i + 1) % nodes.length];
      return lineThrough(a, a.y - b.y, b.x - a.x, ring[i]);
    });
    this.lines.push(...sides);
    const chain = nodes.flatMap((node, i) => this.join(sides[(i || sides.length) - 1], sides[i], node));
    link([...chain, chain[0]]);
  }

  private join(before: Line, after: Line, node: Node): Vertex[] {
    const between = linesBetween(before, after, node, this.nudge);
    const lines = [before, ...between, after];
    node.lines.push(...lines);
    this.lines.push(...between);
    const joined = lines.slice(1).map((line, i) => new Vertex(node, lines[i], line));
    for (const vertex of joined) this.vertices.add(vertex);
    return joined;
  }

  /** Puts a new corner between two vertices. */
  private mend(previous: Vertex, next: Vertex, node: Node): void {
    const joined = this.join(previous.after, next.before, node);
    link([previous, ...joined, next]);
    this.foreseeCollapse(previous);
    for (const vertex of joined) this.foresee(vertex);
    for (const { before } of joined.slice(1)) {
      for (const vertex of this.vertices) if (vertex.reflex) this.foreseeHit(vertex, before);
    }
  }

  private collapse(a: Vertex, t: number): void {
    const b = a.next;
    const slower = Math.abs(a.vx) + Math.abs(a.vy) < Math.abs(b.vx) + Math.abs(b.vy) ? a : b;
    const node = this.nodeAt(slower, t, [a.after]);
    if (b.next === a.previous) return this.end([a, b, b.next], node);
    this.end([a, b], node);
    this.mend(a.previous, b.next, node);
  }

  private split(vertex: Vertex, line: Line, t: number): void {
    const along = (other: Vertex): number => other.xAt(t) * line.ny - other.yAt(t) * line.nx;
    for (const start of line.pieces) {
      const end = start.next;
      // Meeting the next side but one is a collapse of the side between.
      if (end === vertex.previous || start === vertex.next) continue;
      if (along(vertex) < along(start) || along(vertex) > along(end)) continue;
      const node = this.nodeAt(vertex, t, [vertex.before, vertex.after]);
      this.end([vertex], node);
      this.mend(vertex.previous, end, node);
      this.mend(start, vertex.next, node);
      return;
    }
  }

  private end(vertices: Vertex[], node: Node): void {
    this.now = node.t;
    this.eventsLeft--;
    for (const vertex of vertices) {
      vertex.endAt(node);
      this.vertices.delete(vertex);
    }
  }

  private nodeAt(vertex: Vertex, t: number, lines: Line[]): Node {
    return { x: vertex.xAt(t), y: vertex.yAt(t), t, lines };
  }

  private foresee(vertex: Vertex): void {
    this.foreseeCollapse(vertex);
    if (vertex.reflex) for (const line of this.lines) this.foreseeHit(vertex, line);
  }

  private foreseeCollapse(vertex: Vertex): void {
    const { next, after } = vertex;
    const { now } = this;
    const shrinking = (vertex.vx - next.vx) * after.ny - (vertex.vy - next.vy) * after.nx;
    if (!(shrinking > 0)) return;
    const span = (next.xAt(now) - vertex.xAt(now)) * after.ny - (next.yAt(now) - vertex.yAt(now)) * after.nx;
    this.agenda.add({ t: now + Math.max(0, span) / shrinking, vertex, meets: next });
  }

  private foreseeHit(vertex: Vertex, line: Line): void {
    const { now } = this;
    const closing = line.speed - vertex.vx * line.nx - vertex.vy * line.ny;
    const gap = vertex.xAt(now) * line.nx + vertex.yAt(now) * line.ny - line.offset - line.speed * now;
    if (!(closing > 0) || gap < -HINDSIGHT || gap > closing * (this.reach - now)) return;
    if (line.pieces.size === 0 || vertex.birth.lines.includes(line)) return;
    this.agenda.add({ t: now + Math.max(0, gap) / closing, vertex, hits: line });
  }
}

function link(chain: Vertex[]): void {
  for (let i = 1; i < chain.length; i++) {
    chain[i - 1].next = chain[i];
    chain[i].previous = chain[i - 1];
  }
}

/** Follows a trail round, using it up. Null if it does not close. */
function takeRing(trail: Map<Node, Node>, first: Node): Node[] | null {
  const ring: Node[] = [];
  let node: Node | undefined = first;
  do {
    ring.push(node);
    const next = trail.get(node);
    trail.delete(node);
    node = next;
  } while (node && node !== first);
  return node ? ring : null;
}
