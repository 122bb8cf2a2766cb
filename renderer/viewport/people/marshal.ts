import { SNAPSHOT_ROLES } from '../../../shared/drill/result.ts';
import { figureOf } from '../../../shared/figures/casting.ts';
import { CLIP, gaitAt } from '../../../shared/figures/figure.ts';
import { REEL, reelAt, REELS } from '../../../shared/figures/impostors/views.ts';
import { fraction, mix } from '../../../shared/figures/vectors.ts';
import type { Frame } from '../frame/part.ts';
import { firstRowOf } from './baking/atlas.ts';
import type { Supplier } from './baking/supplier.ts';
import { TINT } from './colouring.ts';
import type { Batches } from './drawing/batches.ts';
import { MARK } from './drawing/dots.ts';
import type { Records } from './drawing/records.ts';
import { UNDERFOOT } from './drawing/shadows.ts';
import { fadedIn, SIZES } from './levels.ts';
import { BEARING, type CrowdMotion } from './motion.ts';
import type { Survey } from './survey.ts';

/** Seconds to a cycle of standing or talking. */
const RESTING_CYCLE = 9;

/** Whether people in each role ever talk while they stand. */
const CHATTY = SNAPSHOT_ROLES.map((role) => role !== 'flee' && role !== 'shelter');

/** Shadows fade in between these sizes. */
const SHADOWS = { from: 6, to: 10 };

/** What a frame's people are drawn with, beside the frame itself. */
export interface Orders {
  /** How far people are between their two moments. */
  share: number;
  tints: Uint8Array;
  /** Whether dots show through buildings, so that none may be culled. */
  seeThrough: boolean;
  /** From somebody's feet to the tip of their shadow. */
  shadow: [x: number, y: number];
}

/** Sorts a surveyed crowd into batches. Its methods work on the person in hand, and allocate nothing. */
export class Marshal {
  private readonly motion: CrowdMotion;
  private readonly survey: Survey;
  private readonly batches: Batches;
  private readonly supplier: Supplier;
  private share = 1;
  private seconds = 0;
  private person = 0;
  private look = 0;
  private tint = 0;
  private x = NaN;
  private y = NaN;

  constructor(motion: CrowdMotion, survey: Survey, batches: Batches, supplier: Supplier) {
    this.motion = motion;
    this.survey = survey;
    this.batches = batches;
    this.supplier = supplier;
  }

  sort({ culler, content, counts, share: part, detail, pixelRatio }: Frame, orders: Orders): void {
    const { motion, batches, supplier } = this;
    const { sightings, people, fine, coarse } = this.survey;
    const { techniques, frozen } = content.settings;
    const { occlusion, perspective, focalLength, eye } = culler;
    const { tints, seeThrough } = orders;
    const [shadowX, shadowY] = orders.shadow.map((metres) => metres / 2);
    const shadowRadius = Math.hypot(shadowX, shadowY) + 1;
    const coarsening = Math.sqrt(pixelRatio / detail);
    const shadowsFrom = techniques.peopleShadows ? SHADOWS.from / detail : Infinity;
    const tally = counts.people;
    this.share = orders.share;
    this.seconds = mix(motion.from.seconds, motion.to.seconds, orders.share);

    for (let person = part.index; person < people; person += part.of) {
      const x = sightings[3 * person];
      if (Number.isNaN(x)) continue;
      const y = sightings[3 * person + 1];
      const size = Math.abs(sightings[3 * person + 2]);
      const inView = sightings[3 * person + 2] > 0;
      this.person = person;
      this.x = x;
      this.y = y;
      this.look = motion.looks[person];
      this.tint = tints[person];
      tally.total++;
      // From above there is less of a person to see, so they stay a dot for longer.
      const steepness = perspective ? Math.min(1, (eye.z * size) / focalLength) : 1;
      const figured = fadedIn(
        size,
        coarsening * mix(SIZES.impostor, SIZES.impostorFromAbove, steepness ** 4),
      );
      // Whoever is hidden or out of view may still cast a shadow into it.
      if (
        figured > 0 &&
        size > shadowsFrom &&
        (inView || culler.seesBall(x + shadowX, y + shadowY, 0, shadowRadius))
      ) {
        const strength = Math.min(figured, (size / shadowsFrom - 1) / (SHADOWS.to / SHADOWS.from - 1));
        const rows = this.rows();
        if (rows >= 0) this.addQuad(batches.shadows.records, rows, strength);
        if (size > SIZES.coarse)
          this.addQuad(batches.shadows.records, UNDERFOOT, Math.min(1, size / SIZES.coarse - 1));
      }
      const hidden =
        inView && !(seeThrough && figured < 1) && occlusion !== null && occlusion.hidesPerson(x, y);
      if (hidden || !inView) {
        if (hidden) tally.occluded++;
        else tally.outsideView++;
        if (frozen) this.addDot(MARK, hidden ? TINT.occluded : TINT.outsideView);
        continue;
      }

      const meshed = size > coarse && supplier.hasFigure(figureOf(this.look)) ? fadedIn(size, coarse) : 0;
      const finest = Math.min(meshed, fadedIn(size, fine));
      if (finest > 0) this.addMesh(0, 0, finest);
      if (finest < meshed) this.addMesh(1, finest, meshed);
      // Asked for even while a mesh is on its way, or the frame after its arrival would still lack something.
      const rows = meshed < 1 && figured > 0 && techniques.impostors ? this.rows() : -1;
      const pictured = rows < 0 ? 0 : Math.min(1 - meshed, figured);
      if (pictured > 0) this.addQuad(batches.impostors.records, rows, pictured);
      if (meshed + pictured < 0.999) this.addDot(this.look, this.tint + Math.min(0.99, meshed + pictured));
      if (meshed >= 0.5) tally.meshes++;
      else if (meshed + pictured >= 0.5) tally.impostors++;
      else tally.dots++;
    }
  }

