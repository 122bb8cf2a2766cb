import { expect, test } from 'vitest';
import { totalArea } from '../../geometry/measure.ts';
import { intersect, subtract, union } from '../../geometry/regions.ts';
import { rectangle, solid } from '../../geometry/shapes.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { buildMesh } from './build.ts';
import { NOWHERE, triangleArea, triangleOf } from './mesh.ts';

/** With `step` 1, corners lie on a coarse grid, so outlines share points and run along each other. */
function clutter(seed, step) {
  const random = sequence(keyOf(seed, 'mesh'));
  const point = () => [random(), random()].map((share) => 1 + Math.round((share * 12) / step) * step);
  const triangle = () => solid([point(), point(), point()]);
  return {
    size: [14, 14],
    room: subtract([solid(rectangle(1, 1, 13, 13))], [triangle(), triangle(), triangle()]),
    zones: Array.from({ length: 5 }, () => union([triangle()])),
    lines: [
      [point(), point(), point()],
      [point(), [40, -3]],
    ],
  };
}

test.each([1, 0.001])('triangles cover the room and each zone exactly, with corners %f m apart', (step) => {
  for (let seed = 0; seed < 150; seed++) {
    const plan = clutter(seed, step);
    const mesh = buildMesh(plan);
    const areas = Array.from(mesh.patch, (_, triangle) => triangleArea(mesh, triangle));
    const areaWhere = (wanted) =>
      areas.reduce((sum, area, t) => sum + (wanted(mesh.patchZones[mesh.patch[t]]) ? area : 0), 0);
    expect(Math.min(...areas)).toBeGreaterThan(0);
    expect(areaWhere(() => true)).toBeCloseTo(totalArea(plan.room), 1);
    plan.zones.forEach((zone, i) => {
      expect(areaWhere((zones) => zones.includes(i))).toBeCloseTo(totalArea(intersect(plan.room, zone)), 1);
    });
    const lopsided = mesh.across.filter(
      (beyond, edge) =>
        beyond !== NOWHERE && !mesh.across.subarray(3 * beyond, 3 * beyond + 3).includes(triangleOf(edge)),
    );
    expect(lopsided).toHaveLength(0);
  }
});

test('rooms that touch at a point share no vertex', () => {
  const room = [solid(rectangle(1, 1, 3, 3)), solid(rectangle(3, 3, 5, 5))];
  const { x, y } = buildMesh({ size: [6, 6], room, zones: [], lines: [] });
  expect([...x].filter((value, vertex) => value === 3 && y[vertex] === 3)).toHaveLength(2);
});
