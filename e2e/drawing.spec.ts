import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { boundsOf, distance } from '../shared/geometry/measure.ts';
import { rectangle } from '../shared/geometry/shapes.ts';
import type { ProjectInput } from '../shared/project/project.ts';
import { runOnCommandLine } from './support/command-line.ts';
import { Plan } from './support/plan.ts';
import { readSaved, type StudioPage } from './support/studio-page.ts';
import { expect, fixture, test } from './support/test.ts';

const YARD: ProjectInput = {
  format: 1,
  name: 'Yard',
  site: { boundary: rectangle(0, 0, 60, 40), exits: [{ id: 'east', area: rectangle(58, 0, 60, 40) }] },
};

async function reopen(studio: StudioPage, folder: string) {
  await studio.command('New Project');
  await studio.dialog.getByRole('button', { name: 'Empty yard' }).click();
  await expect(studio.saveState).not.toHaveText('Saved');
  await studio.command('Open Recent');
  await studio.dialog.getByRole('button', { name: folder }).click();
  await expect(studio.saveState).toHaveText('Saved');
}

test('an imported DXF gets a fence with a 1.2 m gate, through which everybody leaves', async ({ open }) => {
  const studio = await open(YARD);
  const { page, dialog } = studio;
  await studio.drop(fixture('showground.dxf'));
  await studio.choose('Import', 'As a new project', dialog);
  await expect(dialog.getByTestId('preview-extent')).toHaveText('60 × 40 m');
  await studio.choose('Role of K7', 'Obstacles', dialog);
  await expect(dialog.getByRole('status')).toContainText('2 buildings, 1 obstacle');
  await studio.button('Import').click();
  await expect(studio.fact('Buildings', studio.inspector)).toHaveText('2');

  const [west, south] = boundsOf((await readSaved(await studio.saveAs('showground'))).site.boundary);
  const plan = new Plan(page, [west, south]);
  await plan.take('Draw Barrier');
  await plan.click([36, 0.2]);
  await plan.hover([36.1, 20]);
  await plan.type('40');
  await page.keyboard.press('Enter');

  await page.keyboard.press('k');
  const pockets = studio.fact('Sealed pockets', studio.section('Walkable space'));
  await expect(pockets).toHaveText('1');
  await page.keyboard.press('g');
  await plan.type('1.2');
  await plan.click([36, 20.2]);
  await expect(studio.field('Width')).toHaveValue('1.2');
  await expect(pockets).toHaveText('0');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(pockets).toHaveText('1');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(pockets).toHaveText('0');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(studio.saveState).toHaveText('Saved');

  const folder = path.join(studio.home, 'projects', 'showground');
  const { site } = await readSaved(folder);
  const [lower, upper] = site.walls.map(({ line }) => line);
  expect([site.walls.length, site.gates.length]).toEqual([2, 1]);
  expect([lower[0][1] - south, upper[1][1] - south]).toEqual([0, 40]);
  expect(distance(lower[1], upper[0])).toBeCloseTo(1.2, 6);
  expect(site.gates[0].line).toEqual([lower[1], upper[0]]);

  await reopen(studio, folder);
  await studio.runToEnd();
  await expect(studio.section('Last result')).toContainText('Everyone got out');
  const { people, gates } = await runOnCommandLine(folder);
  expect(people.out).toBeGreaterThan(0);
  expect(Object.values(gates[site.gates[0].id])).toContain(people.out);
  await expect(studio.fact('To the east', studio.section('Gates'))).toHaveText(String(people.out));
});

test('a building is drawn, reshaped, given a courtyard and copied, each in one undo', async ({ open }) => {
  const studio = await open(YARD);
  const { keyboard } = studio.page;
  const plan = new Plan(studio.page);
  await plan.take('Draw Building');
  await plan.click([5, 5]);
  await plan.click([9, 12]);
  await keyboard.press('Escape');
  await plan.drag([10.1, 10.1], [30.1, 24.1]);
  await keyboard.press('h');
  await plan.click([14, 14]);
  await plan.hover([16, 19]);
  await plan.type('6x4');

  await keyboard.press('Escape');
  await plan.drag([30, 24], [34, 28]);
  await plan.drag([20, 10], [20, 6]);
  await plan.click([14, 18]);
  await keyboard.press('Delete');
  await plan.drag([10, 10], [44, 20]);
  await expect(plan.bar.getByRole('alert')).toHaveText('An outline cannot cross itself.');

  await keyboard.press('ControlOrMeta+c');
  await keyboard.press('ControlOrMeta+v');
  await plan.click([44, 18]);
  const { buildings } = (await readSaved(await studio.saveAs('reshaped'))).site;
  expect(buildings.map(({ id }) => id)).toEqual(['building-1', 'building-2']);
  expect(buildings[0].outline.map(String).toSorted()).toEqual(['10,10', '10,24', '20,6', '30,10', '34,28']);
  expect(buildings[0].holes[0].map(String).toSorted()).toEqual(['14,14', '20,14', '20,18']);

  for (let step = 0; step < 5; step++) await keyboard.press('ControlOrMeta+z');
  await expect(studio.page.getByRole('treeitem', { name: 'building-1' })).toBeVisible();
  await keyboard.press('ControlOrMeta+z');
  await expect(studio.fact('Buildings', studio.inspector)).toHaveText('0');
});

test('a picture is scaled by two points, saved with the project, and shown on reopening', async ({
  open,
}) => {
  const studio = await open(YARD);
  const plan = new Plan(studio.page);
  await studio.drop(fixture('sketch.png'));
  await expect(plan.bar).toContainText('Click two points');
  await plan.settle();
  // Its 200 pixels first span the yard's 60 m, so these points are 100 pixels apart.
  await plan.click([15, 20]);
  await plan.click([45, 20]);
  await plan.type('20');
  await studio.type('Opacity', '100', studio.section('Underlays'));

  const folder = await studio.saveAs('traced');
  const [{ file, cell, origin, opacity }] = (await readSaved(folder)).underlays;
  expect([cell, ...origin, opacity]).toEqual([
    expect.closeTo(0.2, 2),
    expect.closeTo(5, 0),
    expect.closeTo(10, 0),
    1,
  ]);
  expect(await readFile(path.join(folder, file))).toEqual(await readFile(fixture('sketch.png')));

  await reopen(studio, folder);
  await expect(async () => expect(await plan.colourAt([7, 28])).toEqual([200, 40, 40])).toPass();
  await studio.button('Remove').click();
  await expect(async () => expect(await plan.colourAt([7, 28])).not.toEqual([200, 40, 40])).toPass();
});

test('the generator makes the district that its preview shows', async ({ open }) => {
  const studio = await open(YARD);
  const { dialog } = studio;
  await studio.command('Generate District');
  await studio.choose('Streets', 'Grid', dialog);
  await studio.type('Width', '160', dialog);
  await studio.type('Depth', '120', dialog);
  await studio.type('Block size', '30', dialog);
  await studio.type('Street width', '20', dialog);
  await expect(dialog.getByRole('alert')).toContainText('too wide');
  await expect(studio.button('Create Project')).toBeDisabled();

  await studio.type('Street width', '6', dialog);
  await expect(dialog.getByRole('status')).toContainText('buildings');
  const promised = (await dialog.getByRole('status').innerText()).split(' ')[0];
  await studio.button('Create Project').click();
  await expect(studio.fact('Buildings', studio.inspector)).toHaveText(promised);
  await expect(studio.fact('Extent', studio.inspector)).toHaveText('160 × 120 m');
  await expect(studio.saveState).toHaveText('Unsaved changes');
});
