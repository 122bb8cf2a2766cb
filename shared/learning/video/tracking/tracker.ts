// Optical flow carries each head from frame to frame. Detections start tracks, correct their drift and
// keep them alive.
import type { Point } from '../../../geometry/shapes.ts';
import { gapBetween, isInside, type Picture } from '../picture.ts';
import { flowOf, pyramidOf, type Pyramid } from './optical-flow.ts';

interface Sighting {
  x: number;
  y: number;
  /** The log odds of a head. */
  score: number;
  isStill: boolean;
}

export interface Trail {
  first: number;
  points: Point[];
  /** How often the detector found it, the sum of its scores, and how often it was part of the background. */
  sightings: number;
  evidence: number;
  stills: number;
}

interface Live extends Trail {
  x: number;
  y: number;
  /** Pixels per frame. */
  velocity: Point;
  /** How many points there were at the last sighting. */
  sure: number;
  /** Pixels by which it may be off, from frames in which the flow did not fit. */
  doubt: number;
}

/** A head's radius is about 0.1 m, which gives speeds a scale without any calibration. */
export const RADII_PER_METRE = 10;
/** Seconds for which flow alone may carry a track. */
const PATIENCE = 0.9;
const GOOD_FIT = 0.5;
/** Log odds from which a sighting starts a track. */
const WORTH_FOLLOWING = -2;
/** Log odds: one frame never counts for more. */
const MOST_EVIDENCE = 4;

export class Tracker {
  private live: Live[] = [];
  private readonly ended: Trail[] = [];
  private before: Pyramid = [];
  private frame = -1;
  private readonly radius: number;
  private readonly rate: number;

  constructor(radius: number, framesPerSecond: number) {
    [this.radius, this.rate] = [radius, framesPerSecond];
  }

  /** Takes every frame in turn, with its heads if the detector looked at it. */
  see(picture: Picture, sightings?: Sighting[]): void {
    const now = pyramidOf(picture);
    this.frame++;
    for (const track of this.live) this.carry(track, now);
    this.before = now;
    if (!sightings) return;
    const unclaimed = this.match(sightings);
    const found = this.live.filter((track) => track.sure === track.points.length);
    this.endWhere(
      (track) =>
        track.sure < track.points.length &&
        (track.points.length - track.sure > PATIENCE * this.rate ||
          !isInside(picture, track.x, track.y) ||
          found.some((other) => gapBetween(track, other) < this.radius)),
    );
    for (const sighting of unclaimed) if (sighting.score > WORTH_FOLLOWING) this.start(sighting);
  }

  finish(picture: Picture): Trail[] {
    // The last frames come after the last detection.
    for (const track of this.live) {
      const isFresh = track.points.length - track.sure < 0.25 * this.rate;
      if (isFresh && track.doubt === 0 && isInside(picture, track.x, track.y))
        track.sure = track.points.length;
    }
    this.endWhere(() => true);
    return this.ended;
  }

  /** Pixels that somebody covers in one frame at this many metres per second. */
  private stride(speed: number): number {
    return (speed * RADII_PER_METRE * this.radius) / this.rate;
  }

  private carry(track: Live, now: Pyramid): void {
    const guess = { x: track.x + track.velocity[0], y: track.y + track.velocity[1] };
    const flow = flowOf(this.before, now, track, guess, 1.35 * this.radius);
    const isNew = track.points.length === 1;
    const surprise = this.stride(isNew ? 2.2 : 1);
    const fits = flow.misfit < GOOD_FIT && gapBetween(flow, guess) < surprise + 0.5 * this.radius;
    if (!fits) track.doubt += surprise;
    ({ x: track.x, y: track.y } = fits ? flow : guess);
    track.points.push([track.x, track.y]);
    this.measureVelocity(track);
  }

  private measureVelocity(track: Live): void {
    const back = Math.min(track.points.length - 1, Math.ceil(0.3 * this.rate));
    const [x, y] = track.points[track.points.length - 1 - back];
    track.velocity = [(track.x - x) / back, (track.y - y) / back];
  }

  /** Gives sightings to tracks, the likeliest pairs first. Returns the rest. */
  private match(sightings: Sighting[]): Sighting[] {
    const pairs: { track: Live; sighting: Sighting; cost: number }[] = [];
    for (const track of this.live) {
      const near = 1.3 * this.radius;
      const far = near + Math.min(track.doubt, Math.max(2 * this.radius, this.stride(2.2)));
      const unproven = track.evidence > MOST_EVIDENCE ? 0 : 0.5;
      for (const sighting of sightings) {
        const gap = gapBetween(track, sighting);
        if (gap > (sighting.score > 0 ? far : near)) continue;
        const weakness = 0.2 * Math.max(0, 1 - sighting.score);
        pairs.push({ track, sighting, cost: gap / this.radius + unproven + weakness });
      }
    }
    const unclaimed = new Set(sightings);
    for (const { track, sighting } of pairs.sort((a, b) => a.cost - b.cost))
      if (track.sure < track.points.length && unclaimed.delete(sighting)) this.correct(track, sighting);
    return [...unclaimed];
  }

  /** Spreads the correction over the frames since the last one, so that no step is a jump. */
  private correct(track: Live, sighting: Sighting): void {
    // Flow is the steadier of the two, as long as it fits.
    const trust = track.doubt > 0 ? 1 : sighting.score > 0 ? 0.7 : 0.3;
    const [byX, byY] = [trust * (sighting.x - track.x), trust * (sighting.y - track.y)];
    const { points, sure } = track;
    for (let i = sure; i < points.length; i++) {
      const share = (i + 1 - sure) / (points.length - sure);
      points[i] = [points[i][0] + share * byX, points[i][1] + share * byY];
    }
    [track.x, track.y] = points[points.length - 1];
    this.measureVelocity(track);
    this.credit(track, sighting);
  }

  private credit(track: Live, { score, isStill }: Sighting): void {
    track.sure = track.points.length;
    track.doubt = 0;
    track.sightings++;
    track.evidence += Math.min(MOST_EVIDENCE, score);
    if (isStill) track.stills++;
  }

  private start(sighting: Sighting): void {
    const { x, y } = sighting;
    const tally = { sightings: 0, evidence: 0, stills: 0, sure: 0, doubt: 0 };
    const track: Live = { first: this.frame, points: [[x, y]], x, y, velocity: [0, 0], ...tally };
    this.credit(track, sighting);
    this.live.push(track);
  }

  private endWhere(isOver: (track: Live) => boolean): void {
    this.live = this.live.filter((track) => {
      if (!isOver(track)) return true;
      const { first, points, sure, sightings, evidence, stills } = track;
      this.ended.push({ first, points: points.slice(0, sure), sightings, evidence, stills });
      return false;
    });
  }
}
