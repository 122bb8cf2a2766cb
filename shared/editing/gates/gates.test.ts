import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { standingRoom, walkableGround } from '../../city/walkable.ts';
import { endsOf, lineLength } from '../../geometry/lines.ts';
import { distance, polygonContains, totalArea } from '../../geometry/measure.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { axisThrough, fromAxis, midpoint, toAxis } from '../points.ts';
import { isLoop, stretchOf } from '../polyline.ts';
import { between, path, placings, SEEDED, siteWith } from '../testing/sites.ts';
import { closeOpening, complaintAboutGateWidth, gateWidth, resizeGate, setIntoWall } from './gates.ts';

function drop(site: Site, [x, y]: Point, width: number, id = 'gate') {
  let complaint: string | null = null;
  const after = produce(site, (draft) => {
    draft.gates.push({ id, line: path(x - width / 2, y, x + width / 2, y), direction: 'both' });
    complaint = setIntoWall(draft, id, 0.2);
  });
  return { site: after, complaint };
}

/** True if the walkable ground reaches to 3 mm short of either end of the gate, and not 3 mm beyond. */
function isExactlyOpen(site: Site) {
  const ground = walkableGround(site);
  return site.gates.every(({ line }) => {
    const [axis, width] = [axisThrough(...endsOf(line)), lineLength(line)];
    const isOpen = (ahead: number) =>
      ground.some((piece) => polygonContains(piece, ...fromAxis(axis, [ahead, 0])));
    return [0.003, width / 2, width - 0.003].every(isOpen) && ![-0.003, width + 0.003].some(isOpen);
  });
}

const circle = Array.from({ length: 241 }, (_, i): Point => {
  const angle = ((i % 240) * Math.PI) / 120;
  return [12 * Math.cos(angle), 12 * Math.sin(angle)];
});
const STRAIGHT_LINES = [
  path(0, 0, 20, 0),
  path(0, 0, 1, 0, 2, 0, 9, 0, 9, 8, 20, 14),
  path(0, 0, 10, 0, 10, 10, 0, 10, 0, 0),
  path(1, 0, 10, 0, 10, 10, 0, 10, 0, 0, 1, 0),
];

const fences = (lines: Point[][]) =>
  fc
    .tuple(placings, fc.constantFrom(...lines), between(0.02, 0.6), between(0, 1), between(0.5, 3))
    .map(([place, points, thickness, share, width]) => {
      const line = points.map(place);
      const boundary = rectangle(-50, -50, 50, 50).map(place);
      const at = endsOf(stretchOf(line, 0, share * lineLength(line)))[1];
      return { before: siteWith({ boundary, walls: [{ id: 'fence', line, thickness }] }), at, width };
    });

test('a gate dropped anywhere on a wall opens exactly its width', () => {
  fc.assert(
    fc.property(fences([...STRAIGHT_LINES, circle]), ({ before, at, width }) => {
      const { site, complaint } = drop(before, at, width);
      expect(complaint).toBeNull();
      expect(lineLength(site.gates[0].line)).toBeCloseTo(width, 5);
      expect(isExactlyOpen(site)).toBe(true);
      expect(distance(midpoint(...endsOf(site.gates[0].line)), at)).toBeLessThan(width / 2 + 0.5);
      expect(site.walls).toHaveLength(isLoop(before.walls[0].line) ? 1 : 2);
      expect(standingRoom(walkableGround(site))).toHaveLength(1);
    }),
    SEEDED,
  );
});

