import { applyClosures, NOTHING_CLOSED, type Closures, type Terrain } from '../../navigation/terrain.ts';
import type { Director } from '../behaviour/director.ts';
import { Prospects } from '../ground/prospects.ts';
import type { Phase } from '../ground/schedule.ts';
import type { Shelters } from './shelters.ts';

/** What is open, from the scenario's events, full shelters, incidents and callbacks. */
export class Access {
  closed: Closures = NOTHING_CLOSED;
  /** Trapped is whoever could not leave even if everything that opens later were open now. */
  prospects: Prospects;
  private number = -1;
  private applied = '';

  constructor(
    private readonly terrain: Terrain,
    private readonly phases: readonly Phase[],
    private readonly shelters: Shelters,
  ) {
    this.prospects = new Prospects(terrain, NOTHING_CLOSED);
  }

  /** The phase that has begun by this tick, if it is a new one. */
  advance(tick: number): Phase | null {
    const before = this.number;
    while ((this.phases[this.number + 1]?.tick ?? Infinity) <= tick) this.number++;
    return this.number === before ? null : this.phases[this.number];
  }

  /** Returns whether anything has changed since the last call. */
  apply(director: Director | null): boolean {
    const switches = director?.callbacks.switches;
    const state = `${this.number} ${this.shelters.fullSince.size} ${switches?.version} ${director?.refuges.closed.size}`;
    if (state === this.applied) return false;
    this.applied = state;

    const { closed, closedForGood, sealed } = this.phases[this.number];
    const full = [
      ...sealed.targets,
      ...this.shelters.fullSince.keys(),
      ...(director?.refuges.closed ?? []),
      ...(switches?.shutZones ?? []),
    ];
    const dangers = director?.emergency.dangers;
    const orFull = ({ gates, targets }: Closures): Closures => ({
      gates: new Set([...gates, ...sealed.gates]),
      targets: new Set([...targets, ...full]),
      dangers,
    });
    this.closed = orFull(switches?.closures() ?? closed);
    applyClosures(this.terrain, this.terrain.openings, this.closed);
    this.prospects = new Prospects(this.terrain, orFull(closedForGood));
    return true;
  }
}
