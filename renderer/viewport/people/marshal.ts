import type { Frame } from '../frame/part.ts';
import { TINT } from './colouring.ts';
import type { Dresser } from './dresser.ts';
import { MARK } from './drawing/dots.ts';
import type { Records } from './drawing/records.ts';
import { SIZES } from './levels.ts';
import { PLACE, type Survey } from './survey.ts';

/** What a frame's people are drawn with, beside the frame itself. */
export interface Orders {
  tints: Uint8Array;
  /** From 0 for people's own colours to 1 for their tints. */
  tinting: number;
  /** Whether dots show through buildings, so that none may be culled. */
  seeThrough: boolean;
  /** From somebody's feet to the tip of their shadow. */
  shadow: [x: number, y: number];
}

/** Culls a surveyed crowd. Dots, who are most of a large one, are written here; the dresser takes the others. */
export function marshal(
  frame: Frame,
  orders: Orders,
  survey: Survey,
  looks: Uint16Array,
  dots: Records,
  dresser: Dresser,
): void {
  const { culler, content, counts, share: part } = frame;
  const { count, people, places, sightings } = survey;
  const { tints, seeThrough } = orders;
  const { occlusion, perspective } = culler;
  const { frozen } = content.settings;
  const clips = content.settings.techniques.frustum;
  const coarsening = Math.sqrt(frame.pixelRatio / frame.detail);
  // Data is easier to read from a dot than from a figure a few pixels tall.
  const level = coarsening * SIZES.impostor * (1 + orders.tinting);
  const extraFromAbove = coarsening * (perspective ? SIZES.impostorFromAbove : SIZES.impostorInPlan) - level;
  const steepnessPerSize = culler.eye.z / culler.focalLength;
  const { coarse } = survey;
  dots.reserve(count);
  const { numbers } = dots;
  let inView = 0;
  let occluded = 0;
  let plain = 0;
  for (let i = 0; i < count; i++) {
    const person = people[i];
    if (part.of > 1 && person % part.of !== part.index) continue;
    const x = sightings[3 * i];
    const y = sightings[3 * i + 1];
    const size = sightings[3 * i + 2];
    // From above there is less of a person to see, so they stay a dot for longer.
    const steepness = perspective ? steepnessPerSize * size : 1;
    const least =
      level + extraFromAbove * (steepness < 1 ? steepness * steepness * steepness * steepness : 1);
    const isDot = size <= least && size <= coarse;
    const seen = places[i] === PLACE.inside || !clips;
    const hidden =
      seen && occlusion !== null && !(seeThrough && size < 2 * least) && occlusion.hidesPerson(x, y);
    if (seen) inView++;
    if (hidden) occluded++;
    const drawn = seen && !hidden;
    if (!isDot) {
      dresser.leastFigure = least;
      dresser.takeUp(i, tints[person]);
      // Whoever is hidden or beside the view may still cast a shadow into it.
      if (places[i] !== PLACE.outside) dresser.addShadows();
      if (drawn) dresser.addBody(counts.people);
    }
    if (drawn ? isDot : frozen) {
      const at = 4 * dots.count++;
      numbers[at] = x;
      numbers[at + 1] = y;
      numbers[at + 2] = drawn ? looks[person] : MARK;
      numbers[at + 3] = drawn ? tints[person] : hidden ? TINT.occluded : TINT.outsideView;
      if (drawn) plain++;
    }
  }
  Object.assign(counts.people, { total: survey.total, outsideView: survey.total - inView, occluded });
  counts.people.dots += plain;
}
