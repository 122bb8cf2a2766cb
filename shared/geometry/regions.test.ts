import { expect, test } from 'vitest';
import { walkableGround, standingRoom, WALL_CLEARANCE } from '../city/walkable.ts';
import { randomSite } from '../drill/testing/random-site.ts';
import { keyOf, sequence } from '../maths/random.ts';
import { AreaSampler } from './area-sampler.ts';
import { distance, nearestOnSegment, polygonContains, signedArea, totalArea } from './measure.ts';
import { band, grow, intersect, subtract, union } from './regions.ts';
import { rectangle, ringsOf, sidesOf, solid } from './shapes.ts';

const box = (...bounds) => solid(rectangle(...bounds));

test('set operations keep their areas at ten-digit coordinates, whichever way rings run', () => {
  const far = 1_234_567_890;
  const a = box(far, far, far + 10, far + 10);
  const b = solid(rectangle(far + 5, far + 5, far + 15, far + 15).toReversed());
  expect(totalArea(union([a, b]))).toBeCloseTo(175, 3);
  expect(totalArea(intersect([a], [b]))).toBeCloseTo(25, 3);
  expect(totalArea(subtract([a], [b]))).toBeCloseTo(75, 3);
});

test('an island in a hole is a polygon of its own, with its own hole', () => {
  const frames = [{ outline: rectangle(1, 1, 9, 9), holes: [rectangle(2, 2, 8, 8)] }, box(4, 4, 5, 5)];
  const pieces = subtract([box(0, 0, 10, 10)], frames);
  const areas = pieces.map((piece) => ringsOf(piece).map(signedArea)).toSorted((p, q) => q[0] - p[0]);
  expect(areas).toEqual([
    [100, -64],
    [36, -1],
  ]);
});

test('a band ends square at its end points, and closes if its line does', () => {
  expect(
    totalArea(
      band(
        [
          [0, 0],
          [10, 0],
        ],
        0.05,
      ),
    ),
  ).toBeCloseTo(0.5, 6);
  const loop = band([...rectangle(0, 0, 10, 10), [0, 0]], 1);
  expect(totalArea(loop)).toBeCloseTo(121 - 81, 6);
});

test('shrinking closes a gap that is narrower than twice the distance', () => {
  const rooms = (gap) => union([box(0, 0, 5, 5), box(5, 2, 6, 2 + gap), box(6, 0, 11, 5)]);
  expect(grow(rooms(0.39), -0.2)).toHaveLength(2);
  expect(grow(rooms(0.41), -0.2)).toHaveLength(1);
});

test('on cluttered, rotated sites no obstacle is lost and no open ground either', () => {
  const faults = [];
  for (let seed = 0; seed < 150; seed++) {
    const { site } = randomSite(seed);
    const room = standingRoom(walkableGround(site));
    const solids = [...site.obstacles, ...site.walls.flatMap(({ line, thickness }) => band(line, thickness))];
    const sides = [site.boundary, ...solids.flatMap(ringsOf)].flatMap(sidesOf);
    const random = sequence(keyOf(seed, 'probe'));
    const samplers = [...solids, ...Array(20).fill(solid(site.boundary))].map(
      (shape) => new AreaSampler([shape]),
    );
    for (const sampler of samplers) {
      const point = sampler.pointAt(random(), random(), random());
      const gap = Math.min(...sides.map((side) => distance(point, nearestOnSegment(point, ...side))));
      const open =
        polygonContains(solid(site.boundary), ...point) && !solids.some((s) => polygonContains(s, ...point));
      const inRoom = room.some((piece) => polygonContains(piece, ...point));
      if (inRoom ? !open || gap < WALL_CLEARANCE - 0.005 : open && gap > 1.5 * WALL_CLEARANCE)
        faults.push(seed);
    }
  }
  expect(faults).toEqual([]);
});
