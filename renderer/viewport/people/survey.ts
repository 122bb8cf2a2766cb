import { figureOf } from '../../../shared/figures/casting.ts';
import type { Figure } from '../../../shared/figures/figure.ts';
import { STATURES, statureOf } from '../../../shared/figures/wardrobe.ts';
import { PERSON } from '../../../shared/visibility/occlusion.ts';
import type { Frame } from '../frame/part.ts';
import type { Techniques } from '../frame/settings.ts';
import type { CrowdCells } from './cells.ts';
import { Budget, BUDGETS, LeastFigure, SIZES } from './levels.ts';
import type { CrowdMotion } from './motion.ts';
import type { Orders } from './orders.ts';

/** Metres up to the middle of the ball that holds a person, and its radius. */
const MIDDLE = PERSON.height / 2;
const RADIUS = 1.35;

/** What a figure's meshes are taken to cost. A fixed guess for built-in ones, which may not be made yet. */
const costsOf = (figure: Figure | null): number[] =>
  figure?.paint ? figure.meshes.map(({ indices }) => indices.length / 3) : [2400, 540];

/** Where somebody stands against the frustum. Beside it, they may still cast a shadow in. */
export const PLACE = { inside: 0, beside: 1, outside: 2 } as const;

function headsIn({ index, of }: Frame['share'], { people, count }: CrowdCells): number {
  if (of === 1) return count;
  let heads = 0;
  for (let i = 0; i < count; i++) if (people[i] % of === index) heads++;
  return heads;
}

/** The size from which a budget may give somebody a mesh. */
const leastMeshOf = ({ peopleLevels, impostors }: Techniques): number =>
  !peopleLevels ? 0.5 : impostors ? SIZES.coarse : SIZES.impostor;

/**
 * Who may show in one frame, where, and how large. A square that is out of view, or all dots, is settled without a
 * look at its people. It knows nothing of occlusion, which must not change a level.
 */
export class Survey {
  /** The squares whose people are all dots in view, and how many they are. The lists leave those people out. */
  squares = new Int32Array(0);
  squareCount = 0;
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
  readonly leastFigure = new LeastFigure();
  /** From the snapshot's origin to the scene's. */
  readonly offset = new Float64Array(2);
  /** For the frustum's four sides: x and y of the normal, the offset for a body, and that for its shadow too. */
  private readonly sides = new Float64Array(16);
  private readonly budgets = { fine: new Budget(), coarse: new Budget() };

  take(
    frame: Frame,
    { shadow, tinting }: Pick<Orders, 'shadow' | 'tinting'>,
    motion: CrowdMotion,
    cells: CrowdCells,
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
    const { origin } = frame.content.stage;
    this.offset.set((motion.shown?.origin ?? origin).map((metres, axis) => metres - origin[axis]));
    this.leastFigure.set(frame, tinting);
    this.count = this.squareCount = 0;
    if (this.squares.length < cells.starts.length) this.squares = new Int32Array(cells.starts.length);
    this.total = headsIn(frame.share, cells);
    this.sift(frame, motion, cells);
    this.weigh(frame, motion.looks, figures.map(costsOf));
    this.coarse = this.budgets.coarse.leastWithin(BUDGETS.coarse * frame.detail);
    this.fine = Math.max(this.coarse, this.budgets.fine.leastWithin(BUDGETS.fine * frame.detail));
  }

  private sift(frame: Frame, motion: CrowdMotion, cells: CrowdCells): void {
    const { culler, content, share: part } = frame;
    const { starts, columns, rows, side } = cells;
    const { sides, squares, leastFigure, offset } = this;
    const { perspective, focalLength, eye } = culler;
    const { frozen, techniques } = content.settings;
    const keepsAll = frozen || !techniques.frustum;
    const inBulk = part.of === 1 && !frozen;
    const leastMesh = leastMeshOf(techniques);
    const radius = Math.SQRT2 * (side / 2 + cells.margin);
    const rise = (eye.z - MIDDLE) ** 2 + 0.01;
    for (let row = 0, cell = 0; row < rows; row++) {
      const y = offset[1] + cells.south + (row + 0.5) * side;
      for (let column = 0; column < columns; column++, cell++) {
        const start = starts[cell];
        const end = starts[cell + 1];
        if (start === end) continue;
        const x = offset[0] + cells.west + (column + 0.5) * side;
        let outside = false;
        let inside = true;
        for (let i = 0; i < 16; i += 4) {
          const along = sides[i] * x + sides[i + 1] * y;
          if (along + radius < -sides[i + 3]) outside = true;
          if (along - radius < -sides[i + 2]) inside = false;
        }
        if (outside && !keepsAll) continue;
        const across = Math.sqrt((x - eye.x) * (x - eye.x) + (y - eye.y) * (y - eye.y));
        const near = across > radius ? across - radius : 0;
        const nearest = Math.sqrt(near * near + rise);
        const farthest = Math.sqrt((across + radius) * (across + radius) + rise);
        const largest = STATURES.most * (perspective ? focalLength / nearest : focalLength);
        const smallest = STATURES.least * (perspective ? focalLength / farthest : focalLength);
        const areDots = largest <= leastMesh && largest <= leastFigure.at(smallest);
        if (inBulk && inside && areDots && farthest <= culler.reach) squares[this.squareCount++] = cell;
        else this.list(frame, motion, cells.people, start, end);
      }
    }
  }

  private list(
    { culler, content }: Frame,
    motion: CrowdMotion,
    sorted: Int32Array,
    start: number,
    end: number,
  ): void {
    const { looks, share } = motion;
    const { people, places, sightings, sides } = this;
    const from = motion.from.places;
    const to = motion.to.places;
    const east = this.offset[0];
    const north = this.offset[1];
    const { perspective, focalLength } = culler;
    const { x: eyeX, y: eyeY } = culler.eye;
    const rise = (culler.eye.z - MIDDLE) * (culler.eye.z - MIDDLE) + 0.01;
    const reach = culler.reach + RADIUS;
    const keepsAll = content.settings.frozen || !content.settings.techniques.frustum;
    let { count } = this;
    for (let i = start; i < end; i++) {
      const person = sorted[i];
      const at = 2 * person;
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
  }

  private weigh({ content }: Frame, looks: Uint16Array, costs: number[][]): void {
    const { people, places, sightings, count } = this;
    const { techniques } = content.settings;
    const { fine, coarse } = this.budgets;
    const least = leastMeshOf(techniques);
    coarse.begin(least);
    fine.begin(techniques.peopleLevels ? SIZES.fine : least);
    for (let i = 0; i < count; i++) {
      const size = sightings[3 * i + 2];
      if (size <= least || places[i] !== PLACE.inside) continue;
      const cost = costs[figureOf(looks[people[i]])];
      fine.ask(size, cost[0]);
      coarse.ask(size, cost[1]);
    }
  }
}
