import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { totalArea } from '../../geometry/measure.ts';
import { rectangle, type Ring } from '../../geometry/shapes.ts';
import { BUILTIN_RULES } from '../grammar/builtin.ts';
import { fingerprint } from '../grammar/fingerprint.ts';
import { checkRules } from './check.ts';
import type { City } from './city.ts';
import { flatten } from './flatten.ts';
import { cityOf, derived, floorOf, house, PAPER, RULES, shellOf } from './testing/cities.ts';

const WINDOWS = '<Columns><Opening repeat="2.5" width="1" height="1"><Window/></Opening></Columns>';
const near = (values: number[], digits = 2) => values.map((value) => expect.closeTo(value, digits));

const bytesOf = (city: City, index = 0) =>
  flatten(city.derive(city.site.buildings[index]))
    .map(({ positions, material }) => fingerprint(new Uint8Array(positions.buffer)) + material.key)
    .join();

describe('floors', () => {
  test("come from the building's levels, or else from its height and the rules' storeys", () => {
    const rules = floorOf('<Wall/>', '<Storeys height="4" ground="6"/>');
    const fromHeight = derived(rules, [house({ height: 14 })]);
    expect(fromHeight.model).toMatchObject({ floors: 3, floorArea: 600 });
    expect(
      fromHeight
        .named('Floor')
        .slice(0, 3)
        .map(({ height }) => height),
    ).toEqual([6, 4, 4]);
    expect(derived(rules, [house({ height: 14, levels: 5 })]).model).toMatchObject({
      floors: 5,
      floorArea: 1000,
    });
  });

  test('know whether they are at the ground, in the middle or at the top', () => {
    const rules = ['ground', 'middle', 'top']
      .map((word) => `<${word} when="${word}"><Wall/></${word}>`)
      .join('');
    const { named } = derived(`<Rules><Floor>${rules}</Floor></Rules>`, [house({ height: 12 })]);
    expect(
      named('Floor')
        .slice(0, 4)
        .map(({ rule }) => rule),
    ).toEqual(['ground', 'middle', 'middle', 'top']);
  });

  test('of a hall may be drawn as several, and still count as one', () => {
    const { model, named } = derived(floorOf('<Wall/>', '<Storeys tallest="6"/>'), [house({ levels: 1 })]);
    expect([model.floorArea, named('Floor')[0].height]).toEqual([200, 3]);
  });

  test('lose what a setback takes', () => {
    const { city, model } = derived(floorOf('<Wall/>', '<Setback floor="-1" depth="2"/>'), [
      house({ levels: 3, entrances: [{ at: [50, 50] }] }),
    ]);
    expect([model.floorArea, city.floorAreaOf(city.site.buildings[0])]).toEqual(near([496, 496]));
    expect(model.cores.map(({ plan, top }) => [totalArea(plan), top])).toEqual([
      [200, 6],
      [96, 9],
    ]);
    expect(shellOf(model).volume).toBeCloseTo(3 * 496, 2);
  });
});

test('random columns line up across floors, unless they are told not to', () => {
  const widths = (align: string) => {
    const { named } = derived(floorOf(`<Random minWidth="2" ${align}><Window/></Random>`));
    return [3, 6].map((z) =>
      named('Window')
        .filter((cell) => cell.z === z)
        .map(({ width }) => width),
    );
  };
  expect(widths('')[0]).toEqual(widths('')[1]);
  expect(widths('align="no"')[0]).not.toEqual(widths('align="no"')[1]);
});

test('a choice can hold for a whole column', () => {
  const { named } = derived(
    floorOf(
      '<Columns><Bay repeat="2"/></Columns>',
      '<Bay same="column"><A><Window/></A><B><Wall/></B></Bay>',
    ),
  );
  const [first, second] = [3, 6].map((z) =>
    named('Bay')
      .filter((bay) => bay.z === z)
      .map(({ rule }) => rule),
  );
  expect(first).toEqual(second);
  expect(new Set(first).size).toBe(2);
});

