import { SNAPSHOT_ROLES } from '../../../shared/drill/result.ts';
import { figureOf } from '../../../shared/figures/casting.ts';
import { CLIP, gaitAt } from '../../../shared/figures/figure.ts';
import { REEL, reelAt, REELS } from '../../../shared/figures/impostors/views.ts';
import { fraction, mix } from '../../../shared/maths/blending.ts';
import type { Counts } from '../frame/counts.ts';
import type { Frame } from '../frame/part.ts';
import { firstRowOf } from './baking/atlas.ts';
import type { Supplier } from './baking/supplier.ts';
import type { Batches } from './drawing/batches.ts';
import type { Records } from './drawing/records.ts';
import { UNDERFOOT } from './drawing/shadows.ts';
import { fadedIn, SIZES } from './levels.ts';
import { BEARING, type CrowdMotion } from './motion.ts';
import type { PlayedPoses } from './played/played.ts';
import type { Survey } from './survey.ts';

/** Seconds to a cycle of standing or talking. */
const RESTING_CYCLE = 9;

/** Whether people in each role ever talk while they stand. */
const CHATTY = SNAPSHOT_ROLES.map((role) => role !== 'flee' && role !== 'shelter');

/** Shadows fade in from this size, and are whole at twice that. */
const LEAST_SHADOW = 5.5;

const UNKNOWN = -2;

/**
 * Writes the records of one person after another who is more than a dot. Fractions pass between its methods in
 * fields, as V8 allocates for each that is an argument.
 */
export class Dresser {
  /** The size from which the person in hand is more than a dot. */
  leastFigure = 0.5;
  private leastShadow = 0.5;
  private impostors = true;
  private cyclesAtRest = 0.5;
  private person = 0;
  private look = 0;
  private tint = 0;
  private rows = UNKNOWN;
  private size = 0.5;
  /** x, y, then their bearing. */
  private readonly stance = new Float32Array(2 + BEARING.size);
  private readonly motion: CrowdMotion;
  private readonly survey: Survey;
  private readonly batches: Batches;
  private readonly supplier: Supplier;
  private readonly played: PlayedPoses;

  constructor(
    motion: CrowdMotion,
    survey: Survey,
    batches: Batches,
    supplier: Supplier,
    played: PlayedPoses,
  ) {
    this.motion = motion;
    this.survey = survey;
    this.batches = batches;
    this.supplier = supplier;
    this.played = played;
  }

  begin(frame: Frame): void {
    const { content, culler, detail } = frame;
    const { from, to, share } = this.motion;
    const { peopleShadows, impostors } = content.settings.techniques;
    // In plan, a shadow would be easier to see than the person.
    this.leastShadow = peopleShadows && culler.perspective ? LEAST_SHADOW / detail : Infinity;
    this.impostors = impostors;
    this.cyclesAtRest = mix(from.seconds, to.seconds, share) / RESTING_CYCLE;
    this.played.begin(frame, mix(from.seconds, to.seconds, share));
  }

  /** `sighting` is their place in the survey's lists. */
  takeUp(sighting: number, tint: number): void {
    const { stance, survey } = this;
    const { from, to, share, looks } = this.motion;
    const person = (this.person = survey.people[sighting]);
    this.motion.bear(person);
    this.look = looks[person];
    this.tint = tint;
    this.rows = UNKNOWN;
    this.size = survey.sightings[3 * sighting + 2];
    stance[0] = survey.sightings[3 * sighting];
    stance[1] = survey.sightings[3 * sighting + 1];
    for (let part = 0, at = BEARING.size * person; part < BEARING.size; part++, at++) {
      stance[2 + part] = from.bearings[at] + (to.bearings[at] - from.bearings[at]) * share;
    }
  }

  addShadows(): void {
    const { size } = this;
    if (size <= this.leastShadow || size <= this.leastFigure) return;
    const { records } = this.batches.shadows;
    if (this.findRows()) {
      const at = this.addQuad(records, this.rows);
      records.numbers[at] = Math.min(fadedIn(size, this.leastFigure), size / this.leastShadow - 1);
    }
    if (size <= SIZES.coarse) return;
    const at = this.addQuad(records, UNDERFOOT);
    records.numbers[at] = Math.min(1, size / SIZES.coarse - 1);
  }

