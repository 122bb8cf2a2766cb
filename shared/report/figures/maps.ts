import type { Analysis } from '../../analysis/analysis.ts';
import { groundMap, type GroundMap, type MapName } from '../../analysis/maps/kinds.ts';
import { movedBy, shapesByClass } from '../../analysis/maps/shapes.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { ringsOf, type Bounds, type Point } from '../../geometry/shapes.ts';
import { legend, markup, type Markup } from '../../markup/markup.ts';
import { pixelOfHex } from '../../paint/colours.ts';
import type { Canvas, View } from './canvas.ts';
import { channelsOf, picture } from './picture.ts';

/** Patches beyond which a map is drawn as a picture. As shapes it would make the file slow to print. */
const MOST_SHAPES = 30_000;

function asPicture(canvas: Canvas, { patches, classes, legend: { classes: kinds } }: GroundMap): Markup {
  const { origin, cell, column, row } = patches;
  const [west, south, east, north] = boundsOf(Array.from(column, (x, patch): Point => [x, row[patch]]));
  const colours = kinds.map(({ colour }) => [...channelsOf(pixelOfHex(colour)), 255]);
  return picture(
    canvas,
    {
      origin: [origin[0] + west * cell, origin[1] + south * cell],
      cell,
      columns: east - west + 1,
      rows: north - south + 1,
    },
    (set) => classes.forEach((kind, patch) => set(column[patch] - west, row[patch] - south, kind + 1)),
    (value) => colours[value - 1],
  );
}

const asShapes = (canvas: Canvas, map: GroundMap): Markup[] =>
  shapesByClass(map).map((shapes, kind) => {
    const rings = shapes.flatMap((shape) => ringsOf(movedBy(shape, map.patches.origin)));
    return markup`<path style="fill:${map.legend.classes[kind].colour}" d="${canvas.rings(rings)}"/>`;
  });

function within(map: GroundMap, [minX, minY, maxX, maxY]: Bounds): GroundMap {
  const { origin, cell, column, row } = map.patches;
  const classes = map.classes.map((kind, patch) => {
    const [x, y] = [origin[0] + column[patch] * cell, origin[1] + row[patch] * cell];
    return x > minX - 3 * cell && x < maxX + 2 * cell && y > minY - 3 * cell && y < maxY + 2 * cell
      ? kind
      : -1;
  });
  return { ...map, classes };
}

export function mapView(canvas: Canvas, { maps }: Analysis, name: MapName, view: View): Markup {
  const map = within(groundMap(maps, name), view.bounds ?? canvas.bounds);
  const isFine = map.classes.filter((kind) => kind >= 0).length > MOST_SHAPES;
  return canvas.view({ ...view, under: isFine ? asPicture(canvas, map) : asShapes(canvas, map) });
}

export const mapLegend = ({ classes }: GroundMap['legend']): Markup =>
  legend(
    classes.map(({ label, colour }) => [
      markup`<rect class="swatch" width="22" height="10" fill="${colour}"/>`,
      label,
    ]),
  );