describe('walls', () => {
  const SIDES =
    '<Rules><Floor><street when="street"><Wall/></street><courtyard when="courtyard"><Wall/></courtyard><party when="party"><Wall/></party></Floor></Rules>';
  const areas = (buildings: ReturnType<typeof house>[]) => {
    const floors = derived(SIDES, buildings).named('Floor');
    const areaOf = (side: string) =>
      floors.filter(({ rule }) => rule === side).reduce((sum, { width, height }) => sum + width * height, 0);
    return ['street', 'courtyard', 'party'].map(areaOf);
  };

  test('are party walls just as far along and as high as a neighbour stands', () => {
    expect(areas([house(), house({ id: 'low', outline: rectangle(20.1, 6, 30, 15), height: 6 })])).toEqual(
      near([516, 0, 24]),
    );
  });

  test('face a courtyard in a hole, and in a yard that several buildings close', () => {
    expect(areas([house({ holes: [rectangle(5, 3, 15, 7)] })])).toEqual(near([540, 252, 0]));
    const others = [rectangle(0, 10, 5, 20), rectangle(15, 10, 20, 20), rectangle(0, 20, 20, 25)];
    expect(areas([house(), ...others.map((outline, i) => house({ id: `other ${i}`, outline }))])).toEqual(
      near([360, 90, 90]),
    );
  });

  test('are not drawn twice where a part is flush with them', () => {
    const outline: Ring = [
      [0, 0],
      [21, 3.001],
      [20, 13],
      [-1, 10],
    ];
    const tower: Ring = [
      [7, 1.002],
      [14, 2.002],
      [13.5, 7],
      [6.5, 6],
    ];
    const [street] = areas([house({ outline, parts: [{ outline: tower, height: 9 }] })]);
    expect(Math.abs(street - areas([house({ outline })])[0])).toBeLessThan(5);
  });

  test('are not drawn twice where a part starts inside another', () => {
    const { outline } = house();
    const parts = [
      { outline, height: 9 },
      { outline, minHeight: 3, height: 15 },
    ];
    expect(areas([house({ parts })])).toEqual(near([60 * 15, 0, 0]));
  });

  test('are one facade where a map has put a corner in a straight wall', () => {
    const outline: Ring = [
      [0, 0],
      [9, 0.01],
      [20, 0],
      [20, 10],
      [0, 10],
    ];
    expect(derived(SIDES, [house({ outline })]).tree.filter(({ kind }) => kind === 'facade')).toHaveLength(4);
  });
});

describe('the shell is closed and faces outwards', () => {
  const outline: Ring = [
    [0, 0],
    [20, 0],
    [20, 10],
    [10, 10],
    [10, 20],
    [0, 20],
  ];
  const doorless = { entrances: [{ at: [90, 90] as [number, number] }] };

  test('with a cornice that is mitred at every corner', () => {
    const rules = floorOf('<Rows><Wall/><Extrude size="1" depth="0.5" when="top"/></Rows>');
    const { model } = derived(rules, [house({ outline: outline.toReversed(), ...doorless })]);
    expect(shellOf(model)).toEqual({
      open: near([0, 0, 300]),
      volume: expect.closeTo(2700 + 80 * 0.5 + 4 * 0.25, 2),
    });
  });

  test.each(['flat" parapet="1', 'gabled', 'hipped', 'mansard'])(
    'under a roof that is %s, within the height',
    (shape) => {
      const building = house({ outline, holes: [rectangle(4, 4, 7, 7)], height: 15 });
      const { model } = derived(floorOf(WINDOWS, `<Roof shape="${shape}"/>`), [building]);
      expect(shellOf(model).open).toEqual(near([0, 0, 291], 1));
      expect(model.bounds[5]).toBeCloseTo(15, 4);
    },
  );

  test('round an archway, which nothing blocks', () => {
    const building = house({
      passages: [
        {
          line: [
            [10, -1],
            [10, 11],
          ],
          width: 3,
        },
      ],
      ...doorless,
    });
    const { model, named } = derived(floorOf('<Wall/>', '<Archway><Square><Nothing/></Square></Archway>'), [
      building,
    ]);
    expect(named('Archway')).toMatchObject([{ width: 3 }, { width: 3 }]);
    expect(shellOf(model)).toEqual({ open: near([0, 0, 170]), volume: expect.closeTo(1800 - 30 * 2.7, 2) });
    expect(totalArea(model.cores[0].plan)).toBeCloseTo(170);
    const windows = derived(floorOf(WINDOWS), [building]).model.instances.find(
      ({ terminal }) => terminal.role === 'window',
    );
    expect(windows?.nodes).toHaveLength(3 * 24 - 4);
  });

  test('far from the origin', () => {
    const far = outline.map(([x, y]): [number, number] => [x + 12_345_678.9, y + 5_000_000.1]);
    const { model } = derived(floorOf(WINDOWS), [house({ outline: far })], {
      boundary: rectangle(0, 0, 2e7, 2e7),
    });
    expect(shellOf(model).open).toEqual(near([0, 0, 300], 1));
  });
});

