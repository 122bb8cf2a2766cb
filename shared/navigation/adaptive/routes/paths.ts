// Stored paths: for each destination, a row that tells every node which gate to take.
import { sharedFloat32, sharedUint16 } from '../../../maths/memory.ts';
import { VertexHeap } from '../../field/heap.ts';
import { distanceToGate, type Graph } from './graph.ts';

/** In place of a link. */
export const NO_WAY = -2;
export const ARRIVED = -1;

export interface Paths {
  /** Per row and node: which of the node's links to take, less `NO_WAY`. */
  turn: Uint16Array;
  /** Per row and node: metres beyond that gate. They err on the long side, so that they only ever fall. */
  beyond: Float32Array;
}

export const createPaths = ({ x }: Graph, rows: number): Paths => ({
  turn: sharedUint16(rows * x.length),
  beyond: sharedFloat32(rows * x.length),
});

/** The link to take from a node, `ARRIVED` or `NO_WAY`. A row's `base` is its number times the nodes. */
export function linkFrom({ start }: Graph, { turn }: Paths, base: number, node: number): number {
  const own = turn[base + node] + NO_WAY;
  return own < 0 ? own : start[node] + own;
}

export interface Source {
  node: number;
  cost: number;
}

/** Costs that differ by less are equal. */
const TIE = 1e-6;

/** Metres that each gate adds, so that no two nodes of a path are equally far. */
const LEAST_STEP = 0.002;

/** Dijkstra's search, backwards from the destination. */
export class PathFinder {
  /** Per node: its cost in the last search. */
  readonly potential: Float64Array;
  private readonly origin: Int32Array;
  private readonly settled: Uint8Array;
  private readonly heap = new VertexHeap();

  constructor(
    private readonly graph: Graph,
    private readonly paths: Paths,
  ) {
    this.potential = new Float64Array(graph.x.length);
    this.origin = new Int32Array(graph.x.length);
    this.settled = new Uint8Array(graph.x.length);
  }

  /** `cost` is per link, and infinite for one that may not be taken. */
  solve(row: number, sources: readonly Source[], cost = this.graph.cost): void {
    const { graph, paths, potential, origin, settled, heap } = this;
    const { start, from, to, into } = graph;
    const base = row * potential.length;
    paths.turn.fill(0, base, base + potential.length);
    potential.fill(Infinity);
    settled.fill(0);
    for (const source of sources) {
      potential[source.node] = source.cost;
      origin[source.node] = source.node;
      paths.turn[base + source.node] = ARRIVED - NO_WAY;
      heap.push(source.node, source.cost);
    }
    while (heap.size > 0) {
      const node = heap.pop();
      if (settled[node] === 1) continue;
      settled[node] = 1;
      paths.beyond[base + node] = this.beyond(base, node);
      for (let i = into.start[node]; i < into.start[node + 1]; i++) {
        const link = into.items[i];
        const other = from[link];
        const offer = potential[node] + cost[link];
        if (settled[other] === 1 || offer === Infinity || offer > potential[other] + TIE) continue;
        if (offer < potential[other] - TIE) {
          potential[other] = offer;
          heap.push(other, offer);
        } else {
          // Among equal squares all stairs cost the same. Closing in soonest makes diagonals of them.
          const rival = linkFrom(graph, paths, base, other);
          if (rival < 0 || this.asTheCrowFlies(to[rival]) <= this.asTheCrowFlies(node)) continue;
        }
        origin[other] = origin[node];
        paths.turn[base + other] = link - start[other] - NO_WAY;
      }
    }
  }

  /** Squared. */
  private asTheCrowFlies(node: number): number {
    const { x, y } = this.graph;
    const dx = x[node] - x[this.origin[node]];
    const dy = y[node] - y[this.origin[node]];
    return dx * dx + dy * dy;
  }

  private beyond(base: number, node: number): number {
    const { graph, paths } = this;
    const { ends, to } = graph;
    const link = linkFrom(graph, paths, base, node);
    const onward = link < 0 ? ARRIVED : linkFrom(graph, paths, base, to[link]);
    if (onward < 0) return 0;
    const between = Math.max(
      distanceToGate(ends, onward, ends[4 * link], ends[4 * link + 1]),
      distanceToGate(ends, onward, ends[4 * link + 2], ends[4 * link + 3]),
    );
    return paths.beyond[base + to[link]] + between + LEAST_STEP;
  }
}
