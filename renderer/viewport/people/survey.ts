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
  figure?.paint ? figure.meshes.map(({ indices }) => indices.length / 3) : [2400, 540];

/** Where somebody stands against the frustum. Beside it, they may still cast a shadow in. */
export const PLACE = { inside: 0, beside: 1, outside: 2 } as const;

/** Who may show in one frame, where, and how large. It knows nothing of occlusion, which must not change a level. */
export class Survey {
  /** How many people the lists hold. */
  count = 0;
  people = new Int32Array(0);
  places = new Uint8Array(0);
  /** x and y in the scene, and the size. */
  sightings = new Float32Array(0);
  /** How many of the frame's share of the crowd are on the ground. */
  total = 0;
  /** The least size for each level of mesh. */
  fine = Infinity;
  coarse = Infinity;
  /** For the frustum's four sides: x and y of the normal, the offset for a body, and that for its shadow too. */
  private readonly sides = new Float64Array(16);
  private readonly budgets = { fine: new Budget(), coarse: new Budget() };

  /** `shadow` runs from somebody's feet to the tip of theirs. */
  take(
    frame: Frame,
    motion: CrowdMotion,
    shadow: readonly number[],
    figures: readonly (Figure | null)[],
  ): void {
    const people = motion.looks.length;
    if (this.people.length !== people) {
      [this.people, this.places] = [new Int32Array(people), new Uint8Array(people)];
      this.sightings = new Float32Array(3 * people);
    }
    for (let i = 0; i < 16; i += 4) {
      const [x, y, z, constant] = frame.culler.planes.subarray(i);
      const body = z * MIDDLE + constant + RADIUS;
      const ground = constant + RADIUS + Math.max(0, x * shadow[0] + y * shadow[1]);
      this.sides.set([x, y, body, Math.max(body, ground)], i);
    }
    this.list(frame, motion);
    this.weigh(frame, motion.looks, figures.map(costsOf));
    this.coarse = this.budgets.coarse.leastWithin(BUDGETS.coarse * frame.detail);
    this.fine = Math.max(this.coarse, this.budgets.fine.leastWithin(BUDGETS.fine * frame.detail));
  }

  private list({ culler, content, share: part }: Frame, motion: CrowdMotion): void {
    const { shown, looks, share } = motion;
    this.count = this.total = 0;
    if (!shown) return;
    const { people, places, sightings, sides } = this;
    const { positions } = shown;
    const from = motion.from.places;
    const to = motion.to.places;
    const east = shown.origin[0] - content.stage.origin[0];
    const north = shown.origin[1] - content.stage.origin[1];
    const { perspective, focalLength } = culler;
    const { x: eyeX, y: eyeY } = culler.eye;
    const rise = (culler.eye.z - MIDDLE) ** 2 + 0.01;
    const reach = culler.reach + RADIUS;
    const keepsAll = content.settings.frozen || !content.settings.techniques.frustum;
    let count = 0;
    let total = 0;
    for (let person = 0; person < looks.length; person++) {
      const at = 2 * person;
      if (Number.isNaN(positions[at])) continue;
      if (part.of === 1 || person % part.of === part.index) total++;
      const x = east + from[at] + (to[at] - from[at]) * share;
      const y = north + from[at + 1] + (to[at + 1] - from[at + 1]) * share;
      const a = sides[0] * x + sides[1] * y;
      const b = sides[4] * x + sides[5] * y;
      const c = sides[8] * x + sides[9] * y;
      const d = sides[12] * x + sides[13] * y;
      // Summed without branches, which a crowd in no order would mispredict.
      const near = +(a >= -sides[3]) + +(b >= -sides[7]) + +(c >= -sides[11]) + +(d >= -sides[15]) === 4;
      if (!near && !keepsAll) continue;
      const inside = a >= -sides[2] && b >= -sides[6] && c >= -sides[10] && d >= -sides[14];
      const metres = Math.sqrt((x - eyeX) * (x - eyeX) + (y - eyeY) * (y - eyeY) + rise);
      if (metres > reach && !content.settings.frozen) continue;
      people[count] = person;
      places[count] = !near || metres > reach ? PLACE.outside : inside ? PLACE.inside : PLACE.beside;
      sightings[3 * count] = x;
      sightings[3 * count + 1] = y;
      // Stature spreads the changes of level out, so that they make no ring round the camera.
      sightings[3 * count + 2] =
        (perspective ? focalLength / metres : focalLength) * statureOf(looks[person]);
      count++;
    }
    this.count = count;
    this.total = total;
  }

  private weigh({ content }: Frame, looks: Uint16Array, costs: number[][]): void {
    const { people, places, sightings, count } = this;
    const { peopleLevels, impostors } = content.settings.techniques;
    const { fine, coarse } = this.budgets;
    const least = !peopleLevels ? 0.5 : impostors ? SIZES.coarse : SIZES.impostor;
    coarse.begin(least);
    fine.begin(peopleLevels ? SIZES.fine : least);
    for (let i = 0; i < count; i++) {
      const size = sightings[3 * i + 2];
      if (size <= least || places[i] !== PLACE.inside) continue;
      const cost = costs[figureOf(looks[people[i]])];
      fine.ask(size, cost[0]);
      coarse.ask(size, cost[1]);
    }
  }
}