describe('doors', () => {
  const DOORS = floorOf('<Opening width="1.2" height="2" bottom="0"><Door/></Opening>');
  const drawn = ({ instances }: ReturnType<typeof derived>['model']) =>
    instances
      .filter(({ terminal }) => terminal.role === 'door')
      .flatMap(({ placements }) => [...placements].filter((_, i) => i % 8 === 5));

  test('never open on to a party wall', () => {
    const { model } = derived(DOORS, [
      house({ height: 3 }),
      house({ id: 'next', outline: rectangle(20, 0, 30, 10) }),
    ]);
    expect(model.doors.map(({ at }) => at).toSorted((a, b) => a[0] - b[0] || a[1] - b[1])).toEqual([
      [0, 5],
      [10, 0],
      [10, 10],
    ]);
    expect(drawn(model)).toEqual(near([1.2, 1.2, 1.2]));
  });

  test('give way to the given entrances, which are then the doors drawn', () => {
    const { model } = derived(DOORS, [house({ height: 3, entrances: [{ at: [4, 0], width: 2.5 }] })]);
    expect(model.doors).toMatchObject([{ at: [4, 0], width: 2.5 }]);
    expect(drawn(model)).toEqual([2.5]);
    expect(shellOf(model).open).toEqual(near([0, 0, 200], 1));
  });

  test('are one of 1.8 m on the longest open wall, if the rules place none', () => {
    const { model } = derived(floorOf(WINDOWS), [
      house(),
      house({ id: 'next', outline: rectangle(0, -9, 20, 0) }),
    ]);
    expect(model.doors).toMatchObject([{ at: [10, 10], width: 1.8 }]);
    expect(drawn(model)).toEqual(near([1.8]));
  });

  test.each([RULES, ...BUILTIN_RULES.map(({ path }) => path)])(
    'of %s are the same for a drill as in the model',
    (rules) => {
      const { city, model } = derived(PAPER, [house({ rules, height: 16 })]);
      expect(city.doorsOf(city.site.buildings[0])).toEqual(model.doors);
    },
  );
});

describe('seeds', () => {
  const pair = (own = {}, seed = 1) =>
    cityOf(PAPER, [house(own), house({ id: 'other', outline: rectangle(30, 0, 50, 10) })], { seed });

  test('a seed gives the same bytes, in whatever order buildings are derived', () => {
    fc.assert(
      fc.property(
        fc.integer(),
        fc.constantFrom(RULES, ...BUILTIN_RULES.map(({ path }) => path)),
        (seed, rules) => {
          const [forwards, backwards] = [pair({ rules }, seed), pair({ rules }, seed)];
          expect([bytesOf(forwards, 0), bytesOf(forwards, 1)]).toEqual(
            [bytesOf(backwards, 1), bytesOf(backwards, 0)].toReversed(),
          );
        },
      ),
      { seed: 1, numRuns: 15 },
    );
  });

  test("the paper's rules give the doors that they always have", () => {
    expect(fingerprint(JSON.stringify(derived(PAPER).model.doors))).toMatchInlineSnapshot(`"05f8jry0cyvkws"`);
  });

  test('rerolling, editing or deleting one building changes no other', () => {
    expect(bytesOf(pair({ variant: 1 }))).not.toBe(bytesOf(pair()));
    const alone = cityOf(PAPER, [pair().site.buildings[1]]);
    for (const other of [
      bytesOf(pair({ variant: 1 }), 1),
      bytesOf(pair({ height: 30 }), 1),
      bytesOf(alone),
    ]) {
      expect(other).toBe(bytesOf(pair(), 1));
    }
  });

  test("a pinned building keeps its look when the site's seed changes", () => {
    expect(bytesOf(pair({ pinnedSeed: 1 }, 2))).toBe(bytesOf(pair()));
    expect(bytesOf(pair({}, 2))).not.toBe(bytesOf(pair()));
  });

  test("a building's key changes with its rules, its seed and a neighbour, but not with a stranger", () => {
    const keyOf = (city: City) => city.keyOf(city.site.buildings[0]);
    const beside = (x: number) =>
      cityOf(PAPER, [house(), house({ id: 'other', outline: rectangle(x, 0, 50, 10) })]);
    const keys = [pair(), pair({}, 2), cityOf(PAPER.replace('"2"', '"3"')), beside(20)].map(keyOf);
    expect(new Set(keys).size).toBe(4);
    expect(keyOf(beside(40))).toBe(keys[0]);
  });
});

