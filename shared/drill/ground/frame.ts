import { boundsOf } from '../../geometry/measure.ts';
import type { Point, Polygon } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';

/** Converts between stored coordinates, which can be huge, and the drill's own, which start near zero. */
export class SiteFrame {
  readonly origin: Point;
  /** The site lies between (0, 0) and this. */
  readonly size: Point;

  constructor(site: Site) {
    const [minX, minY, maxX, maxY] = boundsOf(site.boundary);
    this.origin = [Math.floor(minX) - 1, Math.floor(minY) - 1];
    this.size = [maxX - this.origin[0] + 1, maxY - this.origin[1] + 1];
  }

  readonly local = ([x, y]: Point): Point => [x - this.origin[0], y - this.origin[1]];

  readonly stored = ([x, y]: Point): Point => [x + this.origin[0], y + this.origin[1]];

  readonly localPolygon = ({ outline, holes }: Polygon): Polygon => ({
    outline: outline.map(this.local),
    holes: holes.map((hole) => hole.map(this.local)),
  });
}
