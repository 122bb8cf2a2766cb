import type { Point } from '../../geometry/shapes.ts';
import type { SiteInput } from '../../project/site.ts';
import type { BuildingPlan } from './houses.ts';
import { called } from './names.ts';
import { octagon, type Frame } from './vectors.ts';

/** Needs 104 × 68 m of open ground round the frame's origin. */
export function furnishMarket(frame: Frame): Required<Pick<SiteInput, 'buildings' | 'obstacles'>> {
  const stalls = Array.from({ length: 10 }, (_, i) => {
    const [x, y] = [-38 + (i % 5) * 6, -20 + Math.floor(i / 5) * 9];
    return { ...called(`Market Stall ${i + 1}`), outline: frame.box(x, y, x + 3.5, y + 2.5), height: 2.4 };
  });
  const fountain = frame.at(2, -10);
  return {
    buildings: [church(frame), townHall(frame)],
    obstacles: [
      {
        ...called('Fountain'),
        outline: octagon(fountain, 4.5),
        holes: [octagon(fountain, 3.8)],
        height: 0.9,
      },
      { ...called('Fountain Column'), outline: octagon(fountain, 0.8), height: 5 },
      ...stalls,
    ],
  };
}

function church(frame: Frame): BuildingPlan {
  // Each plan is drawn south of the axis from west to east, and mirrored.
  const mirrored = (xs: number[], ys: number[]): Point[] => [
    ...xs.map((x, i) => frame.at(x, 15 - ys[i])),
    ...xs.map((x, i) => frame.at(x, 15 + ys[i])).toReversed(),
  ];
  const belfry = frame.at(-41, 15);
  return {
    ...called('Market Church'),
    outline: mirrored([-46, -36, -36, -11, -11, -2, -2, 6, 10], [5, 5, 10, 10, 13, 13, 5, 5, 2]),
    height: 13,
    rules: 'builtin:church',
    parts: [
      {
        name: 'Nave',
        outline: mirrored([-36, -11, -11, -2, -2, 6, 10], [5, 5, 13, 13, 5, 5, 2]),
        height: 24,
      },
      { name: 'Tower', outline: frame.box(-46, 10, -36, 20), height: 42 },
      { name: 'Belfry', outline: octagon(belfry, 4.2), minHeight: 42, height: 52 },
      { name: 'Lantern', outline: octagon(belfry, 2), minHeight: 52, height: 59 },
    ],
    entrances: [
      { at: frame.at(-46, 15), width: 2.4 },
      { at: frame.at(-22, 5), width: 1.8 },
    ],
    occupants: 180,
  };
}

const townHall = (frame: Frame): BuildingPlan => ({
  ...called('Town Hall'),
  outline: frame.box(21, -4, 46, 27),
  holes: [frame.box(28, 5, 39, 20)],
  levels: 4,
  height: 18,
  rules: 'builtin:palazzo',
  parts: [{ name: 'Clock Tower', outline: frame.box(30, -4, 37, 3), height: 33 }],
  passages: [{ line: [frame.at(20, 12.5), frame.at(29, 12.5)], width: 4 }],
  entrances: [{ at: frame.at(33.5, -4), width: 2.4 }],
  occupants: 120,
});
