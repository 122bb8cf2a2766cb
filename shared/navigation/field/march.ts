// Fast marching on triangles (Kimmel and Sethian): solves |∇potential| = cost outwards from the exits.
import march from '../../kernels/assembly/march.wasm';
import { Kernel } from '../../kernels/kernel.ts';
import { addressOf, allocate, copyInto } from '../../kernels/memory.ts';
import { meshBindings, type HousedTerrain } from '../housing.ts';
import { triangleOf } from '../mesh/mesh.ts';
import { CLOSED, DANGER, DEPTHS, goingOf, NO_TARGET, UNFIT, type Terrain } from '../terrain.ts';
import { INHERITED, UNCHANGED, type Field } from './field.ts';

/** A closed exit counts as this far away, so that it only draws people who have no other. */
export const CLOSED_EXIT = 1e6;
const NO_WAY_ON = 2 * CLOSED_EXIT;

/** More vertices than there are. */
const ALL = 0x7fffffff;

/** `kernels/assembly/march.ts` tells what they do. */
interface Functions {
  begin(
    potential: number,
    wanted: number,
    barred: number,
    cost: number,
    tilt: number,
    heedsQueues: boolean,
    waitFor: number,
  ): void;
  forgetAll(): void;
  forgetChanged(): void;
  settleKept(): void;
  countFlags(flags: number): number;
  stillWaiting(): number;
  offer(vertex: number, value: number): void;
  march(obeyed: number, within: number): number;
  spread(vertex: number, obeyed: number, within: number): void;
  settled(vertex: number): number;
}

const KERNEL = new Kernel<Functions>(march);

/** Routes for visits do not heed queues, so they are solved once, for the whole site. */
export const isLasting = ({ goals }: Terrain, goal: number): boolean =>
  goals[goal].visits === true && !goals[goal].heedsQueues;

function bind({ memory, mesh, patches }: HousedTerrain, { cost, flow }: Field): Functions {
  const vertices = mesh.x.length;
  const traits = patches.flatMap(({ slope, oneWay }) => [
    slope ? 2 / (slope.upPace + slope.downPace) : 1,
    ...(oneWay ?? [0, 0]),
  ]);
  return KERNEL.bind(memory, {
    ...meshBindings(mesh),
    vertices,
    DANGER,
    crowdCost: cost,
    patchTraits: copyInto(memory, Float64Array.from(traits)),
    heapValues: allocate(memory, Float64Array, vertices + 2),
    heapVertices: allocate(memory, Int32Array, vertices + 2),
    places: allocate(memory, Int32Array, vertices),
    lostVertices: allocate(memory, Int32Array, vertices),
    lostValues: allocate(memory, Float64Array, vertices),
    flowBlend: flow?.blend ?? 0,
    flowsX: flow?.x ?? 0,
    flowsY: flow?.y ?? 0,
    slowest: flow?.slowest ?? 1,
    timeShare: flow?.timeShare ?? 0,
  });
}

/** Says where marching starts and what bars it. The kernel does the rest. */
export class Marcher {
  private readonly kernel: Functions;
  private readonly inZones: number[] = [];

  constructor(
    private readonly terrain: HousedTerrain,
    private readonly field: Field,
  ) {
    this.kernel = bind(terrain, field);
    terrain.mesh.patch.forEach((patch, triangle) => patch > 0 && this.inZones.push(triangle));
  }

  solve(goal: number): void {
    const { potential, work, marks } = this.field;
    const done = this.marchInto(potential[goal], goal);
    if (done === UNCHANGED) return;
    work[goal] = done;
    marks[goal].fill(0);
  }

  draft(goal: number): void {
    const { potential, work } = this.field.drafts;
    work[goal] = this.marchInto(potential[goal], goal);
  }

