// Scenes in which crowd models are known to lock up for good.
import { rectangle } from '../../geometry/shapes.ts';
import { wallWithOpening, type Scene } from './experiment.ts';

const NORTH = rectangle(-5, 9, 5, 10);
const SOUTH = rectangle(-5, -10, 5, -9);

/** Two halls with a passage between them, and a crowd in one or both that must reach the other. */
function halls(id: string, width: number, depth: number, southward: number, northward: number): Scene {
  const end = depth / 2;
  const moved = (ring: typeof NORTH, by: number): typeof NORTH => ring.map(([x, y]) => [x, y + by]);
  return {
    id,
    site: {
      boundary: rectangle(-5, -10 - end, 5, 10 + end),
      obstacles: wallWithOpening('wall', end, depth, width),
      exits: [
        { id: 'north', area: moved(NORTH, end) },
        { id: 'south', area: moved(SOUTH, -end) },
      ],
    },
    scenario: {
      crowds: [
        { id: 'southward', count: southward, area: rectangle(-5, end + 3, 5, end + 8.5), exits: ['south'] },
        { id: 'northward', count: northward, area: rectangle(-5, -end - 8.5, 5, -end - 3), exits: ['north'] },
      ],
    },
  };
}

export const JAMS = [
  halls('100 through a 0.8 m door', 0.8, 0.2, 100, 0),
  halls('100 against 100 in a 2 m corridor', 2, 10, 100, 100),
  halls('50 against 50 in a 1 m door', 1, 0.2, 50, 50),
  halls('20 against 20 in a 0.6 m door', 0.6, 0.2, 20, 20),
];
