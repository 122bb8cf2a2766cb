import { length } from '../../geometry/measure.ts';
import { NOWHERE } from '../mesh/mesh.ts';
import { pointOver } from '../point-over.ts';
import { firstEdgeTowards } from '../reach.ts';
import type { Bearings, Guide } from '../router.ts';
import { DANGER, NO_TARGET, type OwnGoals, type Terrain } from '../terrain.ts';
import type { Atlas, Sheet } from './atlas.ts';
import { rectangleAt, UNCOVERED } from './cells/cover.ts';
import { distanceToGate } from './routes/graph.ts';
import { ARRIVED, linkFrom, NO_WAY } from './routes/paths.ts';
import { Steering } from './routes/steering.ts';
import { Solver } from './solver.ts';

/** Metres that count for the last rectangle before an own goal, so that what remains never grows there. */
const LAST_LEG = 100;

/**
 * Points people along the stored paths. Someone may stand in a rectangle and in a triangle of the graph at
 * once. They follow whichever leaves them less far to go, so nobody is sent round in circles.
 */
export class AdaptiveGuide implements Guide {
  private readonly solver: Solver;
  private readonly steering: Steering;
  /** The question at hand: where someone stands, and which paths are theirs. */
  private x = 0.5;
  private y = 0.5;
  private sheet: Sheet;
  private base = 0;
  /** Its answer so far. */
  private remaining = 0.5;

  constructor(
    private readonly terrain: Terrain,
    private readonly atlas: Atlas,
    private readonly rows: { id: Int32Array },
  ) {
    this.solver = new Solver(terrain, atlas);
    this.steering = new Steering(atlas.settings);
    [this.sheet] = atlas.sheets;
  }

  solve(job: number): void {
    this.solver.solve(job);
  }

  point(goal: number, triangle: number, bearings: Bearings, row: number): void {
    const { mesh, openings, goals, ownGoals } = this.terrain;
    const { steering, atlas } = this;
    const patch = mesh.patch[triangle];
    if (patch > 0 && (openings.barred[goal][patch] & ~DANGER) > 0) {
      pointOver(mesh, this.edgeToOpenGround(goal, triangle), bearings, row);
      return;
    }
    const own = goals[goal].own ? ownGoals : undefined;
    const person = this.rows.id[row];
    this.sheet = atlas.sheets[goal];
    this.base = (own ? atlas.ownRow[person] : atlas.jobs[goal].firstRow) * this.sheet.chart.graph.x.length;
    steering.begin((this.x = bearings.x[row]), (this.y = bearings.y[row]));
    if (own) this.lookToOwnGoal(own, person, triangle);
    else if (patch > 0 && openings.targetAt[goal][patch] !== NO_TARGET) this.remaining = Infinity;
    else this.lookToTarget(triangle);

    const reach = this.remaining < Infinity ? length(steering.dx, steering.dy) : 0;
    bearings.headingX[row] = reach > 0 ? steering.dx / reach : 0;
    bearings.headingY[row] = reach > 0 ? steering.dy / reach : 0;
    bearings.remaining[row] = this.remaining;
  }

  /** Every metre costs the same. */
  refine(): void {}

  private lookToTarget(triangle: number): void {
    const { x, y } = this.sheet.chart.graph;
    const last = this.look(triangle);
    // They wait at a closed exit.
    if (this.remaining < 0) this.remaining = Infinity;
    else if (last >= 0) this.steering.towards(x[last], y[last]);
  }

  private lookToOwnGoal(own: OwnGoals, person: number, triangle: number): void {
    const { approaches, cover, nodeOf } = this.sheet.chart;
    const x = own.x[person];
    const y = own.y[person];
    const end = own.triangle[person];
    if (triangle === end) this.remaining = -1;
    else if (this.atlas.ownNode[person] === NOWHERE) this.remaining = Infinity;
    else if (this.look(triangle) >= 0 && nodeOf[end] === NOWHERE) {
      // A goal between a rectangle and a wall is reached through the first gate between the two.
      if (rectangleAt(cover, x, y) === UNCOVERED)
        this.steering.through(approaches.ends, approaches.start[end]);
    }
    this.steering.towards(x, y);
    this.remaining = this.remaining < 0 ? length(x - this.x, y - this.y) : this.remaining + LAST_LEG;
  }

  /** Sets `remaining`, to -1 in the last node. Returns that node if the view gets so far, or else -1. */
  private look(triangle: number): number {
    const { chart, paths } = this.sheet;
    const rectangle = rectangleAt(chart.cover, this.x, this.y);
    const node = chart.nodeOf[triangle];
    if (rectangle === UNCOVERED && node === NOWHERE) return this.approach(triangle);
    const byRectangle = rectangle === UNCOVERED ? Infinity : this.wayFrom(rectangle, this.x, this.y);
    const byTriangle = node === NOWHERE ? Infinity : this.wayFrom(node, this.x, this.y);
    this.remaining = Math.min(byRectangle, byTriangle);
    if (this.remaining === Infinity) return -1;
    return this.steering.follow(chart.graph, paths, this.base, byTriangle < byRectangle ? node : rectangle);
  }

  private wayFrom(node: number, x: number, y: number): number {
    const { chart, paths } = this.sheet;
    const link = linkFrom(chart.graph, paths, this.base, node);
    if (link < 0) return link === ARRIVED ? -1 : Infinity;
    return distanceToGate(chart.graph.ends, link, x, y) + paths.beyond[this.base + node];
  }

  /** As `look`, from ground that is in no node: into the graph by the gate that leaves least to go. */
  private approach(triangle: number): number {
    const { chart, paths } = this.sheet;
    const { start, to, ends } = chart.approaches;
    if (start[triangle] < start[triangle + 1] && to[start[triangle]] === NOWHERE)
      return this.leaveNook(triangle);
    let best = NO_WAY;
    this.remaining = Infinity;
    for (let link = start[triangle]; link < start[triangle + 1]; link++) {
      const onward = Math.max(
        0,
        this.wayFrom(to[link], ends[4 * link], ends[4 * link + 1]),
        this.wayFrom(to[link], ends[4 * link + 2], ends[4 * link + 3]),
      );
      const way = distanceToGate(ends, link, this.x, this.y) + onward;
      if (way >= this.remaining) continue;
      this.remaining = way;
      best = link;
    }
    if (best === NO_WAY) return -1;
    this.steering.through(ends, best);
    return this.steering.follow(chart.graph, paths, this.base, to[best]);
  }

  /** As `approach`, from a triangle that touches no node. */
  private leaveNook(first: number): number {
    const { approaches } = this.sheet.chart;
    let triangle = first;
    while (approaches.to[approaches.start[triangle]] === NOWHERE) {
      this.steering.through(approaches.ends, approaches.start[triangle]);
      triangle = this.terrain.mesh.across[approaches.edge[approaches.start[triangle]]];
    }
    return this.approach(triangle);
  }

  private edgeToOpenGround(goal: number, triangle: number): number {
    const barred = this.terrain.openings.barred[goal];
    return firstEdgeTowards(this.terrain, goal, triangle, (patch) => (barred[patch] & ~DANGER) === 0);
  }
}