  /** Returns the goal's `work`. */
  private marchInto(potential: Float64Array, goal: number): number {
    const { kernel, terrain } = this;
    const { wanted, work } = this.field;
    const lasting = isLasting(terrain, goal);
    if (lasting && work[goal] > 0) return UNCHANGED;
    const flagged = kernel.countFlags(addressOf(wanted[goal]));
    if (flagged === 0 && work[goal] === 0) return UNCHANGED;
    const { cost, tilt } = goingOf(terrain, goal);
    kernel.begin(
      addressOf(potential),
      addressOf(wanted[goal]),
      addressOf(terrain.openings.barred[goal]),
      addressOf(cost),
      addressOf(tilt),
      terrain.goals[goal].heedsQueues,
      lasting ? ALL : flagged,
    );
    const inherited = work[goal] === INHERITED;
    if (inherited) kernel.forgetChanged();
    else kernel.forgetAll();
    return flagged === 0 && !inherited ? 0 : 1 + this.marchInStages(goal, inherited);
  }

  /** Returns how many vertices it settled. */
  private marchInStages(goal: number, inherited: boolean): number {
    const { kernel } = this;
    const { mesh, openings, goals } = this.terrain;
    const barred = openings.barred[goal];
    for (const triangle of this.inZones) {
      const patch = mesh.patch[triangle];
      if (openings.targetAt[goal][patch] !== NO_TARGET && barred[patch] === 0) this.seed(goal, triangle, 0);
    }
    let visited = kernel.march(CLOSED | UNFIT | DANGER, 0);
    if (inherited) kernel.settleKept();
    if (kernel.stillWaiting() === 0 || !this.isHindered(goal)) return visited;

    // Whoever has no open way goes to wait at the closed gate or exit that would be theirs.
    const targets = new Set(goals[goal].targets);
    const theirs = mesh.patchZones.map((zones) => zones.some((zone) => targets.has(zone)));
    for (const triangle of this.inZones) {
      const patch = mesh.patch[triangle];
      if (theirs[patch] && (barred[patch] & ~CLOSED) === 0) this.seed(goal, triangle, CLOSED_EXIT);
      if (barred[patch] === CLOSED) this.resumeIn(triangle, UNFIT | DANGER, 0);
    }
    visited += kernel.march(UNFIT | DANGER, 0);

    // Danger zones come last, so that no way from outside leads through one.
    for (const depth of DEPTHS) if (kernel.stillWaiting() > 0) visited += this.marchInDanger(barred, depth);
    return visited;
  }

  /** Whether any of a goal's ground or targets are closed, or in danger. */
  private isHindered(goal: number): boolean {
    const { mesh, openings, goals } = this.terrain;
    const targets = new Set(goals[goal].targets);
    return mesh.patchZones.some(
      (zones, patch) =>
        (openings.barred[goal][patch] & ~UNFIT) !== 0 ||
        (openings.targetAt[goal][patch] === NO_TARGET && zones.some((zone) => targets.has(zone))),
    );
  }

  /** Over the ground that lies in just so many zones. Where no way leads on from its edge, that edge will do. */
  private marchInDanger(barred: Uint8Array, depth: number): number {
    const { kernel } = this;
    const { corners, fans, patch } = this.terrain.mesh;
    const isIn = (triangle: number): boolean => (barred[patch[triangle]] & depth) !== 0;
    const triangles = this.inZones.filter(isIn);
    const obeyed = UNFIT | (DANGER & ~(2 * depth - 1));
    for (const triangle of triangles) this.resumeIn(triangle, obeyed, depth);
    const visited = kernel.march(obeyed, depth);
    for (const triangle of triangles) {
      for (const vertex of corners.subarray(3 * triangle, 3 * triangle + 3)) {
        const fan = fans.items.subarray(fans.start[vertex], fans.start[vertex + 1]);
        if (kernel.settled(vertex) === 0 && fan.some((corner) => !isIn(triangleOf(corner))))
          kernel.offer(vertex, NO_WAY_ON);
      }
    }
    return visited + (kernel.stillWaiting() > 0 ? kernel.march(obeyed, depth) : 0);
  }

  private resumeIn(triangle: number, obeyed: number, within: number): void {
    const { corners } = this.terrain.mesh;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      if (this.kernel.settled(corners[corner]) === 1) this.kernel.spread(corners[corner], obeyed, within);
    }
  }

  private seed(goal: number, triangle: number, value: number): void {
    const { threat } = goingOf(this.terrain, goal);
    for (let k = 0; k < 3; k++) {
      const vertex = this.terrain.mesh.corners[3 * triangle + k];
      this.kernel.offer(vertex, threat.length > 0 ? value + threat[vertex] : value);
    }
  }
}
