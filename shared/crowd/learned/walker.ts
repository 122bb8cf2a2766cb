// Rivalcoba's walker: the action from a knowledge base, repulsion from people and walls, and Moussaïd's group forces.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { length } from '../../geometry/measure.ts';
import { sectorBit, STANDING } from '../../learning/steering/obstacle-code.ts';
import { STEP } from '../../learning/steering/walks.ts';
import { turnsOf } from '../../maths/angles.ts';
import { exp } from '../../maths/exp.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { View } from '../../navigation/sight.ts';
import { LEFT, TICK, type Frame } from '../crowd.ts';
import { hasRightOfWay } from '../headway/right-of-way.ts';
import { FASTEST, whimOf } from '../impatience.ts';
import { MOST_NEIGHBOURS } from '../neighbours.ts';
import { ALONE } from '../parties.ts';
import type { Surroundings, Walker } from '../walker.ts';
import { Memory, type Tree } from './memory.ts';

type Values = Record<
  | 'nearest'
  | 'trust'
  | 'leeway'
  | 'relaxation'
  | 'size'
  | 'strength'
  | 'range'
  | 'stretch'
  | 'gaze'
  | 'attraction'
  | 'parting'
  | 'elbowRoom',
  number
>;

/** All but the trees are per person, by id. */
export interface Schooling {
  trees: Tree[];
  treeOf: Int16Array;
  partyOf: Int32Array;
  /** Their goal, and the most that has remained of their way to it. That gives their closeness. */
  goal: Int32Array;
  longest: Float32Array;
}

/** Ranges beyond touching at which repulsion ends, and short of it from which it grows no more. */
const CUT_OFF = 6;
const HARDEST = 1.5;

const PER_RANGE = 16;
const DECAY = Float64Array.from({ length: PER_RANGE * (HARDEST + CUT_OFF) + 2 }, (_, i) =>
  exp(HARDEST - i / PER_RANGE),
);

/** The share of the repulsion that someone straight behind has. Any more, and queues would press. */
const FROM_BEHIND = 0.2;

/** Metres between centres at which someone who waits gives way. */
const PRESSED = 0.3;

/** Metres by which someone oncoming seems farther to the left, so that two who meet head on choose one side. */
const KEEP_RIGHT = 0.1;

/** The share of the pull towards the wanted velocity that acts within the leeway. */
const LEAST_PULL = 0.2;

/** In free speeds. */
const MOST_HASTE = 1.3;

export class LearnedWalker implements Walker {
  private readonly memories: Memory[];
  private readonly view: View;
  private readonly walls = new Int32Array(2);
  /** For the person at hand: the way that they face, and the sum of their accelerations. */
  private readonly facing = new Float64Array(2);
  private readonly sum = new Float64Array(2);

