import { figureOf } from '../../../shared/figures/casting.ts';
import type { Figure } from '../../../shared/figures/figure.ts';
import { statureOf } from '../../../shared/figures/wardrobe.ts';
import { PERSON } from '../../../shared/visibility/occlusion.ts';
import type { Frame } from '../frame/part.ts';
import { Budget, BUDGETS, SIZES } from './levels.ts';
import type { CrowdMotion } from './motion.ts';

/** Metres up to the middle of the ball that holds a person, and its radius. */
const MIDDLE = PERSON.height / 2;
const RADIUS = 1.35;

/** What a figure's meshes are taken to cost. A fixed guess for built-in ones, which may not be made yet. */
const costsOf = (figure: Figure | null): number[] =>
  figure?.paint ? figure.meshes.map(({ indices }) => indices.length / 3) : [2400, 570];

/** Where everybody is in one frame, and how large. It knows nothing of occlusion, which must not change a level. */
export class Survey {
  /** x and y in the scene, NaN off the ground; and the size, negative outside the view. */
  sightings = new Float32Array(0);
  people = 0;
  /** The least size for each level of mesh. */
  fine = Infinity;
  coarse = Infinity;
  private readonly budgets = { fine: new Budget(), coarse: new Budget() };

  take(frame: Frame, motion: CrowdMotion, share: number, figures: readonly (Figure | null)[]): void {
    const { shown, looks } = motion;
    const people = (this.people = shown ? looks.length : 0);
    if (!shown) return;
    if (this.sightings.length !== 3 * people) this.sightings = new Float32Array(3 * people);
    const { sightings } = this;
    const { culler, content, detail } = frame;
    const { techniques } = content.settings;
    const least = !techniques.peopleLevels ? 0.5 : techniques.impostors ? SIZES.coarse : SIZES.impostor;
    const { fine, coarse } = this.budgets;
    coarse.begin(least);
    fine.begin(techniques.peopleLevels ? SIZES.fine : least);
    const costs = figures.map(costsOf);

    const east = shown.origin[0] - content.stage.origin[0];
    const north = shown.origin[1] - content.stage.origin[1];
    const { positions } = shown;
    const from = motion.from.places;
    const to = motion.to.places;
    const { planes, perspective, focalLength } = culler;
    const { x: eyeX, y: eyeY } = culler.eye;
    const rise = (culler.eye.z - MIDDLE) ** 2;
    const reach = culler.reach + RADIUS;
    // Each plane's distance from the scene's origin, at the height of a person's middle.
    const offsets = Float64Array.from(
      { length: 6 },
      (_, i) => planes[4 * i + 2] * MIDDLE + planes[4 * i + 3] + RADIUS,
    );
    for (let person = 0; person < people; person++) {
      const at = 2 * person;
      if (Number.isNaN(positions[at])) {
        sightings[3 * person] = NaN;
        continue;
      }
      const x = east + from[at] + (to[at] - from[at]) * share;
      const y = north + from[at + 1] + (to[at + 1] - from[at + 1]) * share;
      const metres = Math.sqrt((x - eyeX) * (x - eyeX) + (y - eyeY) * (y - eyeY) + rise) + 0.01;
      // Stature spreads the changes of level out, so that they make no ring round the camera.
      const size = (perspective ? focalLength / metres : focalLength) * statureOf(looks[person]);
      let inside = true;
      for (let i = 0; inside && i < 6; i++)
        inside = planes[4 * i] * x + planes[4 * i + 1] * y + offsets[i] >= 0;
      sightings[3 * person] = x;
      sightings[3 * person + 1] = y;
      sightings[3 * person + 2] = (inside || !techniques.frustum) && metres <= reach ? size : -size;
      if (!inside || size <= least) continue;
      const cost = costs[figureOf(looks[person])];
      fine.ask(size, cost[0]);
      coarse.ask(size, cost[1]);
    }
    this.coarse = coarse.leastWithin(BUDGETS.coarse * detail);
    this.fine = Math.max(this.coarse, fine.leastWithin(BUDGETS.fine * detail));
  }
}
