// The plan under the model, in the form that `readOwnPlan` reads back.
import { footprintOf } from '../../city/footprint.ts';
import { OWN_PLAN, PLAN_LAYERS, RING } from '../../formats/dxf/own-plan.ts';
import { ringsOf, withoutRepeats, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import type { Pen } from '../pen.ts';

export const APPLICATION = 'MUSTER';

interface Item {
  id?: string;
  height?: number;
  minHeight?: number;
  width?: number;
  underground?: boolean;
}

/** As groups of ASCII that are short enough for any CAD program. */
function textGroups(code: number, text: string): string {
  const escape = (unit: string): string =>
    `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return (text.match(/[^]{1,32}/g) ?? [])
    .map((run) => `${code}\n${run.replaceAll(/[^\w./:-]/g, escape)}\n`)
    .join('');
}

export function writePlan(pen: Pen, { buildings, obstacles, walls }: Site): void {
  function polyline(layer: string, points: Point[], closed: boolean, item: Item, flags = 0): void {
    const { id = '', height = 0, minHeight = 0, width = 0, underground } = item;
    pen.word(
      `0\nPOLYLINE\n8\n${layer}\n66\n1\n10\n0\n20\n0\n30\n0\n70\n${Number(closed)}\n1001\n${APPLICATION}\n`,
    );
    pen.text(textGroups(1000, id));
    for (const metres of [height, minHeight, width]) pen.word('1040\n').number(metres, 4).word('\n');
    pen.word(`1070\n${flags | (underground ? RING.isUnderground : 0)}\n`);
    for (const [x, y] of points) {
      pen.word(`0\nVERTEX\n8\n${layer}\n10\n`).number(x, 4).word('\n20\n').number(y, 4).word('\n30\n0\n');
    }
    pen.word(`0\nSEQEND\n8\n${layer}\n`);
  }
  function area(layer: string, polygons: Polygon[], item: Item): void {
    for (const [piece, polygon] of polygons.entries()) {
      for (const [i, ring] of ringsOf(polygon).entries()) {
        const flags = i > 0 ? RING.isHole : piece === 0 ? RING.startsItem : 0;
        polyline(layer, withoutRepeats(ring), true, item, flags);
      }
    }
  }
  for (const building of buildings) {
    area(PLAN_LAYERS.building, footprintOf(building), building);
    for (const { outline, holes, height, minHeight } of building.parts) {
      area(PLAN_LAYERS.part, [{ outline, holes }], { height, minHeight });
    }
    for (const { line, width } of building.passages) polyline(PLAN_LAYERS.passage, line, false, { width });
  }
  for (const { id, outline, holes, height } of obstacles)
    area(PLAN_LAYERS.obstacle, [{ outline, holes }], { id, height });
  for (const { id, line, height, thickness } of walls) {
    polyline(PLAN_LAYERS.wall, line, false, { id, height, width: thickness });
  }
  pen.word(`999\n${OWN_PLAN.end}\n`);
}
