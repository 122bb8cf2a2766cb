// Where an eye may be: storeys of air, each divided by quadtrees whose cells are smallest near the buildings.
import { indexBoxes, type BoxSearch } from '../geometry/box-index.ts';
import { clipSegment } from '../geometry/clip-segment.ts';
import { boundsOf, polygonContains } from '../geometry/measure.ts';
import { distanceToRing } from '../geometry/ring-distance.ts';
import { ringsOf, sidesOf, solid, type Bounds, type Point, type Polygon } from '../geometry/shapes.ts';
import type { OccludingCity } from './city.ts';

/** A square of air, in metres from the origin. It reaches down to the ceiling below. */
export interface ViewCell {
  minX: number;
  minY: number;
  size: number;
  ceiling: number;
}

/** Metres. From higher up, buildings hide too little to be worth the work. */
const CEILINGS = [2.5, 5, 9, 14, 20, 28, 40, 55, 75, 100, 140, 200];

export const EYE_HEIGHTS = { street: CEILINGS[0], highest: CEILINGS[CEILINGS.length - 1] };

/** Metres. The smallest are too many to keep, and are only surveyed for the eye that is in them. */
const LARGEST = 16;
const SMALLEST_KEPT = 4;
const SMALLEST = 1;

/** Metres from the origin. Within this, every cell has a key of its own. */
const EXTENT = 2 ** 18;

export const keyOfCell = ({ minX, minY, size, ceiling }: ViewCell): number =>
  (((minX + EXTENT) * 2 * EXTENT + minY + EXTENT) * 32 + size) * 16 + CEILINGS.indexOf(ceiling);

/** The smallest cell inside `cell` that holds a point. Its occluders shrink least, so they hide most. */
export const finestCell = ({ ceiling }: ViewCell, x: number, y: number): ViewCell =>
  cellRound(x, y, SMALLEST, ceiling);

const cellRound = (x: number, y: number, size: number, ceiling: number): ViewCell => ({
  minX: size * Math.floor(x / size),
  minY: size * Math.floor(y / size),
  size,
  ceiling,
});

/** A cell is split while a wall is nearer to it than this many times its size. */
const ELBOW_ROOM = 1;

/** Metres by which what is drawn may stand out from the core: mouldings on the walls, and eaves. */
const SKIN = { wall: 0.2, roof: 1.5 };

/** Metres by which an overhanging roof may hang below the top of its wall. */
const EAVES_DROP = 0.8;

interface Body {
  polygon: Polygon;
  bottom: number;
  eaves: number;
  top: number;
}

export class ViewCells {
  private readonly boundary: Polygon;
  private readonly bodies: Body[];
  private readonly bodiesNear: BoxSearch;

  constructor({ occluders, boundary, origin: [east, north] }: OccludingCity) {
    const moved = (ring: Point[]): Point[] => ring.map(([x, y]) => [x - east, y - north]);
    this.boundary = solid(moved(boundary));
    this.bodies = occluders.flatMap(({ cores, top }) =>
      cores.flatMap(({ plan, bottom, top: eaves }) =>
        plan.map(({ outline, holes }) => ({
          polygon: { outline: moved(outline), holes: holes.map(moved) },
          bottom,
          eaves,
          top: Math.max(top, eaves),
        })),
      ),
    );
    this.bodiesNear = indexBoxes(this.bodies.length, (i) => boundsOf(this.bodies[i].polygon.outline));
  }

  /**
   * Null where nothing can be taken as hidden: underground, high up, or so near a building that a camera whose
   * near plane reaches `reach` metres from the eye could look into it, and out through its far side.
   */
  at(x: number, y: number, z: number, reach: number): ViewCell | null {
    const ceiling = CEILINGS.find((height) => z <= height);
    if (z < 0 || ceiling === undefined || Math.abs(x) + Math.abs(y) > EXTENT / 2) return null;
    if (this.touches(x, y, z, reach)) return null;
    for (let size = LARGEST; ; size /= 2) {
      const cell = cellRound(x, y, size, ceiling);
      if (!this.isSplit(cell)) return cell;
    }
  }

  /** Every cell of the site in which somebody could stand, roughly by distance from a point. */
  *inStreets(x: number, y: number): Generator<ViewCell> {
    const [minX, minY, maxX, maxY] = boundsOf(this.boundary.outline).map((side) =>
      Math.floor(side / LARGEST),
    );
    const column = Math.min(maxX, Math.max(minX, Math.floor(x / LARGEST)));
    const row = Math.min(maxY, Math.max(minY, Math.floor(y / LARGEST)));
    const rings = Math.max(column - minX, maxX - column, row - minY, maxY - row);
    for (let ring = 0; ring <= rings; ring++) {
      for (let j = Math.max(minY, row - ring); j <= Math.min(maxY, row + ring); j++) {
        const step = Math.abs(j - row) === ring ? 1 : 2 * ring;
        for (let i = column - ring; i <= column + ring; i += step) {
          if (i < minX || i > maxX) continue;
          yield* this.leaves({ minX: i * LARGEST, minY: j * LARGEST, size: LARGEST, ceiling: CEILINGS[0] });
        }
      }
    }
  }

  private *leaves(cell: ViewCell): Generator<ViewCell> {
    const size = cell.size / 2;
    if (!this.hasStreet(cell)) return;
    if (!this.isSplit(cell)) return yield cell;
    for (let i = 0; i < 4; i++) {
      yield* this.leaves({
        ...cell,
        minX: cell.minX + (i & 1) * size,
        minY: cell.minY + (i >> 1) * size,
        size,
      });
    }
  }

  private isSplit({ minX, minY, size, ceiling }: ViewCell): boolean {
    if (size <= SMALLEST_KEPT) return false;
    const room = ELBOW_ROOM * size;
    const box: Bounds = [minX - room, minY - room, minX + size + room, minY + size + room];
    // From well above it, a building hides little anyway.
    return this.near(box).some(({ polygon, top }) => 3 * top > ceiling && crosses(polygon, box));
  }

  private hasStreet({ minX, minY, size }: ViewCell): boolean {
    const box: Bounds = [minX, minY, minX + size, minY + size];
    if (!polygonContains(this.boundary, minX, minY) && !crosses(this.boundary, box)) return false;
    return !this.near(box).some(
      ({ polygon, bottom, top }) =>
        bottom <= 0 && top >= CEILINGS[0] && polygonContains(polygon, minX, minY) && !crosses(polygon, box),
    );
  }

  private touches(x: number, y: number, z: number, reach: number): boolean {
    const most = reach + SKIN.roof;
    return this.near([x - most, y - most, x + most, y + most]).some(({ polygon, bottom, eaves, top }) => {
      if (z + reach + SKIN.wall < bottom || z - reach > top) return false;
      const room = reach + (z + reach + EAVES_DROP > eaves ? SKIN.roof : SKIN.wall);
      return polygonContains(polygon, x, y) || ringsOf(polygon).some((r) => distanceToRing(r, [x, y]) < room);
    });
  }

  private near(box: Bounds): Body[] {
    return this.bodiesNear(...box).map((i) => this.bodies[i]);
  }
}

const crosses = (polygon: Polygon, box: Bounds): boolean =>
  ringsOf(polygon).some((ring) => sidesOf(ring).some(([a, b]) => clipSegment(a, b, box) !== null));
