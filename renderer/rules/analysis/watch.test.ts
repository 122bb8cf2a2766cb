import { expect, test } from 'vitest';
import { settle } from '../../testing/studio.ts';
import { setParameter } from '../actions/buildings.ts';
import { pickPart } from '../actions/desk.ts';
import { typeInFile } from '../actions/files.ts';
import { HALL_RULES, openWorkspace } from '../testing/workspace.ts';
import { ancestorsOf } from '../tree-rows.ts';

/** At the hall's south wall, which runs from x = 5 in bays of 4 m. */
const lookingNorth = (x: number) =>
  ({ building: 'hall', from: [x, -10, 1.5], towards: [x, -9, 1.5] }) as const;

test('a click on a window leads to its line in the included file, and one beside it does not', async () => {
  const { studio, state } = await openWorkspace();
  const namesAt = async (x: number) => {
    pickPart(studio, lookingNorth(x));
    await settle();
    const { derivation, node } = state().rules;
    return [node!, ...ancestorsOf(derivation!.tree, node)].map((index) => derivation!.tree[index].name);
  };
  expect(await namesAt(5.3)).not.toContain('Window');
  expect(await namesAt(7)).toEqual(expect.arrayContaining(['Window', 'Opening', 'Bay', 'Floor']));
  expect(state().rules).toMatchObject({ file: 'rules/parts.xml', jump: { line: 5, column: 9 } });
});

test('an error is reported with its place, while the sliders and the derivation stay', async () => {
  const { studio, state, run } = await openWorkspace();
  typeInFile(studio, 'rules/hall.xml', HALL_RULES.replace('<Bay ', '<Bya '), 'typing');
  await settle();
  expect(state().reports.rules).toMatchObject([
    { severity: 'error', file: 'rules/hall.xml', line: 6, column: 20 },
  ]);
  expect(state().rules.derivation?.kept).toBe(true);
  expect(
    state()
      .rules.parameters.get('rules/hall.xml')
      ?.map(({ name }) => name),
  ).toEqual(['bay', 'sill']);
  await run('edit.undo');
  expect([state().reports.rules, state().rules.derivation?.kept]).toEqual([[], false]);
});

test('files that no building uses are checked too, even if they include each other', async () => {
  const { studio, state } = await openWorkspace();
  typeInFile(studio, 'rules/a.xml', '<Rules><Include file="b.xml"/></Rules>', 'a');
  typeInFile(studio, 'rules/b.xml', '<Rules><Include file="a.xml"/></Rules>', 'b');
  await settle();
  expect(state().reports.rules.map(({ code }) => code)).toContain('rules.circularInclude');
});

test('a run of changes makes two questions, which carry only what changed', async () => {
  const { studio, state, questions } = await openWorkspace();
  questions.length = 0;
  for (const value of [3, 4, 5, 6]) setParameter(studio, 'bay', value, 'drag');
  await settle();
  const sent = questions.map(({ changes }) => [changes.fields, changes.files, changes.buildings.length]);
  expect(sent).toEqual([
    [{}, [], 1],
    [{}, [], 1],
  ]);
  expect(state().rules.derivation?.values.get('bay')).toBe(6);
});
