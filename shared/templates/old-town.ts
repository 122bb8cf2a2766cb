import { rectangle } from '../geometry/shapes.ts';
import { completeProject, FORMAT, type Project } from '../project/project.ts';

export function oldTown(): Project {
  const buildings = Array.from({ length: 36 }, (_, i) => {
    const [x, y] = [10 + (i % 6) * 40, 10 + Math.floor(i / 6) * 40];
    return { id: `house-${i + 1}`, outline: rectangle(x, y, x + 30, y + 30), height: 9 + (i % 5) * 2 };
  });
  return completeProject({
    format: FORMAT,
    name: 'Old town',
    site: {
      boundary: rectangle(0, 0, 250, 250),
      buildings,
      exits: [
        { id: 'west', name: 'West Gate', area: rectangle(0, 120, 3, 130) },
        { id: 'east', name: 'East Gate', area: rectangle(247, 120, 250, 130) },
      ],
    },
    scenarios: [{ id: 'base', crowds: [{ id: 'streets', count: 5000, area: rectangle(0, 0, 250, 250) }] }],
  });
}
