// A DXF that Muster exported starts with the plan of its model, as polylines with extended data. Tracing
// the faces could not tell two houses that share a wall apart, nor a wall from the eaves above it.
import type { Point } from '../../geometry/shapes.ts';
import { layersOf, noDetails, type AreaShape, type Plan, type Shape } from '../plan/plan.ts';
import { decodeText, headOf } from '../text/decode.ts';
import { numberOf, numbersOf, textOf, unescaped, type DxfRecord } from './records.ts';
import { textGroups } from './text-groups.ts';

/** Comments. CAD programs drop them, so a drawing that has been edited is read like any other. */
export const OWN_PLAN = { start: 'Muster city, format 1', end: 'End of the plan' };

export const PLAN_LAYERS = {
  building: 'FOOTPRINTS',
  part: 'PARTS',
  passage: 'PASSAGES',
  obstacle: 'OBSTACLES',
  wall: 'WALLS',
};

/** Group 1070 of a polyline's extended data. Groups 1000 spell its id; 1040 are height, underside and width. */
export const RING = { startsItem: 1, isHole: 2, isUnderground: 4 };

function endOfPlan(bytes: Uint8Array): number {
  const mark = new TextEncoder().encode(`\n${OWN_PLAN.end}`);
  // Its last letter is rare in a DXF.
  const last = mark.length - 1;
  for (let at = bytes.indexOf(mark[last]); at >= 0; at = bytes.indexOf(mark[last], at + 1)) {
    if (mark.every((byte, i) => bytes[at - last + i] === byte)) return at + 1;
  }
  return -1;
}

function polylinesIn(text: string): { head: DxfRecord; points: Point[] }[] {
  const records: DxfRecord[] = [];
  textGroups(text)((code, value) => {
    if (code === 0) records.push({ type: String(value), codes: [], values: [] });
    records.at(-1)?.codes.push(code);
    records.at(-1)?.values.push(value);
    return true;
  });
  const polylines: ReturnType<typeof polylinesIn> = [];
  for (const record of records) {
    if (record.type === 'POLYLINE') polylines.push({ head: record, points: [] });
    if (record.type === 'VERTEX') polylines.at(-1)?.points.push([numberOf(record, 10), numberOf(record, 20)]);
  }
  return polylines;
}

/** Undefined unless the bytes are such a file, with its plan whole. The faces are not read, however many. */
export function readOwnPlan(bytes: Uint8Array): Plan | undefined {
  const end = headOf(bytes).split(/\r?\n/, 2)[1] === OWN_PLAN.start ? endOfPlan(bytes) : -1;
  if (end < 0) return undefined;
  const shapes: [string, Shape][] = [];
  const details = noDetails();
  let area: AreaShape | undefined;
  for (const { head, points } of polylinesIn(decodeText(bytes.subarray(0, end)))) {
    const [layer, flags] = [textOf(head, 8), numberOf(head, 1070)];
    const [height, minHeight, width] = numbersOf(head, 1040);
    if (![flags, height, minHeight, width, ...points.flat()].every((value) => Math.abs(value) < 1e15))
      return undefined;
    const id = unescaped(head.values.filter((_, i) => head.codes[i] === 1000).join(''));
    if (layer === PLAN_LAYERS.passage) details.passages.push({ kind: 'line', points, facts: { width } });
    else if (layer === PLAN_LAYERS.wall)
      shapes.push([layer, { kind: 'line', id, points, facts: { height, width } }]);
    else if (flags & RING.startsItem) {
      const underground = (flags & RING.isUnderground) !== 0;
      area = { kind: 'area', id, pieces: [[points]], facts: { height, minHeight, underground } };
      if (layer === PLAN_LAYERS.part) details.parts.push(area);
      else shapes.push([layer, area]);
    } else if (flags & RING.isHole) area?.pieces.at(-1)?.push(points);
    else area?.pieces.push([points]);
  }
  const layers = layersOf(shapes);
  return {
    format: 'dxf',
    layering: 'free',
    space: 'drawing',
    metresPerUnit: 1,
    layers,
    details,
    attribution: [],
  };
}
