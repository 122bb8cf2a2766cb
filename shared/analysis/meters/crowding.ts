import type { Point } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import { CRITICAL_DENSITY, type Crowding } from '../analysis.ts';
import { withRoom } from '../ground/growing.ts';
import { Ledger } from '../ground/ledger.ts';
import { NO_PATCH } from '../ground/patches.ts';
import type { Surroundings } from '../ground/surroundings.ts';
import { levelOf, LEVELS } from '../levels.ts';
import type { TrackFrame } from '../trajectories.ts';

/** m/s. Somebody on their way queues when they stand, or shuffle in a crowd of Fruin's level E or F. */
const STANDING = 0.2;
const SHUFFLING = 0.6;
const CROWDED = 1 / 0.93;

/** Takes the density round every patch and person, and notes who is held up. */
export class CrowdingMeter {
  readonly ledger = new Ledger();
  readonly queueSeconds: Float32Array;
  readonly criticalSeconds: Float32Array;
  /** How often somebody was seen in all, and how often where nobody can walk. */
  readonly sightings = { all: 0, offGround: 0 };
  private readonly figures: Omit<Crowding, 'critical'> = {
    seconds: [],
    density: [],
    queueing: [],
    aboveCritical: [],
    peak: null,
    levels: LEVELS.map(() => 0),
  };
  private readonly patchOf: Int32Array;
  /** Per patch: the people on it, and the people in its surroundings. */
  private standing = new Int32Array(0);
  private nearby = new Int32Array(0);

  constructor(
    people: number,
    private readonly surroundings: Surroundings,
    private readonly isOnStair: (patch: number) => boolean,
  ) {
    this.queueSeconds = new Float32Array(people);
    this.criticalSeconds = new Float32Array(people);
    this.patchOf = new Int32Array(people);
  }

  /** The frame stands for the time since the last one that was given. */
  sample(frame: TrackFrame, speeds: Float32Array, underWay: Uint8Array): void {
    const { surroundings, ledger } = this;
    const gap = frame.seconds - (this.figures.seconds.at(-1) ?? frame.seconds);
    surroundings.close(frame.closed ?? []);
    const reached = this.spread(this.place(frame.positions));
    ledger.makeRoom(surroundings.patches.count);
    this.judgePeople(frame, gap, speeds, underWay);
    for (const patch of reached) {
      ledger.noteDensity(patch, this.nearby[patch] / surroundings.areaOf(patch), frame.seconds, gap);
      this.nearby[patch] = 0;
    }
    ledger.advance(gap);
  }

  finish(stored: (point: Point) => Point): Crowding {
    this.ledger.finish();
    const { peak } = this.figures;
    const exposed = this.criticalSeconds.filter((seconds) => seconds > 0);
    const longestSeconds = exposed.reduce((longest, seconds) => Math.max(longest, seconds), 0);
    return {
      ...this.figures,
      peak: peak && { ...peak, at: stored(peak.at) },
      critical: { people: exposed.length, personSeconds: sumOf(exposed), longestSeconds },
    };
  }

  /** Returns the patches that somebody stands on. */
  private place(positions: Float32Array): number[] {
    const { patchOf, sightings } = this;
    const { patches } = this.surroundings;
    const occupied: number[] = [];
    for (let person = 0; person < patchOf.length; person++) {
      const x = positions[2 * person];
      const patch = (patchOf[person] = Number.isNaN(x) ? NO_PATCH : patches.at(x, positions[2 * person + 1]));
      if (Number.isNaN(x)) continue;
      sightings.all++;
      if (patch >= this.standing.length) this.standing = withRoom(this.standing, patches.count);
      if (patch === NO_PATCH) sightings.offGround++;
      else if (this.standing[patch]++ === 0) occupied.push(patch);
    }
    return occupied;
  }

  /** Counts each person towards every patch that can see them. Returns those patches. */
  private spread(occupied: number[]): number[] {
    const { surroundings, standing } = this;
    const starts = occupied.map((patch) => surroundings.listOf(patch));
    const nearby = (this.nearby = withRoom(this.nearby, surroundings.patches.count));
    const { lists } = surroundings;
    const reached: number[] = [];
    occupied.forEach((patch, i) => {
      for (let at = starts[i] + 1, end = at + lists[starts[i]]; at < end; at++) {
        if (nearby[lists[at]] === 0) reached.push(lists[at]);
        nearby[lists[at]] += standing[patch];
      }
      standing[patch] = 0;
    });
    return reached;
  }

  private judgePeople(frame: TrackFrame, gap: number, speeds: Float32Array, underWay: Uint8Array): void {
    const { patchOf, figures } = this;
    const { seconds, positions } = frame;
    let [highest, densest, queueing, aboveCritical] = [0, 0, 0, 0];
    for (let person = 0; person < patchOf.length; person++) {
      const patch = patchOf[person];
      if (patch === NO_PATCH) continue;
      const density = this.nearby[patch] / this.surroundings.areaOf(patch);
      if (density > highest) [highest, densest] = [density, person];
      figures.levels[levelOf(density, this.isOnStair(patch) ? 'stair' : 'walkway')] += gap;
      const queues = underWay[person] > 0 && speeds[person] < (density > CROWDED ? SHUFFLING : STANDING);
      if (queues) {
        queueing++;
        this.queueSeconds[person] += gap;
      }
      if (density > CRITICAL_DENSITY) {
        aboveCritical++;
        this.criticalSeconds[person] += gap;
      }
      if (queues || density > CRITICAL_DENSITY) this.ledger.noteCongestion(patch, seconds, gap);
    }
    figures.seconds.push(seconds);
    figures.density.push(highest);
    figures.queueing.push(queueing);
    figures.aboveCritical.push(aboveCritical);
    if (highest > (figures.peak?.density ?? 0))
      figures.peak = { density: highest, seconds, at: [positions[2 * densest], positions[2 * densest + 1]] };
  }
}
