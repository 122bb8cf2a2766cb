import { totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import type { Point, Polygon } from '../../geometry/shapes.ts';
import type { GroundMaps, GroundPatches } from '../analysis.ts';
import {
  DIFFERENCE_COLOURS,
  MAP_KINDS,
  rangeLabel,
  type GroundMap,
  type Legend,
  type MapName,
} from './kinds.ts';
import { movedBy } from './shapes.ts';

/** m². Two pieces of one cell are the same ground if they share more. */
const OVERLAP = 1e-3;

/** `a`'s patches, measured from another origin. */
function rebased(a: GroundPatches, origin: Point): GroundPatches {
  const shift: Point = [a.origin[0] - origin[0], a.origin[1] - origin[1]];
  return {
    origin,
    cell: a.cell,
    column: a.column.map((column) => column + shift[0] / a.cell),
    row: a.row.map((row) => row + shift[1] / a.cell),
    cut: a.cut.map(({ patch, shape }) => ({ patch, shape: movedBy(shape, shift) })),
  };
}

const shapesOf = ({ cut }: GroundPatches): Map<number, Polygon> =>
  new Map(cut.map(({ patch, shape }) => [patch, shape]));

const sameGround = (a: Polygon | undefined, b: Polygon | undefined): boolean =>
  !a || !b || JSON.stringify(a) === JSON.stringify(b) || totalArea(intersect([a], [b])) > OVERLAP;

/** `b` less `a`, wherever either has a value. The two sites need not be the same. */
export function mapDifference(
  a: GroundMaps,
  b: GroundMaps,
  name: MapName,
): { patches: GroundPatches; values: Float32Array } {
  const first = rebased(a, b.origin);
  const [shapesA, shapesB] = [shapesOf(first), shapesOf(b)];
  const [valuesA, valuesB] = [a, b].map((maps) => MAP_KINDS[name].valuesOf(maps));
  const keyOf = ({ column, row }: GroundPatches, patch: number): number =>
    column[patch] * 2 ** 26 + row[patch];
  const inCell = new Map<number, number[]>();
  valuesA.forEach(
    (_, patch) => inCell.get(keyOf(first, patch))?.push(patch) ?? inCell.set(keyOf(first, patch), [patch]),
  );

  const matched = new Uint8Array(valuesA.length);
  const shared = valuesB.map((value, patch) => {
    const same = (inCell.get(keyOf(b, patch)) ?? []).filter((other) =>
      sameGround(shapesA.get(other), shapesB.get(patch)),
    );
    for (const other of same) matched[other] = 1;
    return value - Math.max(0, ...same.map((other) => valuesA[other]));
  });
  const lone = Array.from(matched.keys()).filter((patch) => matched[patch] === 0);
  return {
    patches: {
      origin: b.origin,
      cell: b.cell,
      column: Int32Array.from([...b.column, ...lone.map((patch) => first.column[patch])]),
      row: Int32Array.from([...b.row, ...lone.map((patch) => first.row[patch])]),
      cut: [
        ...b.cut,
        ...lone.flatMap((own, i) => {
          const shape = shapesA.get(own);
          return shape ? [{ patch: shared.length + i, shape }] : [];
        }),
      ],
    },
    values: Float32Array.from([...shared, ...lone.map((patch) => -valuesA[patch])]),
  };
}

export function differenceLegend(name: MapName): Legend {
  const { legend, difference } = MAP_KINDS[name];
  const { unit, steps } = difference;
  const sizes =
    unit === 'levels' ? ['1', '2', '3 or more'] : steps.map((step, i) => rangeLabel(step, steps.at(i + 1)));
  const labels = [
    ...sizes.toReversed().map((size) => `${size} lower`),
    'much the same',
    ...sizes.map((size) => `${size} higher`),
  ];
  return {
    title: `${legend.title}: the difference`,
    note: `${unit}, B less A`,
    calm: steps.length,
    classes: labels.map((label, i) => ({ label, colour: DIFFERENCE_COLOURS[i] })),
  };
}

export function differenceMap(a: GroundMaps, b: GroundMaps, name: MapName): GroundMap {
  const { patches, values } = mapDifference(a, b, name);
  const { steps } = MAP_KINDS[name].difference;
  const classOf = (value: number): number =>
    steps.length + Math.sign(value) * (1 + steps.findLastIndex((step) => Math.abs(value) > step));
  return { patches, classes: Int8Array.from(values, classOf), legend: differenceLegend(name) };
}
