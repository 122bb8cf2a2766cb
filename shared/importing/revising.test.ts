import { expect, test } from 'vitest';
import { boundsOf } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { completeProject, type Project } from '../project/project.ts';
import type { SiteInput } from '../project/site.ts';
import { fixtureText } from '../project/testing/samples.ts';
import { printOf } from './revising/prints.ts';
import { imported, refused, roles } from './testing/imports.ts';
import { box, dxf, osm, outline, way } from './testing/plans.ts';

const house = (x: number, width = 10) => outline('BUILDING', x, 0, x + width, 10);
const first = dxf([house(0), house(20), house(40)]);
const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);
const withSite = (project: Project, site: Partial<SiteInput>) =>
  completeProject({ ...project, site: { ...project.site, ...site } });

test("a revision replaces what the file gave, and keeps the user's items and edits", async () => {
  const { project } = await imported(first);
  Object.assign(project.site.buildings[0], { height: 25, outline: rectangle(0, 0, 9, 9) });
  Object.assign(project.site.buildings[1], { height: 30, occupants: 80, colour: 'red' });
  project.scenarios[0].crowds[0].count = 77;
  const edited = withSite(project, { obstacles: [{ id: 'kiosk', outline: rectangle(12, 12, 14, 14) }] });

  const next = await imported(dxf([house(70), house(20, 12), house(0)]), {}, edited);
  expect(next.revised).toEqual({ file: 'plan.dxf', unchanged: 1, changed: 1, removed: 1 });
  expect(next.site.buildings[0]).toEqual(project.site.buildings[0]);
  expect(next.site.buildings[1]).toMatchObject({
    id: 'building-2',
    height: 30,
    occupants: 80,
    colour: 'red',
  });
  expect(next.site.buildings.map((building) => boundsOf(building.outline)[2])).toEqual([9, 32, 80]);
  expect(next.site.obstacles).toEqual(edited.site.obstacles);
  expect(next.summary).toMatchObject({ extent: [-10, -10, 90, 20], exits: 4 });
  expect(boundsOf(next.site.exits.find(({ id }) => id === 'east')!.area)[2]).toBe(90);
  expect(next.project.scenarios[0].crowds).toMatchObject([{ count: 77, area: next.site.boundary }]);
});

test('projects that are already saved still know their items', () => {
  const { site, imports } = JSON.parse(fixtureText('format-1'));
  expect(printOf(site.walls[0])).toBe(imports[0].layers[0].items[0][2]);
});

test('what the user deleted stays deleted, again and again', async () => {
  const { project, site } = await imported(first);
  const edited = withSite(project, { buildings: site.buildings.slice(1), exits: site.exits.slice(1) });
  const twice = await imported(first, {}, (await imported(first, {}, edited)).project);
  expect(twice.site).toEqual(edited.site);
});

test('where both changed a shape the plan wins, and a reshaped item outlives its plan; both are told', async () => {
  const { project } = await imported(first);
  project.site.buildings[1].outline = rectangle(20, 0, 29, 10);
  project.site.buildings[2].outline = rectangle(40, 0, 49, 10);
  const { summary, said } = await imported(dxf([house(0), house(20, 12)]), {}, project);
  expect(summary.footprintArea).toBe(100 + 120 + 90);
  expect(said('import.editReplaced')).toContain('building-2');
  expect(said('import.editKept')).toContain('building-3');
});

test('renumbered entities are still known by their shapes', async () => {
  const numbered = (...handles: string[]) => dxf(handles.map((handle, i) => [...house(20 * i), 5, handle]));
  const { project, site } = await imported(numbered('A', 'B'));
  expect((await imported(numbered('B', 'C'), {}, project)).site).toEqual(site);
});

test("the boundary does not shrink away from the user's items", async () => {
  const { project, site } = await imported(first);
  const edited = withSite(project, { obstacles: [{ id: 'kiosk', outline: rectangle(52, 2, 54, 4) }] });
  expect((await imported(dxf([house(0)]), {}, edited)).site).toMatchObject({
    boundary: site.boundary,
    exits: site.exits,
  });
});

test('an exit that moved keeps its id, and one that a scenario names cannot vanish', async () => {
  const fair = (...exits: number[]) =>
    dxf([outline('walkable', 0, 0, 60, 40), ...exits.map((x) => outline('exit', x, 0, x + 3, 2))]);
  const { project } = await imported(fair(0, 50));
  project.scenarios[0].events.push({ at: 10, close: 'exit-2' });
  const { site } = await imported(fair(0, 30), {}, project);
  expect(site.exits.map(({ id, area }) => [id, boundsOf(area)[0]])).toEqual([
    ['exit-1', 0],
    ['exit-2', 30],
  ]);
  expect((await refused(fair(0), {}, project)).code).toBe('import.stillNamed');
});

test("a plan's first exits replace those made for it, and a new outline its boundary", async () => {
  const { project } = await imported(dxf([outline('walkable', 0, 0, 60, 40)]));
  const { site, summary } = await imported(
    dxf([outline('walkable', 0, 0, 50, 30), outline('exit', 0, 0, 3, 2)]),
    {},
    project,
  );
  expect(idsOf(site.exits)).toEqual(['exit-1']);
  expect(summary.walkableArea).toBe(1500);
});

test('a wrong unit is put right by importing again, and is then remembered', async () => {
  const wrong = await imported(first, { units: 'ft' });
  const right = await imported(first, { units: 'm' }, wrong.project);
  expect(right.summary).toEqual((await imported(first)).summary);
  expect((await imported(first, {}, wrong.project)).summary).toEqual(wrong.summary);
});

test('layers of one file can be imported in turn, revised together, and removed', async () => {
  const plan = (x: number) => dxf([outline('A', x, 0, 20, 10), outline('B', 22, x, 25, 5)]);
  const both = await imported(
    plan(0),
    roles({ B: 'obstacle' }),
    (await imported(plan(0), roles({ A: 'footprint' }))).project,
  );
  expect([both.site.buildings.length, both.site.obstacles.length]).toEqual([1, 1]);
  expect((await imported(plan(1), {}, both.project)).revised).toMatchObject({ changed: 2, removed: 0 });
  expect(
    (await imported(plan(0), roles({ A: 'footprint', B: 'ignore' }), both.project)).site.obstacles,
  ).toEqual([]);
});

test('another name revises only when told to, and the same name can be told not to', async () => {
  const { project } = await imported(first);
  const second = { ...dxf([house(0), house(60)]), name: 'plan rev B.dxf' };
  expect((await imported(second, {}, project)).summary.buildings).toBe(4);
  expect((await imported(second, { replace: 'PLAN.DXF' }, project)).summary.buildings).toBe(2);
  expect((await imported(dxf([house(60)]), { replace: false }, project)).summary.buildings).toBe(4);
  expect((await refused(second, { replace: 'other.dxf' }, project)).remedy).toContain('"plan.dxf"');
});

test('a map of the next street is no revision, though it has the same name', async () => {
  const map = (...ids: number[]) =>
    osm(...ids.map((id) => way(id, box(20 * id, 0, 20 * id + 10, 10), { building: 'yes' })));
  const both = await imported(map(3, 4, 5), {}, (await imported(map(1, 2, 3))).project);
  expect(both.summary.buildings).toBe(5);
  expect(idsOf((await imported(map(1, 3), {}, both.project)).site.buildings)).toEqual([
    'way-1',
    'way-3',
    'way-4',
    'way-5',
  ]);
});
