// The grammar as Oğuz describes it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { boxOf, cityOf, derived, floorOf, house, PAPER, shellOf } from './testing/cities.ts';

const tower = [house({ outline: rectangle(0, 0, 100, 100), height: 30 })];

test('figures 3.4 and 3.6 give a facade for each edge, floors, and cells of a window or a door', () => {
  const { tree, named, model } = derived(PAPER);
  expect(tree.filter(({ kind }) => kind === 'facade')).toHaveLength(4);
  expect(named('Floor').map(({ height }) => height)).toEqual(Array(12).fill(3));
  const cells = named('BaseFace');
  expect(cells.every(({ width }) => width >= 2 && width <= 4)).toBe(true);
  expect(named('Window').length + named('BaseDoor').length).toBe(cells.length);

  for (const [name, bottom, height] of [
    ['Window', 1, 4 / 3],
    ['BaseDoor', 0, 2.4],
  ] as const) {
    expect(named(name).length).toBeGreaterThan(10);
    for (const terminal of named(name)) {
      const cell = boxOf(tree[terminal.parent]);
      expect([terminal.width / cell.width, terminal.z - cell.z, terminal.height]).toEqual(
        [4 / 6, bottom, height].map((value) => expect.closeTo(value, 9)),
      );
    }
  }
  expect(shellOf(model).open).toEqual([0, 0, 200].map((value) => expect.closeTo(value, 2)));
});

test('the door rule also fires upstairs, but only the doors on the ground are entrances', () => {
  const { named, model } = derived(PAPER);
  const onGround = named('BaseDoor').filter(({ z }) => z === 0);
  expect(onGround.length).toBeLessThan(named('BaseDoor').length);
  expect(model.doors.map(({ width }) => width)).toEqual(
    onGround.map(({ width }) => expect.closeTo(width, 9)),
  );
});

test('elements run by column, from the bottom up, and proportions by their numbers', () => {
  const split =
    '<Fixed><xProportions x2="3" x1="1"/><yProportions y1="1m" y2="5"/><Elements><Wall/><Window/><Balcony/><Wall/></Elements></Fixed>';
  const { named } = derived(floorOf(split), [house({ height: 3, entrances: [{ at: [10, 10] }] })]);
  const south = (name: string) => named(name).find(({ y, x }) => y === 0 && x < 20);
  expect(south('Window')).toMatchObject({ x: 0, z: 1, width: 5, height: 2 });
  expect(south('Balcony')).toMatchObject({ x: 5, z: 0, width: 15, height: 1 });
});

test('attributes exclude rules, and pass down through shapes that do not set them', () => {
  expect(derived(PAPER.replace('Window="1 1"', 'Window="0 0"')).named('Window')).toEqual([]);
  const shapes = '<A><R><B/></R></A><B><Yes Balcony="+"><Balcony/></Yes><No Balcony="0 0"><Window/></No></B>';
  const { named } = derived(floorOf('<A Balcony="1 1"/>', shapes));
  expect([named('Balcony').length, named('Window').length]).toEqual([12, 0]);
});

test('attributes may stand on a definition or a bare split, and be called what the language has in lower case', () => {
  const rules = `<Rules><Floor Material="2" Size="1 1">
    <Random minWidth="2" Material="1"><Balcony/></Random>
    <Random minWidth="2" Material="2" Size="+"><Window/></Random>
  </Floor></Rules>`;
  const { named } = derived(rules);
  expect([named('Balcony').length, named('Window').length > 0]).toEqual([0, true]);
});

test.each([
  ['weight="3"', 'weight="1"'],
  ['probability="0.75"', 'Probability="0.25"'],
  ['weight="3"', ''],
])('rules with %s and %j are chosen three to one', (often, seldom) => {
  const cell = `<Cell><A ${often}><Window/></A><B ${seldom}><Balcony/></B><C weight="0"><Door/></C></Cell>`;
  const { tree } = derived(floorOf('<Random minWidth="2"><Cell/></Random>', cell), tower);
  const rules = tree.filter(({ name }) => name === 'Cell').map(({ rule }) => rule);
  expect(rules.filter((rule) => rule === 'A').length / rules.length).toBeCloseTo(0.75, 1);
  expect(rules).not.toContain('C');
});

