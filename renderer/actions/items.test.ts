import { expect, test } from 'vitest';
import { setIntoWall } from '../../shared/editing/gates/gates.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { checkProject } from '../../shared/project/check.ts';
import { gatherProblems } from '../store/problems.ts';
import { isUnsaved } from '../store/selectors.ts';
import { fairground, openStudio } from '../testing/studio.ts';
import { edit } from './edit.ts';
import { changeId, editItem, setOnSelection } from './items.ts';
import { report } from './messages.ts';
import { revealProblem, select, selectAll, toggleSelected } from './selection.ts';

const EAST = { kind: 'exit', id: 'east' } as const;

test('an edit keeps unknown fields, shares what it left alone, and is saved again once undone', async () => {
  const { studio, project, state, run } = await openStudio();
  const before = project();
  editItem(studio, { kind: 'building', id: 'hall' }, 'Change Height', (hall) => void (hall.height = 20));
  expect(project().site.buildings[0]).toMatchObject({ height: 20, colour: 'red' });
  expect(project().site.buildings[1]).toBe(before.site.buildings[1]);
  expect(isUnsaved(state())).toBe(true);
  await run('edit.undo');
  expect(isUnsaved(state())).toBe(false);
});

test.each(['road', '__proto__'])(
  'events, crowds and the selection follow the new id %s in one undo',
  async (id) => {
    const { studio, project, state, run } = await openStudio();
    select(studio, EAST);
    changeId(studio, EAST, id);
    for (const { crowds, events } of project().scenarios) {
      expect(crowds[0].exits).toEqual([id]);
      expect(events).toEqual([
        { at: 5, close: id },
        { at: 9, close: 'main', open: id },
      ]);
    }
    expect(state().selection).toEqual([{ kind: 'exit', id }]);
    await run('edit.undo');
    expect(project()).toEqual(fairground());
    expect(state().selection).toEqual([EAST]);
  },
);

test.each(['', 'main', 'west'])('the id "%s" is refused', async (id) => {
  const { studio, state } = await openStudio();
  changeId(studio, EAST, id);
  expect(state().history.past).toEqual([]);
});

test('mending a repeated id leaves the events with the item that keeps it', async () => {
  const { studio, project } = await openStudio();
  edit(studio, 'Repeat', ({ site }) => void (site.exits[1].id = 'main'));
  changeId(studio, { kind: 'exit', id: 'main' }, 'west');
  expect(project()).toEqual(fairground());
});

test('deleting an exit removes its events, and never frees a crowd to use other exits', async () => {
  const { studio, project, state, run } = await openStudio();
  select(studio, EAST);
  await run('edit.delete');
  expect(project().scenarios[1].events).toEqual([{ at: 9, close: 'main' }]);
  expect(project().scenarios[1].crowds[0].exits).toEqual([]);
  expect(state().selection).toEqual([]);
  expect(state().notice?.text).toContain('2 events');
  await run('edit.undo');
  expect(project()).toEqual(fairground());
});

test('a copied scenario is chosen, edited apart from its source, and let go of on undo', async () => {
  const { project, state, run } = await openStudio();
  await run('drill.addScenario');
  await run('drill.addCrowd');
  await run('drill.addEvent');
  expect(project().scenarios.map(({ id, crowds, events }) => [id, crowds.length, events.length])).toEqual([
    ['day', 1, 2],
    ['night', 1, 2],
    ['day-2', 2, 3],
  ]);
  expect(checkProject(project()).filter(({ severity }) => severity === 'error')).toEqual([]);
  for (let i = 0; i < 3; i++) await run('edit.undo');
  expect(state()).toMatchObject({ scenarioIndex: 1, selection: [] });
});

test('a reported problem that the checks also find is listed once, and goes with its cause', async () => {
  const { studio, project, state, run } = await openStudio();
  const codes = () => gatherProblems(project(), state().reports).map(({ code }) => code);
  const before = codes();
  edit(studio, 'Break', ({ scenarios }) => void (scenarios[0].events[0].close = 'nowhere'));
  report(studio, 'drill', checkProject(project()));
  expect(codes()).toHaveLength(before.length + 1);
  await run('edit.undo');
  expect(codes()).toEqual(before);
});

test('a problem selects its subject, and frames its own place if it has one', async () => {
  const { studio, state } = await openStudio();
  const problem = { severity: 'warning', code: 'x', subject: 'east', message: '', remedy: '' } as const;
  revealProblem(studio, problem);
  expect(state()).toMatchObject({ selection: [EAST], frame: { target: 'subject', subject: EAST } });
  revealProblem(studio, { ...problem, at: [3, 4] });
  expect(state()).toMatchObject({ selection: [EAST], frame: { target: 'point', at: [3, 4] } });
});

test('an assembly area is followed by events, crowds and occupants, through a new id and a deletion', async () => {
  const { studio, project, run } = await openStudio();
  edit(studio, 'Add', ({ site, scenarios: [day] }) => {
    site.assemblyAreas.push({ id: 'green', area: rectangle(30, 30, 35, 35) });
    day.occupants.exits = ['green', 'west'];
    day.crowds[0].exits = ['green'];
  });
  select(studio, { kind: 'assemblyArea', id: 'green' });
  await run('drill.addEvent');
  changeId(studio, { kind: 'assemblyArea', id: 'green' }, 'lawn');
  const day = () => project().scenarios[0];
  expect(day().events[2]).toEqual({ at: 69, close: 'lawn' });
  expect([day().occupants.exits, day().crowds[0].exits]).toEqual([['lawn', 'west'], ['lawn']]);
  await run('edit.delete');
  expect([day().occupants.exits, day().crowds[0].exits, day().events.length]).toEqual([['west'], [], 2]);
});

test('several items are changed in one undo, and deleted in another', async () => {
  const { studio, project, state, run } = await openStudio();
  selectAll(studio, [{ kind: 'building', id: 'cafe' }, EAST]);
  toggleSelected(studio, EAST);
  toggleSelected(studio, { kind: 'building', id: 'hall' });
  setOnSelection(studio, 'Change Storeys', 'levels', 3);
  expect(project().site.buildings.map(({ levels }) => levels)).toEqual([3, 3]);

  toggleSelected(studio, EAST);
  await run('edit.delete');
  expect(project().site).toMatchObject({ buildings: [], exits: [{ id: 'west' }] });
  expect(state().selection).toEqual([]);
  expect(state().notice?.text).toBe('Deleted 3 items, and 2 events that named them.');
  for (let i = 0; i < 2; i++) await run('edit.undo');
  expect(project()).toEqual(fairground());
});

test('a deleted gate leaves its wall whole, whichever other walls go with it', async () => {
  const { studio, project, state, run } = await openStudio();
  const fence = (id: string, x: number, from: number, to: number) => ({
    id,
    line: rectangle(x, from, x, to).slice(1, 3),
    thickness: 0.2,
    height: 2,
  });
  edit(studio, 'Fence', ({ site }) => {
    site.walls = [fence('south', 50, 0, 40), fence('spare', 40, 0, 9), fence('kept', 30, 0, 9)];
    setIntoWall(site, 'main', 1);
  });
  expect(project().site.walls).toHaveLength(4);
  selectAll(studio, [
    { kind: 'gate', id: 'main' },
    { kind: 'wall', id: 'spare' },
  ]);
  await run('edit.delete');
  expect(project().site.walls.map(({ id }) => id)).toEqual(['south', 'kept']);
  expect(state().notice?.text).toContain('The wall is whole again.');
});
