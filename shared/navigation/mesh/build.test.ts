import { describe, expect, test } from 'vitest';
import { totalArea } from '../../geometry/measure.ts';
import { intersect, subtract, union } from '../../geometry/regions.ts';
import { rectangle, solid } from '../../geometry/shapes.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { buildMesh } from './build.ts';
import { nextEdge, NOWHERE, triangleArea, triangleOf } from './mesh.ts';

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

/** What is wrong with a mesh. Areas may be off by `slack` m². */
function faultsOf(mesh, { room, zones }, slack) {
  const areas = Array.from(mesh.patch, (_, triangle) => triangleArea(mesh, triangle));
  const covers = (region, wanted) => {
    const sum = areas.reduce((all, area, t) => all + (wanted(mesh.patchZones[mesh.patch[t]]) ? area : 0), 0);
    return Math.abs(sum - totalArea(region)) < slack;
  };
  const isMutual = (beyond, edge) =>
    beyond === NOWHERE || mesh.across.subarray(3 * beyond, 3 * beyond + 3).includes(triangleOf(edge));
  const checks = {
    'a triangle without area': areas.every((area) => area > 0),
    'the room': covers(room, () => true),
    'a zone': zones.every((zone, i) => covers(intersect(room, zone), (own) => own.includes(i))),
    'a one-sided neighbour': mesh.across.every(isMutual),
  };
  return Object.keys(checks).filter((name) => !checks[name]);
}

test.each([1, 0.001])('triangles cover the room and each zone exactly, with corners %f m apart', (step) => {
  for (let seed = 0; seed < 150; seed++) {
    const plan = clutter(seed, step);
    expect(faultsOf(buildMesh(plan).mesh, plan, 0.05)).toEqual([]);
  }
});

test('rooms that touch at a point share no vertex', () => {
  const room = [solid(rectangle(1, 1, 3, 3)), solid(rectangle(3, 3, 5, 5))];
  const { x, y } = buildMesh({ size: [6, 6], room, zones: [], lines: [] }).mesh;
  expect([...x].filter((value, vertex) => value === 3 && y[vertex] === 3)).toHaveLength(2);
});

describe('mending', () => {
  const SIDE = 150;
  const shapesOf = (seed) => {
    const random = sequence(keyOf(seed, 'mend'));
    const near = ([x, y]) => [x + Math.round(12 * random()), y + Math.round(12 * random())];
    const somewhere = () => [random(), random()].map((share) => 1 + Math.round(share * (SIDE - 14)));
    const three = (at = somewhere()) => [near(at), near(at), near(at)];
    return { random, somewhere, three };
  };
  const cornersOf = ({ x, y, corners }, triangle) =>
    Array.from(
      corners.subarray(3 * triangle, 3 * triangle + 3),
      (vertex) => `${x[vertex]} ${y[vertex]}`,
    ).join();
  const lineLength = ({ x, y, corners, lineEdges }) =>
    [...lineEdges.keys()].reduce((sum, edge) => {
      const [a, b] = [corners[edge], corners[nextEdge(edge)]];
      return sum + Math.hypot(x[a] - x[b], y[a] - y[b]);
    }, 0);

  test('keeps the mesh exact as solids, seams and details come and go, and leaves the rest alone', () => {
    let mended = 0;
    for (let seed = 0; seed < 6; seed++) {
      const { random, somewhere, three } = shapesOf(seed);
      const [solids, seams, details] = [Array.from({ length: 25 }, () => solid(three())), [], []];
      const zones = [union([solid([somewhere(), somewhere(), somewhere()])])];
      const lines = [[somewhere(), somewhere()]];
      const planNow = () => {
        const room = subtract([solid(rectangle(1, 1, SIDE - 1, SIDE - 1))], solids);
        return { size: [SIDE, SIDE], room, zones, lines, seams, details };
      };
      const edits = [
        () => solids.push(solid(three())),
        () => solids.shift(),
        () => seams.push(three()),
        () => seams.pop(),
        () => details.push({ centre: somewhere(), side: 1, rings: 2 }),
      ];
      let before = buildMesh(planNow());
      for (let edit = 0; edit < 10; edit++) {
        edits[Math.floor(random() * edits.length)]();
        const plan = planNow();
        const after = buildMesh(plan, before.draft);
        expect(faultsOf(after.mesh, plan, 0.2)).toEqual([]);
        const kept = [...(after.kin ?? []).entries()].filter(([, old]) => old !== NOWHERE);
        expect(
          kept.filter(([own, old]) => cornersOf(after.mesh, own) !== cornersOf(before.mesh, old)),
        ).toEqual([]);
        if (kept.length > after.mesh.patch.length / 2) mended++;
        before = after;
      }
      expect(lineLength(before.mesh)).toBeCloseTo(lineLength(buildMesh(planNow()).mesh), 1);
    }
    expect(mended).toBeGreaterThan(55);
  });

  test('takes out, and gives back, the ground inside a solid that is far larger than what is mended', () => {
    const planWith = (...solids) => ({
      size: [4 * SIDE, 4 * SIDE],
      room: subtract([solid(rectangle(1, 1, 4 * SIDE - 1, 4 * SIDE - 1))], solids),
      zones: [],
      lines: [],
      spacing: 8,
    });
    let { draft } = buildMesh(planWith());
    for (const plan of [planWith(solid(rectangle(250, 250, 400, 400))), planWith()]) {
      const after = buildMesh(plan, draft);
      expect(after.kin).not.toBeNull();
      expect(faultsOf(after.mesh, plan, 0.2)).toEqual([]);
      draft = after.draft;
    }
  });

  test('makes the mesh as fine at a new detail as a fresh one, and changes nothing without cause', () => {
    const plain = {
      size: [SIDE, SIDE],
      room: [solid(rectangle(1, 1, SIDE - 1, SIDE - 1))],
      zones: [],
      lines: [],
    };
    const detailed = { ...plain, details: [{ centre: [70, 80], side: 1, rings: 3 }] };
    const { draft, mesh } = buildMesh(plain);
    const vertices = ({ x, y }) =>
      [...x.keys()]
        .filter((vertex) => Math.hypot(x[vertex] - 70, y[vertex] - 80) < 15)
        .map((vertex) => `${x[vertex]} ${y[vertex]}`)
        .toSorted();
    expect(vertices(buildMesh(detailed, draft).mesh)).toEqual(vertices(buildMesh(detailed).mesh));
    expect([...buildMesh(plain, draft).kin]).toEqual([...mesh.patch.keys()]);
  });
});