test("inside a shape that has a terminal's name, the name means the terminal", () => {
  const { tree } = derived(
    floorOf('<Window/>', '<Window><Framed><Opening width="1"><Window/></Opening></Framed></Window>'),
  );
  expect(tree.filter(({ name, kind }) => name === 'Window' && kind === 'terminal')).toHaveLength(12);
});

test('where no rule applies there is wall, and one warning', () => {
  const city = cityOf(floorOf('<A Window="0"/>', '\n<A><R Window="+"><Window/></R></A>'));
  const model = city.derive(city.site.buildings[0]);
  expect(model.problems).toMatchObject([{ severity: 'warning', code: 'rules.noRuleApplies', line: 2 }]);
  expect(shellOf(model).open).toEqual([0, 0, 200].map((value) => expect.closeTo(value, 2)));
});

test('the parts of any split tile their parent exactly', () => {
  const size = fc.integer({ min: 5, max: 60 }).map((tenths) => tenths / 10);
  const measure = fc
    .tuple(fc.constantFrom('size', 'share', 'repeat'), size)
    .map(([kind, metres]) => `${kind}="${metres}"`);
  const split = fc.oneof(
    fc.tuple(size, size).map(
      ([w, h]) =>
        (cell: string) =>
          `<Random minWidth="${w}" minHeight="${h}"><${cell}/></Random>`,
    ),
    fc.tuple(size, size, size).map(
      ([a, b, c]) =>
        (cell: string) =>
          `<Fixed><xProportions x1="${a}m" x2="${b}"/><yProportions y1="${b}" y2="${c}"/><Elements>${`<${cell}/>`.repeat(4)}</Elements></Fixed>`,
    ),
    fc.tuple(fc.constantFrom('Columns', 'Rows'), fc.array(measure, { minLength: 1, maxLength: 3 })).map(
      ([name, measures]) =>
        (cell: string) =>
          `<${name}>${measures.map((one) => `<${cell} ${one}/>`).join('')}</${name}>`,
    ),
  );
  fc.assert(
    fc.property(split, split, size, size, (outer, inner, width, depth) => {
      const outline = rectangle(0, 0, 2 * width, depth);
      const { tree } = derived(floorOf(outer('Cell'), `<Cell><R>${inner('Wall')}</R></Cell>`), [
        house({ outline, height: 4, entrances: [{ at: [90, 90] }] }),
      ]);
      const boxes = tree.map(boxOf);
      for (const [number, whole] of boxes.entries()) {
        if (whole.kind !== 'operation') continue;
        const cells = boxes
          .filter(({ parent }) => parent === number)
          .map((cell) => {
            const [left, bottom] = [Math.hypot(cell.x - whole.x, cell.y - whole.y), cell.z - whole.z];
            return {
              left,
              bottom,
              right: left + cell.width,
              top: bottom + cell.height,
              area: cell.width * cell.height,
            };
          });
        const overlaps = cells.some((a, i) =>
          cells
            .slice(0, i)
            .some(
              (b) => Math.min(a.right - b.left, b.right - a.left, a.top - b.bottom, b.top - a.bottom) > 1e-9,
            ),
        );
        const spills = cells.some(
          ({ right, top, bottom }) =>
            right > whole.width + 1e-9 || top > whole.height + 1e-9 || bottom < -1e-9,
        );
        const missing =
          Math.abs(cells.reduce((sum, { area }) => sum + area, 0) - whole.width * whole.height) > 1e-8;
        expect({ overlaps, spills, missing }).toEqual({ overlaps: false, spills: false, missing: false });
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
