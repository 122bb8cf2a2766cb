import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance, polygonArea } from '../geometry/measure.ts';
import { rectangle, sidesOf, type Point } from '../geometry/shapes.ts';
import { cutOut } from './cut-out.ts';
import { cornersOf, type Figure } from './figure.ts';
import { midpoint } from './points.ts';
import { complaintAboutChange, deleteCorner, insertCorner, moveCorner, moveFigure } from './reshape.ts';
import { wayUp } from './slope.ts';
import { between, path, placings, SEEDED, siteWith } from './testing/sites.ts';
import { scaledBy } from './underlay.ts';

function hall(place = (point: Point) => point): Figure & { kind: 'building' } {
  const building = {
    id: 'hall',
    outline: rectangle(0, 0, 20, 10).map(place),
    holes: [path(2, 2, 6, 2, 2, 6).map(place)],
    parts: [{ outline: rectangle(12, 0, 20, 10).map(place), height: 30 }],
    entrances: [{ at: place([20, 5]) }],
  };
  return { kind: 'building', item: siteWith({ buildings: [building] }).buildings[0] };
}

const pen: Figure = { kind: 'wall', item: { id: 'pen', line: path(0, 0, 9, 0, 9, 9, 0, 9, 0, 0) } };

test('a move takes every point along, and the move back restores them exactly', () => {
  fc.assert(
    fc.property(placings, between(-500, 500), between(-500, 500), (place, x, y) => {
      const figure = hall(place);
      const moved = moveFigure(figure, [x, y]);
      for (const [i, corner] of cornersOf(moved).entries()) {
        expect(distance(corner, cornersOf(figure)[i])).toBeCloseTo(Math.hypot(x, y), 5);
      }
      expect(moveFigure(moved, [-x, -y])).toEqual(figure);
    }),
    SEEDED,
  );
});

test('a corner inserted in any side, of a hole too, can be deleted again', () => {
  fc.assert(
    fc.property(placings, fc.nat(6), (place, index) => {
      const { item } = hall(place);
      const figure: Figure = { kind: 'building', item: { ...item, entrances: [] } };
      const side = [item.outline, ...item.holes].flatMap(sidesOf)[index];
      const grown = insertCorner(figure, side, midpoint(...side));
      expect(cornersOf(grown)).toContainEqual(midpoint(...side));
      expect(complaintAboutChange(figure, grown)).toBeNull();
      expect(deleteCorner(grown, midpoint(...side))).toEqual(figure);
    }),
    SEEDED,
  );
});

test('a building’s parts and entrances follow its corner', () => {
  const { item } = moveCorner(hall(), [20, 10], [30, 10]);
  expect(item).toMatchObject({
    outline: path(0, 0, 20, 0, 30, 10, 0, 10),
    parts: [{ outline: path(12, 0, 20, 0, 30, 10, 12, 10), height: 30 }],
    entrances: [{ at: [22.5, 2.5] }],
  });
});

test('a loop stays closed when its seam is moved or deleted', () => {
  expect(cornersOf(moveCorner(pen, [0, 0], [1, 1]))).toEqual(path(1, 1, 9, 0, 9, 9, 0, 9, 1, 1));
  expect(cornersOf(deleteCorner(pen, [0, 0]))).toEqual(path(9, 0, 9, 9, 0, 9, 9, 0));
});

test('a hole goes with its third corner, and an entrance with its point', () => {
  expect(deleteCorner(hall(), [2, 2]).item).toMatchObject({ holes: [] });
  expect(deleteCorner(hall(), [20, 5]).item).toMatchObject({ entrances: [] });
});

const triangle: Figure = { kind: 'exit', item: { id: 'out', area: path(0, 0, 5, 0, 0, 5) } };
const stick: Figure = { kind: 'gate', item: { id: 'gate', line: path(0, 0, 1, 0) } };

test.each<[string, Figure, Figure]>([
  ['cross itself', hall(), moveCorner(hall(), [0, 0], [10, 15])],
  ['inside its outline', hall(), moveCorner(hall(), [2, 2], [-5, -5])],
  ['three corners', triangle, deleteCorner(triangle, [0, 0])],
  ['two ends', stick, moveCorner(stick, [0, 0], [1, 0])],
])('a change is refused with “%s”', (words, before, after) => {
  expect(complaintAboutChange(before, after)).toContain(words);
});

test('cutting out makes a courtyard inside, and a notch at the edge', () => {
  const areaAfter = (ring: Point[]) => {
    const figure = cutOut(hall(), ring);
    if (typeof figure === 'string' || figure.kind !== 'building') return figure;
    return [figure.item.holes.length, polygonArea(figure.item), polygonArea(figure.item.parts[0])];
  };
  expect(areaAfter(rectangle(14, 2, 16, 4))).toEqual([2, 188, 76]);
  expect(areaAfter(rectangle(8, 8, 10, 12))).toEqual([1, 188, 80]);
  expect(areaAfter(rectangle(-1, -1, 30, 30))).toContain('leave nothing');
});

test('a slope climbs squarely to the side that is pointed at, whichever way it was drawn', () => {
  fc.assert(
    fc.property(placings, fc.boolean(), (place, clockwise) => {
      const area = rectangle(0, 0, 8, 2).map(place);
      const [foot, top] = wayUp(clockwise ? area.toReversed() : area, place([9, 1.5]));
      expect(distance(foot, place([0, 1])) + distance(top, place([8, 1]))).toBeLessThan(1e-4);
    }),
    SEEDED,
  );
});

test('an underlay is scaled about the first of its two points', () => {
  const [a, b] = path(12, 20, 15, 24);
  expect(scaledBy({ origin: [10, 10], cell: 0.1 }, [a, b], 10)).toEqual({ origin: [8, 0], cell: 0.2 });
});
