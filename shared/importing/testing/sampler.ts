// One shape of each kind that a DXF may draw a building with, and its area.
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { entity, type Groups } from './plans.ts';

const B = 'BUILDING';
const xy = (points: Point[], code = 10) => points.flatMap(([x, y]) => [code, x, code + 10, y]);
const corners = (points: Point[]) => points.flatMap((point, i) => xy([point], 10 + i));
const edge = (from: Point, to: Point) => [72, 1, ...corners([from, to])];

export const loop = (points: Point[], flags = 2) => [
  92,
  flags,
  72,
  0,
  73,
  1,
  93,
  points.length,
  ...xy(points),
  97,
  0,
];

/** The seed point at the end is no corner. */
export const hatch = (loops: Groups[], style = 0) =>
  entity(
    'HATCH',
    B,
    10,
    0,
    20,
    0,
    2,
    'SOLID',
    91,
    loops.length,
    ...loops.flat(),
    75,
    style,
    98,
    1,
    10,
    99,
    20,
    99,
  );

const edges = (...all: Groups[]) => hatch([[92, 1, 93, all.length, ...all.flat(), 97, 0]]);

const SQUARE_ROUND: Point[] = [
  [10, 0],
  [10, 10],
  [0, 10],
  [-10, 10],
  [-10, 0],
  [-10, -10],
  [0, -10],
  [10, -10],
  [10, 0],
];
const KNOTS = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4].flatMap((knot) => [40, knot]);
const weightOf = (i: number) => (i % 2 ? Math.SQRT1_2 : 1);
const ROUND = Array.from({ length: 12 }, (_, i): Point => [
  10 * Math.cos((i * Math.PI) / 6),
  10 * Math.sin((i * Math.PI) / 6),
]);
const DISC = 100 * Math.PI;
const vertex = (...groups: Groups) => entity('VERTEX', B, ...groups);

export const SAMPLER: [name: string, entities: Groups[], area: number][] = [
  [
    'a turned ellipse',
    [entity('ELLIPSE', B, 10, 5, 20, 5, 11, 6, 21, 8, 40, 0.5, 41, 0, 42, 6.283185307)],
    DISC / 2,
  ],
  [
    'half an ellipse and a line',
    [
      entity('ELLIPSE', B, 10, 0, 20, 0, 11, 10, 21, 0, 40, 0.5, 41, 0, 42, Math.PI),
      entity(
        'LINE',
        B,
        ...corners([
          [-10, 0],
          [10, 0],
        ]),
      ),
    ],
    DISC / 4,
  ],
  [
    'a rational spline',
    [
      entity(
        'SPLINE',
        B,
        70,
        4,
        71,
        2,
        ...KNOTS,
        ...SQUARE_ROUND.flatMap((point, i) => [...xy([point]), 41, weightOf(i)]),
      ),
    ],
    DISC,
  ],
  ['a closed spline of fit points', [entity('SPLINE', B, 70, 1, 71, 3, ...xy(ROUND, 11))], DISC],
  [
    'a solid',
    [
      entity(
        'SOLID',
        B,
        ...corners([
          [0, 0],
          [20, 0],
          [0, 10],
          [20, 10],
        ]),
      ),
    ],
    200,
  ],
  [
    'two solids of three corners',
    [
      entity(
        'SOLID',
        B,
        ...corners([
          [0, 0],
          [20, 0],
          [0, 10],
        ]),
      ),
      entity(
        'SOLID',
        B,
        ...corners([
          [20, 10],
          [20, 0],
          [0, 10],
          [0, 10],
        ]),
      ),
    ],
    200,
  ],
  [
    'a concave flat face',
    [
      entity(
        '3DFACE',
        B,
        ...corners([
          [0, 0],
          [10, 5],
          [20, 0],
          [10, 20],
        ]),
      ),
    ],
    150,
  ],
  [
    'a flat polyface mesh',
    [
      entity('POLYLINE', B, 70, 64),
      ...rectangle(0, 0, 20, 10).map((point) => vertex(...xy([point]), 70, 192)),
      vertex(10, 0, 20, 0, 70, 128, 71, 1, 72, -2, 73, 3, 74, 4),
      [0, 'SEQEND'],
    ],
    200,
  ],
  [
    'a flat mesh',
    [
      entity(
        'MESH',
        B,
        92,
        4,
        ...xy(rectangle(0, 0, 20, 10)),
        93,
        5,
        ...[4, 0, 1, 2, 3].flatMap((number) => [90, number]),
        94,
        1,
        90,
        0,
        90,
        1,
      ),
    ],
    200,
  ],
  [
    'a hatch with a bulge',
    [hatch([[92, 2, 72, 1, 73, 1, 93, 2, 10, -10, 20, 0, 42, 1, 10, 10, 20, 0, 42, 0]])],
    DISC / 2,
  ],
  [
    'a hatch with an edge written backwards',
    [edges(edge([20, 0], [0, 0]), edge([20, 0], [20, 10]), edge([0, 10], [20, 10]), edge([0, 10], [0, 0]))],
    200,
  ],
  [
    'a hatch with a clockwise arc',
    [
      edges(
        edge([0, 0], [0, 10]),
        [72, 2, 10, 0, 20, 0, 40, 10, 50, 270, 51, 360, 73, 0],
        edge([10, 0], [0, 0]),
      ),
    ],
    DISC / 4,
  ],
  [
    'a hatch with an elliptic arc, by true angles',
    [edges(edge([0, 0], [20, 0]), [72, 3, 10, 0, 20, 0, 11, 20, 21, 0, 40, 0.5, 50, 0, 51, 45, 73, 1])],
    100 * Math.atan(2),
  ],
  [
    'a hatch with a spline edge',
    [
      edges([
        72,
        4,
        94,
        2,
        73,
        1,
        74,
        0,
        95,
        12,
        96,
        9,
        ...KNOTS,
        ...SQUARE_ROUND.flatMap((point, i) => [...xy([point]), 42, weightOf(i)]),
        97,
        0,
      ]),
    ],
    DISC,
  ],
  ['a hatch round a label', [hatch([loop(rectangle(0, 0, 20, 10)), loop(rectangle(5, 4, 9, 6), 10)])], 200],
  [
    'a hatch that ignores islands',
    [hatch([loop(rectangle(0, 0, 20, 10)), loop(rectangle(5, 4, 9, 6))], 2)],
    200,
  ],
];