  private bearing(part: number): number {
    return this.motion.bearingOf(this.person, part, this.share);
  }

  private talks(): boolean {
    return this.look % 3 === 0 && CHATTY[this.motion.shown?.roles?.[this.person] ?? 0];
  }

  private restingPhase(): number {
    return fraction(this.seconds / RESTING_CYCLE + this.person * 0.754878);
  }

  /** The atlas's rows for the pose in hand and for its mirror image, or -1 until something is baked. */
  private rows(): number {
    const figure = figureOf(this.look);
    const gait = reelAt(this.bearing(BEARING.speed));
    const reel = this.supplier.reelFor(figure, gait === REEL.stand && this.talks() ? REEL.talk : gait);
    if (reel < 0) return -1;
    const { frames } = REELS[reel];
    const phase = reel <= REEL.talk ? this.restingPhase() : fraction(this.bearing(BEARING.cycles));
    const frame = Math.round(phase * frames);
    const first = firstRowOf(figure, reel);
    return first + (frame % frames) + 1024 * (first + ((frame + (frames >> 1)) % frames));
  }

  /** Returns where the rest of the record goes. */
  private addStance(records: Records): number {
    const at = records.add();
    const { numbers } = records;
    numbers[at] = this.x;
    numbers[at + 1] = this.y;
    // Half way through an about-turn the two headings would cancel.
    numbers[at + 2] = this.bearing(BEARING.east) + 1e-5;
    numbers[at + 3] = this.bearing(BEARING.north);
    return at + 4;
  }

  private addQuad(records: Records, rows: number, share: number): void {
    const at = this.addStance(records);
    const { numbers } = records;
    numbers[at] = this.look;
    numbers[at + 1] = rows;
    numbers[at + 2] = this.tint;
    numbers[at + 3] = share;
  }

  private addMesh(level: number, fromGrain: number, toGrain: number): void {
    const records = this.batches.meshRecords(figureOf(this.look), level);
    const at = this.addStance(records);
    const { numbers } = records;
    numbers[at] = gaitAt(this.bearing(BEARING.speed));
    numbers[at + 1] = fraction(this.bearing(BEARING.cycles));
    numbers[at + 2] = this.talks() ? CLIP.talk : CLIP.stand;
    numbers[at + 3] = this.restingPhase();
    numbers[at + 4] = this.look;
    numbers[at + 5] = this.tint;
    numbers[at + 6] = fromGrain;
    numbers[at + 7] = toGrain;
  }

  private addDot(look: number, tint: number): void {
    const { records } = this.batches.dots;
    const at = records.add();
    const { numbers } = records;
    numbers[at] = this.x;
    numbers[at + 1] = this.y;
    numbers[at + 2] = look;
    numbers[at + 3] = tint;
  }
}
