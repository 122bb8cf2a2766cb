// People play moves from a mobility map. docs/motion.md says what is Casburn's, and what is added.
import { length } from '../../geometry/measure.ts';
import { STEP_SIZE } from '../../learning/motion/clips/poses.ts';
import { POSES_PER_SECOND } from '../../learning/motion/clips/take.ts';
import { MOVE_POSES } from '../../learning/motion/map/reach.ts';
import { unitAt } from '../../maths/angles.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { TICK, TICKS_PER_SECOND, type Frame } from '../crowd.ts';
import { FASTEST } from '../impatience.ts';
import type { Surroundings, Walker } from '../walker.ts';
import { Chooser } from './chooser.ts';
import type { MobilityValues } from './parameters.ts';
import type { Repertoire } from './repertoire.ts';
import { Room } from './room.ts';
import { Doing, type MobilityState } from './state.ts';

/** Casburn's four frames. */
const FALLBACK_TICKS = 3;

/** The share of the way to its heading by which a body turns in each of them. */
const FALLBACK_TURN = 0.35;

/** The cosine of the angle by which the heading must change for a move to be broken off. */
const NEW_HEADING = 0.85;

/** m/s. Whoever has room for less stands. */
const SLOWEST = 0.08;

/** m/s. Moves are chosen for at least this speed, as the way may clear. */
const HOPE = 0.5;

/** Someone who is held up for this long has come to rest, and chooses anew. */
const REST_TICKS = 10;

const TURNS = [0, -20, 20, -40, 40].map(unitAt);

/** The pose that someone is in, or -1 while they stand. */
export function poseOf(state: MobilityState, person: number): number {
  if (state.doing[person] === Doing.standing) return -1;
  const { moves } = state.repertoires[state.repertoireOf[person]];
  return moves[
    MOVE_POSES * state.move[person] +
      Math.min(MOVE_POSES - 1, Math.max(0, Math.round(state.played[person]) - 1))
  ];
}

/** Fractions pass between its methods in fields, as V8 allocates for each that is an argument. */
export class MobilityWalker implements Walker {
  private readonly chooser: Chooser;
  private readonly room: Room;
  /** Metres that the poses last played have led east and north. */
  private stepX = 0.5;
  private stepY = 0.5;

