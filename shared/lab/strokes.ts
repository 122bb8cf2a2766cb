import type { Point } from '../geometry/shapes.ts';
import { BAND_COLOURS } from './palette.ts';
import type { Part } from './parts.ts';
import type { Picture } from './picture.ts';

interface Stroke {
  name: string;
  colour: string;
  lines: Point[][];
  /** From 0 to 1. */
  fill: number;
  /** Pixels. */
  width: number;
}

/** From the bottom up. The ground is always light, so that one set of colours suits any page. */
export function strokesOf(picture: Picture, shown: readonly Part[]): Stroke[] {
  const stroke = (name: string, colour: string, lines: Point[][], width: number, fill = 0): Stroke => ({
    name,
    colour,
    lines,
    width,
    fill,
  });
  const parts: Record<Part, Stroke[]> = {
    potential: picture.potential.map((lines, band) =>
      stroke(`potential-${band}`, BAND_COLOURS[band], lines, 0.7, 1),
    ),
    rectangles: [
      stroke('triangles', '#d9730d', picture.triangles, 0.5, 0.25),
      stroke('rectangles', '#46536a', picture.rectangles, 0.6),
    ],
    graph: [stroke('graph', '#c0266d', picture.graph, 0.8)],
    vectors: [stroke('vectors', '#10151d', picture.vectors, 0.9)],
  };
  return [
    stroke('ground', '#e9ecf1', picture.walls, 0.5, 1),
    ...Object.entries(parts).flatMap(([part, strokes]) =>
      shown.some((name) => name === part) ? strokes : [],
    ),
    stroke('targets', '#0f9d58', picture.targets, 1.5, 0.6),
    stroke('walls', '#707b8c', picture.walls, 1),
  ];
}
