// Plans are drawn as the floor that people may use. Whatever is left between the pieces is wall.
import { boundsOf } from '../../geometry/measure.ts';
import { subtract, union } from '../../geometry/regions.ts';
import { rectangle, solid, type Point, type Ring } from '../../geometry/shapes.ts';
import { toThousandths } from '../../maths/numbers.ts';
import type { ProjectInput } from '../../project/project.ts';
import type { SiteInput } from '../../project/site.ts';

export type ScenarioInput = NonNullable<ProjectInput['scenarios']>[number];

/** Metres: the thickness of a wall, and so the depth of a door. */
export const WALL = 0.2;

/** Seconds. No test needs nearly as long, and one that jams ends soon. */
export const LIMIT_SECONDS = 1500;

/** IMO's men aged 30 to 50, m/s. */
export const IMO_SPEED = { min: 0.97, max: 1.62 };

export const point = (x: number, y: number): Point => [toThousandths(x), toThousandths(y)];

/** A rectangle, from any two opposite corners. */
export const box = (x1: number, y1: number, x2: number, y2: number): Ring =>
  rectangle(...boundsOf([point(x1, y1), point(x2, y2)]));

/** A line that is passed from left to right by walking east. */
export const acrossEastward = (x: number, south: number, north: number): [Point, Point] => [
  point(x, south),
  point(x, north),
];

export const segment = (x1: number, y1: number, x2: number, y2: number): [Point, Point] => [
  point(x1, y1),
  point(x2, y2),
];

export function walledIn(floors: Ring[]): Pick<SiteInput, 'boundary' | 'obstacles'> {
  const floor = union(floors.map(solid));
  const [minX, minY, maxX, maxY] = boundsOf(floors.flat());
  const boundary =
    floor.length === 1 ? floor[0].outline : box(minX - WALL, minY - WALL, maxX + WALL, maxY + WALL);
  const obstacles = subtract([solid(boundary)], floor).map((mass, i) => ({ id: `walls-${i + 1}`, ...mass }));
  return { boundary, obstacles };
}

interface Doorway {
  floors: Ring[];
  gate: { id: string; line: Point[] };
  exit: { id: string; area: Ring };
}

/** A door in an outer wall. Its exit lies a metre beyond, so that nobody vanishes in the doorway. */
export function doorway(id: string, [x, y]: Point, facing: 'north' | 'south' | 'east', width = 1): Doorway {
  const at = (out: number, aside: number): Point =>
    facing === 'east' ? point(x + out, y + aside) : point(x + aside, y + (facing === 'north' ? out : -out));
  const stretch = (from: number, to: number, half: number): Ring => box(...at(from, -half), ...at(to, half));
  const half = width / 2;
  return {
    floors: [stretch(0, WALL, half), stretch(WALL, WALL + 2, half + 1)],
    gate: { id: `${id}-door`, line: [at(WALL / 2, -half), at(WALL / 2, half)] },
    exit: { id, area: stretch(WALL + 1, WALL + 2, half + 1) },
  };
}

export const withDoorways = (floors: Ring[], doorways: Doorway[]): SiteInput => ({
  ...walledIn([...floors, ...doorways.flatMap((door) => door.floors)]),
  gates: doorways.map(({ gate }) => gate),
  exits: doorways.map(({ exit }) => exit),
});

/** 8 × 5 m, with a 1 m door in the middle of its east wall. */
export const smallRoom = (): SiteInput => withDoorways([box(0, 0, 8, 5)], [doorway('out', [8, 2.5], 'east')]);
