// Street patterns: each lays streets over a site and returns the blocks between them.
import { closedLine } from '../../geometry/lines.ts';
import { band, grow, subtract } from '../../geometry/regions.ts';
import { rectangle, solid, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import { cutBlocks } from './blocks.ts';
import { diceFor } from './dice.ts';
import type { FootprintOptions } from './footprint-options.ts';
import { streetName } from './names.ts';
import { crooked, type Street } from './streets.ts';
import { between, frameAt, heading } from './vectors.ts';

export interface StreetPlan {
  /** Anticlockwise, within the rectangle from [0, 0] to the site's width and depth. */
  boundary: Ring;
  streets: Street[];
  blocks: Ring[];
}

/** Metres: the strip along the boundary that the exits take. */
export const EXIT_DEPTH = 2;

/** A road runs round the whole site, so that every house has a street. This is its width, exits included. */
const verge = ({ streetWidth }: FootprintOptions): number => Math.min(streetWidth, 10) + EXIT_DEPTH;

const ringRoad = (boundary: Ring, options: FootprintOptions): Street => ({
  name: 'Ring Road',
  line: closedLine(boundary),
  width: 2 * verge(options),
});

/** Equal blocks, stretched a little to fill the site. From three by three, the middle one is a square. */
function grid(options: FootprintOptions): StreetPlan {
  const { width, depth, blockSize, streetWidth } = options;
  const spans = (metres: number): [number, number][] => {
    const room = metres - 2 * verge(options) + streetWidth;
    const count = Math.max(1, Math.round(room / (blockSize + streetWidth)));
    const start = (i: number): number => verge(options) + (room * i) / count;
    return Array.from({ length: count }, (_, i) => [start(i), start(i + 1) - streetWidth]);
  };
  const [columns, rows] = [spans(width), spans(depth)];
  const middles = (between: [number, number][]): number[] =>
    between.slice(1).map(([start]) => start - streetWidth / 2);
  // prettier-ignore
  const lines = [
    ...middles(columns).map((x): Point[] => [[x, 0], [x, depth]]),
    ...middles(rows).map((y): Point[] => [[0, y], [width, y]]),
  ];
  const hasSquare = columns.length >= 3 && rows.length >= 3;
  const blocks = rows.flatMap(([south, north], row) =>
    columns
      .filter((_, column) => !(hasSquare && row === rows.length >> 1 && column === columns.length >> 1))
      .map(([west, east]) => rectangle(west, south, east, north).map(toMillimetres)),
  );
  const boundary = rectangle(0, 0, width, depth).map(toMillimetres);
  const streets = lines.map((line, i) => ({ name: streetName(i, streetWidth), line, width: streetWidth }));
  return { boundary, blocks, streets: [ringRoad(boundary, options), ...streets] };
}

const ROADS = ['East Road', 'North Road', 'West Road', 'South Road'];
const SIDES = 16;

/** Crooked roads run from a market square to the edge, and lanes cut up the quarters between them. */
function oldTown(options: FootprintOptions): StreetPlan {
  const { seed, width, depth, blockSize, streetWidth } = options;
  const dice = diceFor(seed, 'layout');
  // Between an ellipse and the rectangle round it.
  const swollen = (share: number): number => Math.sign(share) * Math.sqrt(Math.abs(share));
  const boundary = Array.from({ length: SIDES }, (_, i) => {
    const isAxis = i % (SIDES / 4) === 0;
    const [x, y] = heading((360 / SIDES) * (i + (isAxis ? 0 : dice.between(-0.25, 0.25))));
    const [east, north] = isAxis ? [x, y] : between([x, y], [swollen(x), swollen(y)], dice.between(0.3, 0.8));
    return toMillimetres([(width / 2) * (1 + east), (depth / 2) * (1 + north)]);
  });

  const centre: Point = [width * dice.between(0.44, 0.56), depth * dice.between(0.44, 0.56)];
  const half = Math.min(blockSize * 0.45, width / 10, depth / 10);
  const market = frameAt(centre, heading(dice.between(-20, 20))).box(-1.3 * half, -half, 1.3 * half, half);
  const roads = ROADS.map((name, i): Street => {
    const side = ((i * SIDES) / 4 + (dice.chance(0.5) ? SIDES - 1 : 0)) % SIDES;
    const end = between(boundary[side], boundary[(side + 1) % SIDES], dice.between(0.3, 0.7));
    return { name, line: crooked(centre, end, dice), width: 1.5 * streetWidth };
  });

  const land = subtract(grow([solid(boundary)], -verge(options)), [
    solid(market),
    ...roads.flatMap((road) => band(road.line, road.width)),
  ]);
  const area = blockSize * blockSize;
  const { blocks, lanes } = cutBlocks(
    land,
    { largestBlock: [1.3 * area, 1.8 * area], laneWidth: () => streetWidth },
    diceFor(seed, 'blocks'),
  );
  const square = { name: 'Market Square', line: closedLine(market), width: 0 };
  return { boundary, blocks, streets: [ringRoad(boundary, options), square, ...roads, ...lanes] };
}

export const PATTERNS: Record<FootprintOptions['pattern'], (options: FootprintOptions) => StreetPlan> = {
  grid,
  'old-town': oldTown,
};