test('a new width moves the walls’ ends, and deleting the gate gives the wall back', () => {
  fc.assert(
    fc.property(fences(STRAIGHT_LINES), between(0.5, 5), ({ before, at, width }, newWidth) => {
      const cut = drop(before, at, width).site;
      const resized = produce(cut, (draft) => void resizeGate(draft, 'gate', newWidth));
      expect(gateWidth(resized.gates[0])).toBe(newWidth);
      expect(isExactlyOpen(resized)).toBe(true);
      const [first, last] = resized.gates[0].line.map((end) =>
        toAxis(axisThrough(...endsOf(cut.gates[0].line)), end),
      );
      expect(last[0]).toBeGreaterThan(first[0]);

      const mended = produce(resized, (draft) => closeOpening(draft, 'gate'));
      const [was, now] = [before.walls[0].line, mended.walls[0].line];
      expect(mended.walls.map(({ id }) => id)).toEqual(['fence']);
      expect(lineLength(now)).toBeCloseTo(lineLength(was), 3);
      expect(isLoop(now)).toBe(isLoop(was));
      expect(now.length).toBeLessThanOrEqual(was.length);
      expect(totalArea(walkableGround(mended))).toBeCloseTo(totalArea(walkableGround(before)), 1);
    }),
    SEEDED,
  );
});

const fence = { id: 'fence', line: path(0, 0, 20, 0) };

test.each([
  ['a wall that joins it', { walls: [fence, { id: 'spur', line: path(10, 0, 10, 9), thickness: 0.5 }] }],
  [
    'a building that it runs into',
    { walls: [fence], buildings: [{ id: 'b', outline: rectangle(10, -4, 30, 4) }] },
  ],
  ['a copy of itself', { walls: [fence, { id: 'copy', line: path(20, 0.05, 0, 0.05) }] }],
])('an opening is not narrowed by %s', (_, parts) => {
  const before = siteWith(parts);
  const { site } = drop(before, [9.7, 0], 1.2);
  const axis = axisThrough(...endsOf(site.gates[0].line));
  const probes = [0.003, 1.197].flatMap((ahead) =>
    [-0.14, 0.14].map((left) => fromAxis(axis, [ahead, left])),
  );
  const ground = walkableGround(site);
  expect(isExactlyOpen(site)).toBe(true);
  expect(probes.every((probe) => ground.some((piece) => polygonContains(piece, ...probe)))).toBe(true);
  const mended = produce(site, (draft) => closeOpening(draft, 'gate'));
  expect(mended.walls).toEqual(expect.arrayContaining(before.walls));
  expect(mended.walls).toHaveLength(before.walls.length);
});

test('gates side by side keep a post between them, and each can be taken out alone', () => {
  let site = siteWith({ walls: [fence] });
  for (const [i, x] of [10, 10.6, 9.4].entries()) site = drop(site, [x, 0], 1, `gate-${i}`).site;
  expect(isExactlyOpen(site)).toBe(true);
  site = produce(site, (draft) => closeOpening(draft, 'gate-0'));
  expect(site.walls.reduce((sum, { line }) => sum + lineLength(line), 0)).toBeCloseTo(18);
});

test('a gate that does not fit is refused, and the wall stays', () => {
  const before = siteWith({ walls: [{ id: 'pen', line: path(0, 0, 2, 0, 2, 2, 0, 2, 0, 0) }] });
  const { site, complaint } = drop(before, [1, 0], 3);
  expect(complaint).toContain('3 m');
  expect(site.walls).toBe(before.walls);

  const cut = drop(before, [1, 0], 1).site;
  expect(complaintAboutGateWidth(cut, 'gate', 3)).toContain('3 m');
  expect(complaintAboutGateWidth(cut, 'gate', 1.5)).toBeNull();
  expect(produce(cut, (draft) => void resizeGate(draft, 'gate', 3))).toBe(cut);
});

test('a gate across a gap that was already there resizes the gap, but never walls it up', () => {
  const before = siteWith({
    walls: [
      { id: 'west', line: path(0, 0, 9, 0) },
      { id: 'east', line: path(11, 0, 20, 0) },
    ],
  });
  const { site } = drop(before, [10, 0], 2);
  expect(produce(site, (draft) => closeOpening(draft, 'gate')).walls).toBe(before.walls);
  const narrowed = produce(site, (draft) => void resizeGate(draft, 'gate', 1));
  expect(narrowed.walls.map(({ id, line }) => [id, line])).toEqual([
    ['west', path(0, 0, 9.5, 0)],
    ['east', path(10.5, 0, 20, 0)],
  ]);
});