  /** `stepper` proposes everybody's step. It stands only for those who play no move. */
  constructor(
    private readonly values: MobilityValues,
    private readonly around: Surroundings,
    private readonly state: MobilityState,
    private readonly stepper: Walker,
  ) {
    this.chooser = new Chooser(values, around);
    this.room = new Room(values, around);
  }

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { id, triangle } = this.around.crowd;
    const { doing, ticks, repertoires, repertoireOf } = this.state;
    this.stepper.steer(now, next, from, to);
    for (let row = from; row < to; row++) {
      const person = id[row];
      if (triangle[row] === NOWHERE || (now.headingX[row] === 0 && now.headingY[row] === 0)) {
        // Those who have left walk on, and those who wait give way when they are jostled.
        doing[person] = Doing.standing;
        this.state.heldTicks[person] = 0;
        continue;
      }
      const repertoire = repertoires[repertoireOf[person]];
      if (this.mustDecide(now, row, person)) this.decide(now, row, person, repertoire);
      ticks[person]++;
      if (doing[person] === Doing.fallingBack) this.fallBack(now, next, row, person, repertoire);
      else this.walk(now, next, row, person, repertoire);
    }
  }

  private mustDecide(now: Readonly<Frame>, row: number, person: number): boolean {
    const { doing, ticks, played, aimX, aimY, heldTicks } = this.state;
    if (doing[person] === Doing.fallingBack) return ticks[person] >= FALLBACK_TICKS;
    if (heldTicks[person] === 1 && ticks[person] > FALLBACK_TICKS) return true;
    if (doing[person] === Doing.standing && heldTicks[person] === 0) return true;
    return (
      ticks[person] >= this.values.replanSeconds * TICKS_PER_SECOND ||
      (played[person] >= MOVE_POSES && doing[person] === Doing.moving) ||
      aimX[person] * now.headingX[row] + aimY[person] * now.headingY[row] < NEW_HEADING
    );
  }

  private decide(now: Readonly<Frame>, row: number, person: number, repertoire: Repertoire): void {
    const { state, room } = this;
    const stands = state.doing[person] === Doing.standing;
    const stalled = this.around.crowd.stalled[row] > 0;
    room.wayX = state.aimX[person] = now.headingX[row];
    room.wayY = state.aimY[person] = now.headingY[row];
    if (stands) this.turnOnTheSpot(now, row, person);
    room.measure(now, row);
    state.ticks[person] = 0;
    state.decisions[person]++;
    if (stands && !stalled && this.isHeld(row)) return;
    // Whoever has stalled falls back in any case, and needs a move only to be seen in.
    const hasMove = !stands && state.played[person] < MOVE_POSES;
    if (!stalled || !hasMove) this.chooseMove(now, row, person, repertoire);
    const walks = !stalled && this.chooser.feasible;
    state.doing[person] = walks ? Doing.moving : Doing.fallingBack;
    if (!walks) state.fallbacks[person]++;
  }

  private chooseMove(now: Readonly<Frame>, row: number, person: number, repertoire: Repertoire): void {
    const { state, chooser } = this;
    const { freeSpeed, pace } = this.around.crowd;
    const pose = poseOf(state, person);
    chooser.facingX = state.facingX[person];
    chooser.facingY = state.facingY[person];
    chooser.speed = Math.max(this.room.speed, Math.min(HOPE, freeSpeed[row] * pace[row]), SLOWEST);
    const move = chooser.choose(now, row, repertoire, pose < 0 ? repertoire.rest : pose);
    // Someone who is still in the cluster where they began this very move goes on with it, or they would never leave.
    if (move !== state.move[person] || pose < 0 || state.played[person] >= MOVE_POSES)
      state.played[person] = 0;
    state.move[person] = move;
  }

  /** By the room last measured. */
  private isHeld(row: number): boolean {
    const { freeSpeed, pace } = this.around.crowd;
    return this.room.speed < Math.min(SLOWEST, 0.5 * freeSpeed[row] * pace[row]);
  }

  /** Clips seldom do, so whoever stands turns by this rule: to where they can get on fastest. */
  private turnOnTheSpot(now: Readonly<Frame>, row: number, person: number): void {
    const { facingX, facingY } = this.state;
    let most = -1;
    for (const [cos, sin] of TURNS) {
      this.room.wayX = now.headingX[row] * cos - now.headingY[row] * sin;
      this.room.wayY = now.headingY[row] * cos + now.headingX[row] * sin;
      this.room.measure(now, row);
      if (this.room.speed * cos <= most) continue;
      most = this.room.speed * cos;
      facingX[person] = this.room.wayX;
      facingY[person] = this.room.wayY;
    }
    this.room.wayX = facingX[person];
    this.room.wayY = facingY[person];
  }

  private walk(now: Readonly<Frame>, next: Frame, row: number, person: number, repertoire: Repertoire): void {
    const { doing, heldTicks, facingX, facingY } = this.state;
    this.room.wayX = facingX[person];
    this.room.wayY = facingY[person];
    this.room.measure(now, row);
    heldTicks[person] = this.isHeld(row) ? heldTicks[person] + 1 : 0;
    if (heldTicks[person] >= REST_TICKS) doing[person] = Doing.standing;
    if (heldTicks[person] > 0 || doing[person] === Doing.standing) {
      next.vx[row] = next.vy[row] = 0;
      return;
    }
    this.play(person, repertoire, true);
    const scale = Math.min(TICKS_PER_SECOND, (0.999 * FASTEST) / (length(this.stepX, this.stepY) + 1e-9));
    next.vx[row] = this.stepX * scale;
    next.vy[row] = this.stepY * scale;
  }

  /** The body goes straight for its target and turns towards it, while the legs go on with the likeliest move. */
  private fallBack(
    now: Readonly<Frame>,
    next: Frame,
    row: number,
    person: number,
    repertoire: Repertoire,
  ): void {
    const { facingX, facingY, heldTicks } = this.state;
    // The nudge aside lets somebody turn right round.
    const x =
      facingX[person] + FALLBACK_TURN * (now.headingX[row] - facingX[person] - 0.02 * facingY[person]);
    const y =
      facingY[person] + FALLBACK_TURN * (now.headingY[row] - facingY[person] + 0.02 * facingX[person]);
    facingX[person] = x / length(x, y);
    facingY[person] = y / length(x, y);
    heldTicks[person] = 0;
    this.room.speed = length(next.vx[row], next.vy[row]);
    this.play(person, repertoire, false);
  }

  /** Plays a tick of the move, at the tempo that gives the room's speed. If it `leads`, the body turns and steps with it. */
  private play(person: number, { moves, steps, speeds }: Repertoire, leads: boolean): void {
    const { move, played, facingX, facingY } = this.state;
    let cos = facingX[person];
    let sin = facingY[person];
    let x = 0;
    let y = 0;
    let done = played[person];
    for (let left = TICK * POSES_PER_SECOND; left > 1e-6 && this.room.speed > 0;) {
      const frame = Math.floor(done);
      const pose = moves[MOVE_POSES * move[person] + Math.min(frame, MOVE_POSES - 1)];
      const tempo = Math.min(this.values.hurry, this.room.speed / (speeds[pose] + 1e-6));
      const share = Math.min(frame + 1 - done, left * tempo);
      const at = STEP_SIZE * pose;
      x += share * (cos * steps[at] - sin * steps[at + 1]);
      y += share * (sin * steps[at] + cos * steps[at + 1]);
      const turn = share * steps[at + 3];
      const before = cos;
      cos -= turn * sin;
      sin += turn * before;
      done = share < left * tempo ? frame + 1 : done + share;
      left -= share / tempo;
    }
    played[person] = done;
    if (!leads) return;
    facingX[person] = cos / length(cos, sin);
    facingY[person] = sin / length(cos, sin);
    this.stepX = x;
    this.stepY = y;
  }
}
