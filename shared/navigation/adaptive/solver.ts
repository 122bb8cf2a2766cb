import { NOWHERE, triangleOf, type LineEdge } from '../mesh/mesh.ts';
import { CLOSED, DANGER, mayCross, NO_TARGET, type Terrain } from '../terrain.ts';
import { Stage, type Atlas, type Sheet } from './atlas.ts';
import type { Chart } from './chart/chart.ts';
import { distanceToGate } from './routes/graph.ts';
import { PathFinder, type Source } from './routes/paths.ts';

/** A closed gate or exit counts as this far, so that only those with no other way go to wait there. */
const CLOSED_GATE = 1e7;
const CLOSED_EXIT = 1e9;

/** What a metre in a danger zone costs, so that it is left by nearly the shortest way. */
const IN_DANGER = 100;

const NO_LINES: readonly LineEdge[] = [];

/** Stores the paths to a goal, for the gates and exits as they are now. */
export class Solver {
  private readonly finders = new Map<Sheet, PathFinder>();

  constructor(
    private readonly terrain: Terrain,
    private readonly atlas: Atlas,
  ) {}

  /** Returns each node's cost in the last search, which holds until the next. */
  solve(job: number): Float64Array | null {
    const { sheets, jobs, stages } = this.atlas;
    if (stages[job] !== Stage.due) return null;
    const { goal, firstRow, nodes } = jobs[job];
    const sheet = sheets[goal];
    const finder = this.finders.get(sheet) ?? new PathFinder(sheet.chart.graph, sheet.paths);
    this.finders.set(sheet, finder);
    const sources = this.sourcesOf(goal, sheet.chart);
    const cost = this.costsFor(goal, sheet.chart, sources);
    if (nodes.length === 0) finder.solve(firstRow, sources, cost);
    nodes.forEach((node, i) => finder.solve(firstRow + i, [{ node, cost: 0 }], cost));
    stages[job] = Stage.solved;
    return finder.potential;
  }

  private sourcesOf(goal: number, { nodeOf }: Chart): Source[] {
    const { mesh, openings, goals } = this.terrain;
    const targets = new Set(goals[goal].targets);
    const costs = mesh.patchZones.map((zones, patch) => {
      const barred = openings.barred[goal][patch];
      if (openings.targetAt[goal][patch] !== NO_TARGET && barred === 0) return 0;
      return (barred & ~CLOSED) === 0 && zones.some((zone) => targets.has(zone)) ? CLOSED_EXIT : Infinity;
    });
    const sources: Source[] = [];
    nodeOf.forEach((node, triangle) => {
      const cost = costs[mesh.patch[triangle]];
      if (node !== NOWHERE && cost < Infinity) sources.push({ node, cost });
    });
    return sources;
  }

  private costsFor(goal: number, { graph }: Chart, sources: Source[]): Float64Array {
    const { x, y, from, edge, ends, into } = graph;
    const cost = graph.cost.slice();
    // A way ends at a target's edge, however far off the middle of its triangle is.
    for (const { node } of sources) {
      for (const link of into.items.subarray(into.start[node], into.start[node + 1])) {
        cost[link] = distanceToGate(ends, link, x[from[link]], y[from[link]]);
      }
    }
    for (let link = 0; link < cost.length; link++) {
      if (edge[link] !== NOWHERE) cost[link] = this.costOver(goal, edge[link], cost[link]);
    }
    return cost;
  }

  private costOver(goal: number, edge: number, metres: number): number {
    const { mesh, openings, forbidden } = this.terrain;
    const here = openings.barred[goal][mesh.patch[triangleOf(edge)]];
    const cost = (here & DANGER) === 0 ? metres : IN_DANGER * metres;
    if (mayCross(this.terrain, openings, goal, edge)) return cost;
    const there = openings.barred[goal][mesh.patch[mesh.across[edge]]];
    const wrongWay = (mesh.lineEdges.get(edge) ?? NO_LINES).some(
      ({ line, sign }) => forbidden[line] === sign,
    );
    return wrongWay || (there & ~here & ~CLOSED) !== 0 ? Infinity : cost + CLOSED_GATE;
  }
}
