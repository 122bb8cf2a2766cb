import { rectangle } from '../../geometry/shapes.ts';
import { projectOf } from './projects.ts';

/**
 * A square with a narrow way out to the south and a wide one farther north, beside so many blocks that routes
 * are drafted. Someone who waits beyond the blocks makes them reach that far.
 */
export const amongBlocks = (crowd) =>
  projectOf(
    {
      boundary: rectangle(0, -6, 400, 300),
      obstacles: [
        { id: 'fence', outline: rectangle(1.2, -3, 400, -2) },
        ...Array.from({ length: 80 }, (_, i) => {
          const [x, y] = [50 + 35 * (i % 10), 10 + 35 * Math.floor(i / 10)];
          return { id: `block-${i}`, outline: rectangle(x, y, x + 20, y + 20) };
        }),
      ],
      exits: [
        { id: 'near', area: rectangle(0, -6, 2, -5) },
        { id: 'far', area: rectangle(0, 60, 20, 61) },
      ],
    },
    {
      crowds: [
        { id: 'all', ...crowd },
        { id: 'late', positions: [[395, 295]], delay: 1000 },
      ],
    },
  );
