import { NOWHERE } from '../mesh/mesh.ts';
import type { Planner, Traffic, Whereabouts } from '../router.ts';
import { NO_TARGET, type Terrain } from '../terrain.ts';
import { Stage, type Atlas } from './atlas.ts';
import { ARRIVED, linkFrom } from './routes/paths.ts';

const UNKNOWN = -2;

/** Has a goal's paths solved once somebody needs them, and again only when something opens or closes. */
export class AdaptivePlanner implements Planner {
  readonly jobs: number;
  /** Per goal and node: the target at the end of its path, as far as asked. */
  private ends: Int32Array[] = [];
  /** The gates and danger zones that own goals were last solved for. */
  private barriers = '';

  constructor(
    private readonly terrain: Terrain,
    private readonly atlas: Atlas,
    private readonly arrivals: Whereabouts,
  ) {
    this.jobs = atlas.jobs.length;
  }

  review(_seconds: number, people: Traffic): boolean {
    const { stages } = this.atlas;
    for (const { count, triangle, goal } of [people, this.arrivals]) {
      for (let i = 0; i < count; i++) {
        if (triangle[i] !== NOWHERE && stages[goal[i]] === Stage.idle) stages[goal[i]] = Stage.due;
      }
    }
    return stages.includes(Stage.due);
  }

  discard(): void {
    const { goals, openings } = this.terrain;
    const { stages } = this.atlas;
    // Whoever takes up a goal again before the next review must not find its old paths.
    for (let goal = 0; goal < goals.length; goal++)
      if (stages[goal] === Stage.solved) stages[goal] = Stage.due;
    this.ends = [];
    const barriers = [openings.lineClosed, ...openings.barred.filter((_, goal) => goals[goal].own)].join(';');
    if (barriers !== this.barriers) stages.fill(Stage.due, goals.length);
    this.barriers = barriers;
  }

  covers(goal: number): boolean {
    return this.atlas.stages[goal] === Stage.solved;
  }

  targetFrom(goal: number, triangle: number): number {
    const { chart, paths } = this.atlas.sheets[goal];
    const { graph, nearest } = chart;
    const here = this.terrain.openings.targetAt[goal][this.terrain.mesh.patch[triangle]];
    if (here !== NO_TARGET || !this.covers(goal) || nearest[triangle] === NOWHERE) return here;
    const ends = (this.ends[goal] ??= this.endsOf(goal));
    const base = this.atlas.jobs[goal].firstRow * graph.x.length;
    const onward = (node: number): number => graph.to[linkFrom(graph, paths, base, node)];
    let last = nearest[triangle];
    while (ends[last] === UNKNOWN) last = onward(last);
    for (let node = nearest[triangle]; ends[node] === UNKNOWN; node = onward(node)) ends[node] = ends[last];
    return ends[last];
  }

  /** Known for the nodes from which no link leads on. */
  private endsOf(goal: number): Int32Array {
    const { chart, paths } = this.atlas.sheets[goal];
    const { graph, nodeOf } = chart;
    const { mesh, openings } = this.terrain;
    const base = this.atlas.jobs[goal].firstRow * graph.x.length;
    const ends = Int32Array.from(graph.x, (_, node) =>
      linkFrom(graph, paths, base, node) < 0 ? NO_TARGET : UNKNOWN,
    );
    nodeOf.forEach((node, triangle) => {
      if (node !== NOWHERE && linkFrom(graph, paths, base, node) === ARRIVED)
        ends[node] = openings.targetAt[goal][mesh.patch[triangle]];
    });
    return ends;
  }
}
