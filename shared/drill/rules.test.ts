// The doors that rules draw are the doors that people come out of, and their floors decide how many they are.
import { expect, test } from 'vitest';
import { filesOf, floorOf, house, RULES } from '../city/model/testing/cities.ts';
import { rectangle } from '../geometry/shapes.ts';
import { completeProject, FORMAT } from '../project/project.ts';
import { createDrill } from './create.ts';

const doorOf = (width: number, where = "facing == 'north'") =>
  floorOf(`<Opening width="${width}" height="2" bottom="0" when="${where}"><Door/></Opening>`);

function drillOf(rules: string, own: Parameters<typeof house>[0] = { occupants: 60 }, occupants = {}) {
  const site = {
    boundary: rectangle(-10, -10, 30, 20),
    buildings: [house(own)],
    exits: [
      { id: 'north', area: rectangle(-10, 14, 30, 20) },
      { id: 'south', area: rectangle(-10, -10, 30, -4) },
    ],
  };
  const project = completeProject({ format: FORMAT, site, scenarios: [{ id: 'base', occupants }] });
  return createDrill(project, {}, { files: filesOf({ [RULES]: rules }) });
}

function resultOf(...given: Parameters<typeof drillOf>) {
  const drill = drillOf(...given);
  if (!drill.ok) throw new Error(JSON.stringify(drill.problems));
  while (!drill.value.finished) drill.value.step();
  return drill.value.result();
}

test("people leave by the rules' door, as fast as its width allows, whatever is drawn upstairs", () => {
  const [narrow, wide] = [1, 2].map((width) =>
    resultOf(doorOf(width, "ground == (facing == 'north') and width > 15")),
  );
  expect(narrow).toMatchObject({ status: 'cleared', exits: { north: { count: 60 } } });
  expect(narrow.clearanceSeconds! / wide.clearanceSeconds!).toBeGreaterThan(1.6);
  expect(narrow.clearanceSeconds! / wide.clearanceSeconds!).toBeLessThan(2.1);
});

test('given entrances win', () => {
  expect(resultOf(doorOf(2), { occupants: 20, entrances: [{ at: [10, 0] }] }).exits.south.count).toBe(20);
});

test('doors into a sealed courtyard give way to the default door, with a warning', () => {
  const result = resultOf(doorOf(2, 'courtyard'), { occupants: 20, holes: [rectangle(5, 3, 15, 7)] });
  expect(result).toMatchObject({
    status: 'cleared',
    problems: [{ code: 'drill.unusableDoors', subject: 'house' }],
  });
});

test("the rules' floors times the footprint give the occupants", () => {
  const placed = (storey: number) => {
    const drill = drillOf(floorOf('<Wall/>', `<Storeys height="${storey}"/>`), {}, { areaPerPerson: 20 });
    return drill.ok && drill.value.headCount().placed;
  };
  expect([placed(3), placed(4.5)]).toEqual([30, 20]);
});

test.each([
  ['rules.unknownShape', floorOf('<Dor/>')],
  ['rules.tooManyParts', floorOf('<Random minWidth="0.00001"><Door/></Random>')],
])('%s stops a drill', (code, rules) => {
  expect(drillOf(rules)).toMatchObject({ ok: false, problems: [{ code, line: 1 }] });
});
