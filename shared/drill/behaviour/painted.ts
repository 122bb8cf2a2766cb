// What paint makes people do where they stand: slow down, wait or turn. Directions are the router's business.
import { Hold } from '../../crowd/cues.ts';
import { length } from '../../geometry/measure.ts';
import { unitAt } from '../../maths/angles.ts';
import { paintAt, type Placement, type Raster } from '../../paint/raster.ts';
import { BEHAVIOUR_DEFAULTS, type PaintedBehaviour } from '../../project/layers.ts';
import type { SiteFrame } from '../ground/frame.ts';
import { coatsOf, UNPAINTED, type Coat } from '../paint/coats.ts';
import { paceEffect } from '../paint/effects.ts';
import { ColourTracker } from './colour-tracker.ts';
import { isAlarmed } from './minds.ts';
import type { Roster } from './roster.ts';

/** Ticks for which someone who has turned ignores further turns, so that their route gets them through. */
const TURN_MEMORY = 600;

export class PaintedBehaviours {
  readonly trackers: ColourTracker[];
  /** The coats that `paceAt` reads. */
  readonly slowing: Coat[];
  private readonly paces: { raster: Raster; placement: Placement; effect: (pixel: number) => number }[];
  private readonly waiting = new Map<number, number>();
  /** Per person and colour, as one text: when they last turned for it. */
  private readonly turned = new Map<string, number>();

  constructor(
    coats: readonly Coat[],
    frame: SiteFrame,
    private readonly roster: Roster,
  ) {
    this.slowing = coats.filter(({ layer }) => paceEffect(layer));
    this.paces = coats.flatMap(({ layer, raster }) => {
      const effect = paceEffect(layer);
      return effect
        ? [{ raster, placement: { origin: frame.local(layer.origin), cell: layer.cell }, effect }]
        : [];
    });
    this.trackers = coatsOf(coats, 'behaviour').flatMap((coat) => {
      const { id, behaviours = [] } = coat.layer;
      if (!behaviours.some(({ action }) => action === 'wait' || action === 'turn')) return [];
      return new ColourTracker(coat, behaviours, frame, roster.members.length, (person, _from, to) => {
        if (to !== UNPAINTED) this.enter(person, behaviours[to], `${person} ${to} ${id}`);
      });
    });
  }

  /** `bits` has one for each of `slowing`. Only those in `near` are looked at. */
  paceAt(x: number, y: number, near: number, bits: readonly number[]): number {
    let pace = 1;
    for (let i = 0; i < bits.length; i++) {
      const { raster, placement, effect } = this.paces[i];
      if (near & bits[i]) pace *= effect(paintAt(raster, placement, x, y));
    }
    return pace;
  }

  endWaits(): void {
    for (const [person, until] of this.waiting) {
      if (until > this.roster.tick) continue;
      this.waiting.delete(person);
      this.roster.cues.held[person] &= ~Hold.paint;
    }
  }

  private enter(person: number, behaviour: PaintedBehaviour, meeting: string): void {
    const { roster } = this;
    if (!roster.isFree(person) || isAlarmed(roster.minds.acting[person])) return;
    if (behaviour.action === 'wait') {
      roster.cues.held[person] |= Hold.paint;
      this.waiting.set(
        person,
        roster.tick + roster.drawTicks(person, behaviour.seconds ?? BEHAVIOUR_DEFAULTS.seconds),
      );
    } else if (behaviour.action === 'turn' && !roster.isWalkingStraight(person)) {
      if (roster.tick < (this.turned.get(meeting) ?? -Infinity) + TURN_MEMORY) return;
      this.turned.set(meeting, roster.tick);
      this.turn(person, behaviour);
    }
  }

  private turn(person: number, behaviour: PaintedBehaviour): void {
    const { degrees = BEHAVIOUR_DEFAULTS.degrees, metres = BEHAVIOUR_DEFAULTS.metres } = behaviour;
    const [x, y] = this.roster.headingOf(person);
    const [cos, sin] = unitAt(degrees);
    // A wall or a danger zone cuts the walk short.
    for (let far = metres; far >= 0.5 && length(x, y) > 0; far -= 0.5) {
      const spot = this.roster.ahead(person, far * (x * cos - y * sin), far * (x * sin + y * cos));
      if (spot) return this.roster.walkTo(person, spot);
    }
  }
}