describe('parameters and conditions', () => {
  const rules = floorOf(
    '<Columns><Window repeat="bay"/></Columns>',
    '<Parameter name="bay" min="2" max="5" step="1"/>',
  );

  test('each building draws its own from the range', () => {
    const city = cityOf(
      rules,
      Array.from({ length: 40 }, (_, i) => house({ id: `house ${i}` })),
    );
    expect(new Set(city.site.buildings.map((building) => city.parametersOf(building).bay))).toEqual(
      new Set([2, 3, 4, 5]),
    );
  });

  test("a building's own value wins, and one out of range is held to it with a warning", () => {
    expect(derived(rules, [house({ parameters: { bay: 2.5 } })]).named('Window')[0].width).toBe(2.5);
    const city = cityOf(rules, [house({ parameters: { bay: 9, bey: 1 } })]);
    expect(city.parametersOf(city.site.buildings[0])).toEqual({ bay: 5 });
    expect(checkRules(city)).toMatchObject([
      { code: 'rules.badParameter' },
      { remedy: 'Did you mean "bay"?' },
    ]);
  });

  test('rules read the height, the area and the tags', () => {
    const shop = floorOf(
      `<Window when="buildingHeight > 8 and area == 200 and tag('shop') and not tag('constructor')"/>`,
    );
    expect(derived(shop, [house({ tags: { shop: 'bakery' } })]).named('Window')).toHaveLength(12);
    expect(derived(shop).named('Window')).toHaveLength(0);
  });
});

test('recursion that ends is allowed', () => {
  const half =
    '<Half choose="first"><More when="width > 3"><Columns><Half/><Half/></Columns></More><Done><Window/></Done></Half>';
  expect(
    new Set(
      derived(floorOf('<Half/>', half))
        .named('Window')
        .map(({ width }) => width),
    ),
  ).toEqual(new Set([2.5]));
});

test.each([
  ['rules.endless', floorOf('<A Deep="1"/>', '<A><R Deep="+"><Columns>\n<A/><A/></Columns></R></A>')],
  [
    'rules.endless',
    floorOf('<A/>', '<A><R weight="9"><Rows>\n<A/><A/><A/></Rows></R><End><Wall/></End></A>'),
  ],
  ['rules.endless', floorOf('<Wall when="a"/>', '\n<Let name="a" value="a + 1"/>')],
  ['rules.tooManyParts', floorOf('\n<Random minWidth="0.0001" minHeight="0.0001"><Window/></Random>')],
  ['rules.tooManyParts', floorOf('\n<Columns><Window repeat="0.00001"/></Columns>')],
  ['rules.badValue', floorOf('\n<Opening width="1 / floor"><Window/></Opening>')],
])('%s, case %#, stops the rules at their line, and leaves a plain mass', (code, rules) => {
  const city = cityOf(rules);
  expect(checkRules(city)).toMatchObject([{ severity: 'error', code, file: RULES, line: 2 }]);
  expect(city.derive(city.site.buildings[0])).toMatchObject({
    ruled: false,
    instances: [],
    bounds: [0, 0, 0, 20, 10, 9],
  });
});

test('every triangle and instance names the node that made it', () => {
  const { model, tree } = derived(PAPER);
  const windows = model.instances.find(({ terminal }) => terminal.role === 'window');
  const window = tree[windows?.nodes[0] ?? 0];
  expect(window).toMatchObject({ name: 'Window', source: { file: RULES, line: 17 } });
  expect(tree[tree[window.parent].parent]).toMatchObject({
    name: 'BaseFace',
    rule: 'Window',
    source: { line: 11, column: 4 },
  });
  const makers = model.surfaces.flatMap(({ nodes }) => [...nodes].map((node) => tree[node].name));
  expect(new Set(makers)).toEqual(new Set(['Wall', 'Roof']));
});
