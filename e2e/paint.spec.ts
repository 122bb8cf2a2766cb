import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { decode } from 'fast-png';
import { rectangle, type Point } from '../shared/geometry/shapes.ts';
import { localGrid } from '../shared/importing/placement/ground-scale.ts';
import type { ProjectInput } from '../shared/project/project.ts';
import { Plan } from './support/plan.ts';
import { readSaved, type StudioPage } from './support/studio-page.ts';
import { expect, test } from './support/test.ts';

const across = (south: number, north: number): Point[] => [
  [30, south],
  [30, north],
];

/** A wall with two gates. The crowd stands in front of the northern one. */
const yard = (): ProjectInput => ({
  format: 1,
  site: {
    boundary: rectangle(0, 0, 60, 40),
    georeference: { crs: localGrid([0, 0]), origin: [0, 0] },
    walls: [across(0, 8), across(12, 28), across(32, 40)].map((line, i) => ({ id: `wall-${i}`, line })),
    gates: [
      { id: 'north', line: across(28, 32) },
      { id: 'south', line: across(8, 12) },
    ],
    exits: [{ id: 'east', area: rectangle(58, 0, 60, 40) }],
  },
  scenarios: [{ id: 'base', crowds: [{ id: 'visitors', count: 20, area: rectangle(2, 26, 10, 34) }] }],
});

async function toEasel(studio: StudioPage): Promise<Plan> {
  await studio.goTo('Paint');
  await studio.page.getByRole('radio', { name: 'Plan' }).click();
  const plan = new Plan(studio.page);
  await plan.settle();
  return plan;
}

async function add(studio: StudioPage, item: string): Promise<void> {
  await studio.button('Add Layer').click();
  await studio.page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
}

async function expectAllThrough(studio: StudioPage, gate: 'north' | 'south'): Promise<void> {
  await studio.runToEnd();
  await expect(studio.section('Gates').getByRole('heading', { name: `${gate} 20 net` })).toBeVisible();
}

/** Discomfort is orange, and the ground is grey. */
const looksPainted = async (plan: Plan, at: Point): Promise<boolean> => {
  const [red, , blue] = await plan.colourAt(at);
  return red > blue + 60;
};

test('paint changes the routes, is undone, and is saved and opened again to the same pixels', async ({
  open,
}) => {
  const studio = await open(yard());
  const { keyboard, mouse } = studio.page;
  await expectAllThrough(studio, 'north');

  const plan = await toEasel(studio);
  await add(studio, 'Discomfort');
  await studio.type('Size', '14');
  await plan.drag([26, 30], [34, 30]);
  await expect.poll(() => looksPainted(plan, [26, 35])).toBe(true);
  await studio.goTo('Results');
  await expect(studio.section('Last result')).toContainText('Out of date');
  await expectAllThrough(studio, 'south');
  await studio.button('Undo Brush Stroke').click();
  await expectAllThrough(studio, 'north');
  await studio.button('Redo Brush Stroke').click();

  await toEasel(studio);
  await plan.hover([45, 10]);
  await mouse.down();
  await plan.hover([50, 10]);
  await keyboard.press('Escape');
  await mouse.up();
  await expect(studio.button('Undo Brush Stroke')).toBeVisible();
  const folder = await studio.saveAs('painted');
  const file = path.join(folder, (await readSaved(folder)).layers[0].file);
  const [saved, { mtimeMs }] = [decode(await readFile(file)), await stat(file)];
  // 240 × 160 pixels of a quarter of a metre, with north at the top.
  const pixel = (x: number, y: number): number => saved.data[(159 - 4 * y) * 240 + 4 * x];
  expect([pixel(26, 33), pixel(26, 7), pixel(47, 10)]).toEqual([0xffff, 0, 0]);

  await studio.command('New Project');
  await studio.dialog.getByRole('button', { name: 'Empty yard' }).click();
  await studio.command('Open Recent');
  await studio
    .section('Recent')
    .getByRole('button', { name: /painted$/ })
    .click();
  await expect(studio.saveState).toHaveText('Saved');
  await toEasel(studio);
  await expect.poll(() => looksPainted(plan, [26, 35])).toBe(true);
  await studio.type('Name', 'Mud');
  await keyboard.press('ControlOrMeta+s');
  await expect.poll(async () => (await readSaved(folder)).layers[0].name).toBe('Mud');
  expect((await stat(file)).mtimeMs).toBe(mtimeMs);

  // Painting and erasing makes the studio write the picture afresh from the pixels that it read.
  await plan.click([10, 8]);
  await keyboard.press('r');
  await keyboard.press('x');
  await plan.drag([1, -1], [19, 17]);
  await keyboard.press('ControlOrMeta+s');
  await expect.poll(async () => (await stat(file)).mtimeMs).not.toBe(mtimeMs);
  expect(Buffer.from(decode(await readFile(file)).data.buffer).equals(Buffer.from(saved.data.buffer))).toBe(
    true,
  );
});

test('a drill that is playing follows paint on the 3D ground, and gives no result', async ({ open }) => {
  // Nobody moves for ten minutes, and the steward beside the exit keeps the drill going.
  const crowds = [
    { id: 'visitors', count: 20, area: rectangle(0, 35, 4, 40), delay: 600 },
    { id: 'steward', positions: [[57, 38]] as Point[], delay: 600 },
  ];
  const studio = await open({ ...yard(), scenarios: [{ id: 'base', crowds }] });
  const { page } = studio;
  const trapped = studio.fact('Trapped', page.getByLabel('Live counts'));
  await studio.goTo('Paint');
  await add(studio, 'Collision');
  await studio.button('Play Drill').click();
  await expect(trapped).toHaveText('0');

  // The middle of the picture is near the wall. From there, this brush blocks both gates.
  await studio.type('Size', '48');
  await page.getByTestId('viewport').click();
  await expect(trapped).toHaveText('20');
  await studio.button('Undo Brush Stroke').click();
  await expect(trapped).toHaveText('0');
  await page.getByRole('radio', { name: 'Max' }).click();
  await expect(studio.notices).toContainText(
    'The paint changed while this drill ran, so it gives no result.',
  );
});

test('maps are made from the site and from traces, and a broken picture is left alone', async ({ open }) => {
  const studio = await open({ ...yard(), layers: [{ id: 'mud', file: 'layers/mud.png' }] });
  const { page } = studio;
  const plan = await toEasel(studio);
  await expect(studio.inspector).toContainText('layers/mud.png of layer "mud" is missing');
  await expect(plan.bar).toContainText('cannot be read');

  await add(studio, 'Visibility');
  await expect(studio.notices).toContainText('The widest view takes in');
  const choosing = page.waitForEvent('filechooser');
  await add(studio, 'Flow from GPS');
  // 20 m north of the equator, and from 5 to 25 m east.
  const rows = [1, 2, 3, 4, 5].map((step) => `${4 * step};0,000185;${(step * 45e-6).toFixed(6)}`);
  const buffer = Buffer.from(['time;lat;lon', ...rows].join('\r\n'));
  await (await choosing).setFiles({ name: 'walk.csv', mimeType: 'text/csv', buffer });
  await expect(studio.notices).toContainText('Drew 1 track, 20 m in all.');
  await plan.hover([15, 20.5]);
  await expect(plan.bar).toContainText('100 %');

  const broken = path.join(studio.home, 'given', 'layers', 'mud.png');
  await mkdir(path.dirname(broken));
  await writeFile(broken, 'half a picture');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(studio.saveState).toHaveText('Saved');
  expect(await readFile(broken, 'utf8')).toBe('half a picture');
});
