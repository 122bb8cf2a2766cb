import { boundsOf, centreOf, totalArea } from './measure.ts';
import { intersect, subtract } from './regions.ts';
import { rectangle, type Bounds, type Polygon } from './shapes.ts';

/** One subtraction takes more than linear time, so it is given no more polygons than this. */
const MOST_AT_ONCE = 500;

type Boxed = { polygon: Polygon; box: Bounds };

/** The area of `subtract(ground, covers)`, in a time that grows with a town and no faster. */
export const uncoveredArea = (ground: Polygon[], covers: readonly Polygon[]): number =>
  byHalves(
    ground,
    covers.map((polygon) => ({ polygon, box: boundsOf(polygon.outline) })),
  );

function byHalves(ground: Polygon[], covers: Boxed[]): number {
  const atOnce = (): number =>
    totalArea(
      subtract(
        ground,
        covers.map(({ polygon }) => polygon),
      ),
    );
  if (covers.length <= MOST_AT_ONCE || ground.length === 0) return atOnce();
  const box = boundsOf(ground.flatMap(({ outline }) => outline));
  const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
  const middle = Math.round(centreOf(box)[axis]);
  if (box[axis + 2] - box[axis] < 50) return atOnce();

  const halves = [box.with(axis + 2, middle), box.with(axis, middle)];
  return halves.reduce((area, [west, south, east, north]) => {
    const half = intersect(ground, [{ outline: rectangle(west, south, east, north), holes: [] }]);
    const within = covers.filter(
      ({ box: [x0, y0, x1, y1] }) => x0 < east && x1 > west && y0 < north && y1 > south,
    );
    return area + byHalves(half, within);
  }, 0);
}
