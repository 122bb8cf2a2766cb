import { expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { createField } from '../../navigation/field/field.ts';
import { isLasting, Marcher } from '../../navigation/field/march.ts';
import { meanAtCorners } from '../../navigation/mesh/mesh.ts';
import { briefOf } from '../create.ts';
import { carry } from '../loop/carry.ts';
import { setUp } from '../set-up.ts';
import { coat, painted, within } from '../testing/paint.ts';

const SIZE = [240, 160];

/** Blocks between streets, one of them a road, with a gate across another. */
const town = {
  boundary: rectangle(0, 0, ...SIZE),
  buildings: [0, 1, 2, 3, 4, 5].flatMap((column) =>
    [0, 1, 2, 3].map((row) => ({
      id: `block ${column} ${row}`,
      outline: rectangle(40 * column + 5, 40 * row + 5, 40 * column + 35, 40 * row + 35),
    })),
  ),
  roads: [
    {
      id: 'road',
      line: [
        [0, 80],
        [240, 80],
      ],
      width: 5,
    },
  ],
  gates: [
    {
      id: 'gate',
      line: [
        [115, 20],
        [125, 20],
      ],
    },
  ],
  exits: [
    { id: 'west', area: rectangle(0, 36, 1, 44) },
    { id: 'east', area: rectangle(239, 116, 240, 124) },
  ],
};

const SETTINGS = { behaviour: { behaviours: [{ colour: '#ff0000', action: 'direction', bearing: 90 }] } };

/** Paints a junction at each step, then takes all off again. Yields each staging. */
function* strokes(seed, open) {
  const random = sequence(keyOf(seed, 'strokes'));
  const { project, files } = painted(town, {
    dailyLife: { count: 300 },
    events: open ? [] : [{ at: 0, close: 'gate' }],
  });
  const brief = briefOf(project, project.scenarios[0], {}, { files }).value;
  const added = ['collision', 'discomfort', 'flow', 'attractor', 'behaviour'].map((kind) => {
    const [x, y] = [40 + 40 * Math.floor(5 * random()), 40 + 40 * Math.floor(3 * random())];
    const value = kind === 'behaviour' ? 0xff0000 : 1;
    const paint = (px, py) => (within(px, py, [x - 8, y - 6, x + 8, y + 3]) ? value : 0);
    return coat(kind, SIZE, paint, SETTINGS[kind]);
  });
  let before = setUp(brief).value;
  for (const count of [1, 2, 3, 4, 5, 0]) {
    before.simulation.step();
    const resuming = { groups: before.groups, carried: carry(before.simulation), earlier: before };
    const after = setUp({ ...brief, coats: added.slice(0, count) }, undefined, resuming).value;
    yield after;
    before = after;
  }
}

/** Per lasting goal that is solved: its potential and work, beside those of a march from nothing. */
function besideFresh({ simulation: { world } }) {
  const { terrain, routing } = world;
  const fresh = createField(terrain);
  const marcher = new Marcher(terrain, fresh);
  return terrain.goals.flatMap((_, goal) => {
    if (!isLasting(terrain, goal) || routing.state.work[goal] === 0) return [];
    fresh.wanted[goal][0] = 1;
    marcher.solve(goal);
    return [
      [routing.state, fresh].map(({ potential, work }) => ({ potential: potential[goal], work: work[goal] })),
    ];
  });
}

test.each([
  [1, true],
  [3, false],
])(
  'routes that are mended after a stroke are those of a march from nothing (seed %i, gate open: %s)',
  (seed, open) => {
    const work = { kept: 0, fresh: 0 };
    for (const staging of strokes(seed, open)) {
      const routes = besideFresh(staging);
      expect(routes.length).toBeGreaterThan(5);
      let worst = 0;
      for (const [kept, fresh] of routes) {
        fresh.potential.forEach((right, vertex) => {
          const value = kept.potential[vertex];
          if (value !== right) worst = Math.max(worst, Math.abs(value - right) / (right + 10));
        });
        work.kept += kept.work;
        work.fresh += fresh.work;
      }
      expect(worst).toBeLessThan(0.01);
    }
    expect(work.kept).toBeLessThan(0.7 * work.fresh);
  },
);

test('after every stroke, each triangle is found at its own middle and only once', () => {
  for (const { ground } of strokes(4, true)) {
    const { mesh, index } = ground;
    const lost = [...mesh.patch.keys()].filter((triangle) => {
      const [x, y] = [mesh.x, mesh.y].map((values) => meanAtCorners(mesh, values, triangle));
      return !index.search(x, y, x, y).includes(triangle);
    });
    expect(lost).toEqual([]);
    expect(index.search(-1000, -1000, 1000, 1000).toSorted((a, b) => a - b)).toEqual([...mesh.patch.keys()]);
  }
});
