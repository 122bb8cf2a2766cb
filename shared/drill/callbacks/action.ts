// What a callback region can do, and what it is told. Built-in actions and users' scripts have the same powers.
import type { Point } from '../../geometry/shapes.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Region } from '../../project/layers.ts';
import type { Distribution } from '../../project/scenario.ts';
import type { PersonState } from '../result.ts';

/** People are numbered from 0 here. Whatever is asked of someone who is not on the ground does nothing. */
export interface Post {
  readonly region: Region;
  /** Simulated seconds since the start. */
  now(): number;
  /** Between 0 and 1, from this region's own sequence under the drill's seed. */
  random(): number;
  draw(distribution: Distribution): number;

  /** Those who are in a region, by default this one, in the order in which they came. Null if there is no such region. */
  peopleIn(region?: string): number[] | null;
  /** Those within so many metres of a stored point, in order of number. */
  peopleNear(at: Point, metres: number): number[];
  /** Null for someone who is not on the ground. `at` is in stored coordinates. */
  describe(person: number): (Pick<PersonState, 'group' | 'profile' | 'role'> & { at: Point }) | null;

  /** They stand until they are released, alarmed or sent elsewhere. */
  hold(person: number): void;
  release(person: number): void;
  isHeld(person: number): boolean;
  /** Holds them at a spot of this region, to which they first walk. */
  seat(person: number): void;
  /** They walk straight there, and then on. False if something is in the way. */
  walkTo(person: number, at: Point): boolean;
  /** Multiplies their speed from now on, by 0.05 to 2. */
  setPace(person: number, factor: number): void;
  /** To an exit, an assembly area or a region. False if it does not exist or no way leads there. */
  sendTo(person: number, target: string): boolean;
  /** They are out, and counted under this region's id. */
  takeOut(person: number): void;
  /** They are off the ground for so long, and then step out in a region and make for any exit. False if there is none such. */
  carry(person: number, region: string, seconds: number): boolean;

  /** A gate, an exit or an assembly area. False if there is none such. */
  setOpen(id: string, open: boolean): boolean;
  /** Null if there is none such. */
  isOpen(id: string): boolean | null;
  /** Nobody heads for this region any more. */
  shut(): void;

  /** Counts someone as served, with their wait since they came. */
  serve(person: number): void;
  count(name: string, amount?: number): void;
  /** A word that snapshots carry, such as `green`. */
  show(signal: string): void;
}

/** Called four times a second, in a fixed order. */
export interface Action {
  /** `walkedIn` is false for someone who was there from the start, or appeared there. */
  enter?(person: number, walkedIn: boolean): void;
  stay?(person: number): void;
  leave?(person: number): void;
  /** Someone outside is a step or two from walking in. */
  near?(person: number): void;
  /** Someone who was heading for this region has come. Without it, they go on to any exit. */
  arrive?(person: number): void;
  tick?(): void;
  /** Whether people who left by this region can come back now. */
  letsOff?(): boolean;
  dispose?(): void;
}

/** Makes the action of a `script` region. */
export type Scripts = (post: Post) => Action;

/** Thrown by an action to stop the drill. */
export class CallbackFailure extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}
