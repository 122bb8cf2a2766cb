import { expect, test } from 'vitest';
import { floorOf, house, PAPER, RULES } from '../../shared/city/model/testing/cities.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { musterJson, withTown } from '../testing/muster.ts';

const exits = [{ id: 'east', area: rectangle(28, -10, 30, 20) }];
const project = { format: 1, site: { boundary: rectangle(-10, -10, 30, 20), buildings: [house()], exits } };
const townWith = (rules: string) => withTown(project, { [`town/${RULES}`]: rules });

test("the paper's rules have no problems", async () => {
  expect(await musterJson(townWith(PAPER), 'check', 'town')).toMatchObject({
    status: 0,
    answer: { problems: [] },
  });
});

test.each([
  ['check', 'rules.unknownShape', floorOf('\n<Windwo/>')],
  ['run', 'rules.missingFile', floorOf('<Own/>', '\n<Terminal name="Own" file="own.dxf"/>')],
  ['check', 'rules.endless', floorOf('<A Deep="1"/>', '<A><R Deep="+">\n<A/></R></A>')],
])('%s reports %s with its line, and status 2', async (command, code, rules) => {
  expect(await musterJson(townWith(rules), command, 'town')).toMatchObject({
    status: 2,
    answer: { problems: [{ severity: 'error', code, file: RULES, line: 2 }] },
  });
});