  /** Near a change of level they are drawn at both, and counted at the one that shows more. */
  addBody(tally: Counts['people']): void {
    const { size, survey, batches } = this;
    const meshed =
      size > survey.coarse && this.supplier.hasFigure(figureOf(this.look)) ? fadedIn(size, survey.coarse) : 0;
    if (meshed > 0) this.addMeshes();
    const figured = fadedIn(size, this.leastFigure);
    let shown = meshed;
    if (meshed < 1 && figured > 0 && this.impostors && this.findRows()) {
      const pictured = Math.min(1 - meshed, figured);
      const at = this.addQuad(batches.impostors.records, this.rows);
      batches.impostors.records.numbers[at] = pictured;
      shown += pictured;
    }
    if (shown < 0.99) {
      const at = batches.dots.records.add();
      const { numbers } = batches.dots.records;
      numbers[at] = this.stance[0];
      numbers[at + 1] = this.stance[1];
      numbers[at + 2] = this.look;
      numbers[at + 3] = this.tint + shown;
    }
    if (meshed >= 0.5) tally.meshes++;
    else if (shown >= 0.5) tally.impostors++;
    else tally.dots++;
  }

  private talks(): boolean {
    return this.look % 3 === 0 && CHATTY[this.motion.shown?.roles?.[this.person] ?? 0];
  }

  private restingPhase(): number {
    return fraction(this.cyclesAtRest + this.person * 0.754878);
  }

  /** Finds the atlas's rows for their pose and its mirror image. False until something is baked. */
  private findRows(): boolean {
    if (this.rows !== UNKNOWN) return this.rows >= 0;
    const figure = figureOf(this.look);
    const gait = reelAt(this.stance[2 + BEARING.speed]);
    const reel = this.supplier.reelFor(figure, gait === REEL.stand && this.talks() ? REEL.talk : gait);
    this.rows = -1;
    if (reel < 0) return false;
    const { frames } = REELS[reel];
    const phase = reel <= REEL.talk ? this.restingPhase() : fraction(this.stance[2 + BEARING.cycles]);
    const frame = (phase * frames + 0.5) | 0;
    const mirror = frame + (frames >> 1);
    const first = firstRowOf(figure, reel);
    this.rows =
      first + (frame < frames ? frame : 0) + 1024 * (first + (mirror < frames ? mirror : mirror - frames));
    return true;
  }

  /** Returns where the rest of the record goes. */
  private addStance(records: Records): number {
    const at = records.add();
    const { numbers } = records;
    numbers[at] = this.stance[0];
    numbers[at + 1] = this.stance[1];
    // Half way through an about-turn the two headings would cancel.
    numbers[at + 2] = this.stance[2 + BEARING.east] + 1e-5;
    numbers[at + 3] = this.stance[2 + BEARING.north];
    return at + 4;
  }

  /** Returns where the share that shows goes. */
  private addQuad(records: Records, rows: number): number {
    const at = this.addStance(records);
    records.numbers[at] = this.look;
    records.numbers[at + 1] = rows;
    records.numbers[at + 2] = this.tint;
    return at + 3;
  }

  private addMeshes(): void {
    const meshed = fadedIn(this.size, this.survey.coarse);
    const finest = Math.min(meshed, fadedIn(this.size, this.survey.fine));
    const row = this.played.rowFor(this.person, figureOf(this.look), this.stance[2 + BEARING.speed]);
    for (let level = finest > 0 ? 0 : 1; level < (finest < meshed ? 2 : 1); level++) {
      const records = this.batches.meshRecords(figureOf(this.look), level);
      const at = this.addStance(records);
      const { numbers } = records;
      numbers[at] = row >= 0 ? -1 - row : gaitAt(this.stance[2 + BEARING.speed]);
      numbers[at + 1] = fraction(this.stance[2 + BEARING.cycles]);
      numbers[at + 2] = this.talks() ? CLIP.talk : CLIP.stand;
      numbers[at + 3] = this.restingPhase();
      numbers[at + 4] = this.look;
      numbers[at + 5] = this.tint;
      numbers[at + 6] = level === 0 ? 0 : finest;
      numbers[at + 7] = level === 0 ? finest : meshed;
    }
  }
}
