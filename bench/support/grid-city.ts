import { rectangle, type Bounds } from '../../shared/geometry/shapes.ts';
import { completeProject, type Project } from '../../shared/project/project.ts';

const BLOCK = 40;
const STREET = 12;

/** Blocks of 40 m with 12 m streets between and round them. The four corner squares are the exits. */
interface GridCity {
  side: number;
  blocks: Bounds[];
  exits: Bounds[];
}

export function gridCity(blocksPerSide: number): GridCity {
  const side = blocksPerSide * (BLOCK + STREET) + STREET;
  const squaresAt = (starts: number[], size: number): Bounds[] =>
    starts.flatMap((y) => starts.map((x): Bounds => [x, y, x + size, y + size]));
  const starts = Array.from({ length: blocksPerSide }, (_, i) => STREET + i * (BLOCK + STREET));
  return { side, blocks: squaresAt(starts, BLOCK), exits: squaresAt([0, side - STREET], STREET) };
}

/** The city with people spread evenly over its streets. */
export function gridCityProject({ side, blocks, exits }: GridCity, people: number): Project {
  const boundary = rectangle(0, 0, side, side);
  return completeProject({
    format: 1,
    name: 'Grid city',
    site: {
      boundary,
      buildings: blocks.map((block, i) => ({ id: `block-${i + 1}`, outline: rectangle(...block) })),
      exits: exits.map((exit, i) => ({ id: `corner-${i + 1}`, area: rectangle(...exit) })),
    },
    scenarios: [{ id: 'base', crowds: [{ id: 'everybody', count: people, area: boundary }] }],
  });
}
