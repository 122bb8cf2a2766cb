import type { Point } from '../../../shared/geometry/shapes.ts';

/** Lines of one colour. */
export interface Ink {
  colour: string;
  lines: readonly (readonly Point[])[];
  /** How strongly closed lines are filled, from 0 to 1. One inside another makes a hole. */
  fill?: number;
  /** Pixels. */
  width?: number;
  opacity?: number;
}

const isClosed = (line: readonly Point[]): boolean =>
  line.length > 3 && line[0].every((value, axis) => value === line[line.length - 1][axis]);

/** Points become pixels before the canvas sees them, as its own sums are too coarse for map coordinates. */
export function paint(
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
  inks: readonly Ink[],
  toPixel: (point: Point) => Point,
): void {
  for (const { colour, lines, fill = 0, width = 1, opacity = 1 } of inks) {
    const [closed, open] = [new Path2D(), new Path2D()];
    for (const line of lines.filter(({ length }) => length > 0)) {
      const path = isClosed(line) ? closed : open;
      path.moveTo(...toPixel(line[0]));
      for (const point of line) path.lineTo(...toPixel(point));
    }
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: colour,
      lineWidth: width,
      lineJoin: 'round',
      lineCap: 'round',
    });
    context.globalAlpha = fill * opacity;
    if (fill > 0) context.fill(closed, 'evenodd');
    context.globalAlpha = opacity;
    context.stroke(closed);
    context.stroke(open);
  }
}