  constructor(
    private readonly around: Surroundings,
    private readonly values: Values,
    private readonly schooling: Schooling,
  ) {
    this.memories = schooling.trees.map((tree) => new Memory(tree, values.nearest));
    this.view = new View(around.screens, around.terrain.openings.lineClosed);
  }

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { freeSpeed, pace, stalled, wall } = this.around.crowd;
    const { facing, sum } = this;
    const { vx, vy, headingX, headingY, remaining } = now;
    for (let row = from; row < to; row++) {
      const moving = length(vx[row], vy[row]);
      const wanted = Math.min(FASTEST, freeSpeed[row] * pace[row]);
      facing[0] = moving < STANDING ? headingX[row] : vx[row] / moving;
      facing[1] = moving < STANDING ? headingY[row] : vy[row] / moving;
      sum[0] = sum[1] = 0;
      const code = this.feelPeople(now, row, moving);
      const onTheWay = remaining[row] !== LEFT && remaining[row] < Infinity && wanted > 0;
      if (onTheWay) this.feelWalls(now, row);
      const free = onTheWay && stalled[row] === 0;
      if (free) this.recall(now, row, wanted, code);
      if (free) this.keepCompany(now, row);
      // A wall, a stair or mud leaves no choice.
      this.pull(now, row, wanted, free && wall[row] === NOWHERE && pace[row] >= 1);

      const x = vx[row] + TICK * sum[0];
      const y = vy[row] + TICK * sum[1];
      const most = Math.min(0.999 * FASTEST, Math.max(moving, MOST_HASTE * wanted));
      const limit = length(x, y) > most ? most / length(x, y) : 1;
      next.vx[row] = limit * x;
      next.vy[row] = limit * y;
    }
  }

  private recall(
    { vx, vy, headingX, headingY, remaining }: Readonly<Frame>,
    row: number,
    wanted: number,
    code: number,
  ): void {
    const { crowd } = this.around;
    const { goal, longest, treeOf } = this.schooling;
    const person = crowd.id[row];
    if (goal[person] !== crowd.goal[row] || longest[person] < remaining[row])
      longest[person] = remaining[row];
    goal[person] = crowd.goal[row];
    const closeness = longest[person] > 0 ? Math.max(0, 1 - remaining[row] / longest[person]) : 1;

    const memory = this.memories[treeOf[person]];
    // Whatever the examples do at ease is noise, and would take everybody off their own free speed.
    memory.recall(1, 0, closeness, 0);
    const { ahead: idleAhead, left: idleLeft } = memory;
    const x = headingX[row];
    const y = headingY[row];
    memory.recall(
      (vx[row] * x + vy[row] * y) / wanted,
      (vy[row] * x - vx[row] * y) / wanted,
      closeness,
      code,
    );
    const scale = (this.values.trust * wanted) / STEP;
    const ahead = scale * (memory.ahead - idleAhead);
    const left = scale * (memory.left - idleLeft);
    this.sum[0] += ahead * x - left * y;
    this.sum[1] += ahead * y + left * x;
  }

  /** Examples alone would neither start somebody nor take them round a corner. */
  private pull(
    { vx, vy, headingX, headingY }: Readonly<Frame>,
    row: number,
    wanted: number,
    lenient: boolean,
  ): void {
    const { leeway, relaxation } = this.values;
    const whim = whimOf(this.around.crowd, row);
    const x = wanted * (headingX[row] - whim * headingY[row]) - vx[row];
    const y = wanted * (headingY[row] + whim * headingX[row]) - vy[row];
    const share = lenient ? Math.max(LEAST_PULL, 1 - (leeway * wanted) / (length(x, y) || 1)) : 1;
    this.sum[0] += (share * x) / relaxation;
    this.sum[1] += (share * y) / relaxation;
  }

  private repulsion(gap: number): number {
    const { strength, range } = this.values;
    if (gap >= CUT_OFF * range) return 0;
    const entry = PER_RANGE * Math.max(0, gap / range + HARDEST);
    const low = Math.floor(entry);
    return strength * (DECAY[low] + (entry - low) * (DECAY[low + 1] - DECAY[low]));
  }

  /** Returns the obstacle code, which leaves companions to the group forces. */
  private feelPeople(now: Readonly<Frame>, row: number, moving: number): number {
    const { crowd, neighbours } = this.around;
    const { partyOf } = this.schooling;
    const { facing, sum } = this;
    const party = partyOf[crowd.id[row]];
    const shrink = 1 / (1 + this.values.stretch * moving);
    const reach = this.values.size + CUT_OFF * this.values.range;
    const faces = facing[0] !== 0 || facing[1] !== 0;
    const backing = now.vx[row] * now.headingX[row] + now.vy[row] * now.headingY[row] < 0;
    let code = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
      const other = neighbours.rows[i];
      const dx = now.x[other] - now.x[row];
      const dy = now.y[other] - now.y[row];
      const ahead = dx * facing[0] + dy * facing[1];
      if (party === ALONE || partyOf[crowd.id[other]] !== party)
        code |= sectorBit(ahead, dy * facing[0] - dx * facing[1]);
      // Whoever is ahead seems the nearer, the faster one walks.
      const nearer = ahead > 0 ? (1 - shrink) * ahead : 0;
      const agreement = now.headingX[other] * now.headingX[row] + now.headingY[other] * now.headingY[row];
      const aside = agreement < 0 && ahead > 0 ? KEEP_RIGHT : 0;
      const x = dx - nearer * facing[0] - aside * facing[1];
      const y = dy - nearer * facing[1] + aside * facing[0];
      const bulk = crowd.girth[row] + crowd.girth[other];
      if (x * x + y * y >= (reach + bulk) * (reach + bulk)) continue;
      const distance = length(x, y);
      const gap = distance - bulk;
      const push = faces || gap < PRESSED ? this.repulsion(gap - this.values.size) : 0;
      if (push === 0 || distance === 0 || (crowd.stalled[row] > 0 && hasRightOfWay(now, row, other)))
        continue;
      // Nobody backs away from the queue ahead.
      if (ahead > 0 && backing && agreement > 0) continue;
      const felt = (push / distance) * (ahead < 0 ? 1 + ((1 - FROM_BEHIND) * ahead) / distance : 1);
      sum[0] -= felt * x;
      sum[1] -= felt * y;
    }
    return code;
  }

  /** Walls push only sideways, so that a narrow door holds nobody off. */
  private feelWalls({ x, y, headingX, headingY }: Readonly<Frame>, row: number): void {
    const { view, walls, sum } = this;
    const { ends } = this.around.screens;
    if (!view.lookFrom(x[row], y[row])) return;
    const body = WALL_CLEARANCE + this.around.crowd.girth[row];
    view.flanks(body + CUT_OFF * this.values.range, walls, 0);
    for (let i = 0; i < 2 && walls[i] >= 0; i++) {
      const at = 4 * walls[i];
      const ax = x[row] - ends[at];
      const ay = y[row] - ends[at + 1];
      const ex = ends[at + 2] - ends[at];
      const ey = ends[at + 3] - ends[at + 1];
      const share = Math.min(1, Math.max(0, (ax * ex + ay * ey) / (ex * ex + ey * ey)));
      const distance = length(ax - share * ex, ay - share * ey) || body;
      const left = ((ay - share * ey) * headingX[row] - (ax - share * ex) * headingY[row]) / distance;
      const push = left * this.repulsion(distance - body);
      sum[0] -= push * headingY[row];
      sum[1] += push * headingX[row];
    }
  }

  /** Among the companions in sight. From farther off, the drill itself brings a group together. */
  private keepCompany({ x, y, vx, vy, remaining }: Readonly<Frame>, row: number): void {
    const { crowd, neighbours } = this.around;
    const { partyOf } = this.schooling;
    const party = partyOf[crowd.id[row]];
    if (party === ALONE) return;
    const { gaze, attraction, parting, elbowRoom } = this.values;
    const { facing, sum } = this;
    let companions = 0;
    let sumX = 0;
    let sumY = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
      const other = neighbours.rows[i];
      if (partyOf[crowd.id[other]] !== party || remaining[other] === LEFT) continue;
      const dx = x[other] - x[row];
      const dy = y[other] - y[row];
      const distance = length(dx, dy);
      if (distance === 0) continue;
      companions++;
      sumX += dx;
      sumY += dy;
      const push = parting * onset(elbowRoom + crowd.girth[row] + crowd.girth[other] - distance);
      sum[0] -= (push * dx) / distance;
      sum[1] -= (push * dy) / distance;
    }
    const away = length(sumX, sumY);
    if (away === 0) return;
    const draw = attraction * onset(away / (companions + 1) - companions / 2);
    const ahead = sumX * facing[0] + sumY * facing[1];
    const turn = ahead < 0 ? 2 * Math.PI * turnsOf(Math.abs(sumY * facing[0] - sumX * facing[1]), -ahead) : 0;
    sum[0] += (draw * sumX) / away - gaze * turn * vx[row];
    sum[1] += (draw * sumY) / away - gaze * turn * vy[row];
  }
}

/** The paper's forces switch on at a threshold. Here they grow over 0.3 m beyond it, or pairs would weave. */
const onset = (metres: number): number => Math.max(0, Math.min(1, metres / 0.3));
