import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { decode } from 'fast-png';
import { glbOf, walkerDocument } from '../shared/figures/testing/walker.ts';
import type { Point } from '../shared/geometry/shapes.ts';
import type { ProjectInput } from '../shared/project/project.ts';
import { readSaved, type StudioPage } from './support/studio-page.ts';
import { expect, test } from './support/test.ts';

const box = (west: number, east: number): Point[] => [[west, 0], [east, 0], [east, 20], [west, 20]]; // prettier-ignore

/** One person who waits in the middle of a yard. */
const yard: ProjectInput = {
  format: 1,
  site: { boundary: box(0, 30), exits: [{ id: 'east', name: 'East door', area: box(29, 30) }] },
  scenarios: [
    { id: 'base', crowds: [{ id: 'guest', name: 'Guests', positions: [[15, 10]], speed: 1.2, delay: 3000 }] },
  ],
  views: [{ id: 'close', eye: [15, -5, 12], look: [15, 10, 1] }],
};

async function watchFromClose(studio: StudioPage) {
  await studio.button('Restart Drill').click();
  await studio.button('Saved Views').click();
  await studio.button('Go to close').click();
  const canvas = studio.page.locator('.viewport[aria-busy=false] canvas[data-quality=fine]');
  await expect(canvas).toHaveAttribute('data-people', '1');
  return canvas;
}

/** How many pixels in the middle of the viewport have a colour. */
async function countPixels(
  { page }: StudioPage,
  matches: (red: number, green: number, blue: number) => boolean,
) {
  const { x, y, width, height } = (await page.getByTestId('viewport').boundingBox())!;
  const clip = { x: x + width / 2 - 30, y: y + height / 2 - 40, width: 60, height: 80 };
  const { data, channels } = decode(await page.screenshot({ clip }));
  return data.filter((red, i) => i % channels === 0 && matches(red, data[i + 1], data[i + 2])).length;
}

test('a click tells a person’s state and route, and their colour follows the legend', async ({ open }) => {
  const studio = await open(yard);
  const canvas = await watchFromClose(studio);
  await canvas.click();
  const card = studio.section('Person 1');
  await expect(studio.fact('State', card)).toHaveText('Waiting');
  await expect(studio.fact('From', card)).toHaveText('Guests');
  await expect(studio.fact('Speed', card)).toHaveText('0.00 of 1.20 m/s');
  await expect(studio.fact('Heading for', card)).toHaveText('East door');
  await expect(studio.fact('Still to go', card)).toHaveText('14 m');
  await expect(studio.page.getByRole('img', { name: 'Route of Person 1' })).toBeAttached();
  await card.getByRole('button', { name: 'Close' }).click();
  await expect(card).toBeHidden();

  const legend = studio.section('People’s colours');
  const skyBlue = () =>
    countPixels(studio, (red, green, blue) => blue > 1.15 * green && green > 1.8 * red && blue > 140);
  await expect(legend).not.toContainText('Walking speed');
  expect(await skyBlue()).toBeLessThan(10);
  await studio.choose('Colour', 'Role', legend);
  await studio.field('Colour', legend).press('ArrowDown');
  await expect(legend.getByRole('listitem')).toHaveText(['No exit', 'East door']);
  await expect.poll(skyBlue).toBeGreaterThan(80);
  await studio.command('Colour People Automatically');
  await studio.page.getByRole('radio', { name: 'Plan' }).click();
  await expect(legend).toContainText('Walking speed');
});

test('a user’s figure is checked, drawn, saved, and drawn again after a lost context', async ({ open }) => {
  const studio = await open(yard);
  const { page } = studio;
  const add = async (name: string, bytes: Uint8Array) => {
    const chooser = page.waitForEvent('filechooser');
    await studio.command('Add Figure');
    await (await chooser).setFiles({ name, mimeType: 'model/gltf-binary', buffer: Buffer.from(bytes) });
  };
  await add('statue.glb', await glbOf(walkerDocument({ animations: {} })));
  await expect(studio.dialog).toContainText('statue.glb cannot be used for people: it has no animation.');
  await page.keyboard.press('Escape');

  const bytes = await glbOf(walkerDocument());
  await add('My walker.glb', bytes);
  await studio.type('Share', '100', studio.section('Figures'));
  const canvas = await watchFromClose(studio);
  await studio.button('Pause Drill').click();
  await studio.command('Show Rendering Statistics');
  await expect(page.getByRole('row', { name: 'Impostors' }).getByRole('cell').first()).toHaveText('1');
  await studio.command('Hide Rendering Statistics');
  const magenta = () => countPixels(studio, (red, green, blue) => Math.min(red, blue) > 80 + green);
  await expect.poll(magenta).toBeGreaterThan(150);

  const loser = await canvas.evaluateHandle((element: HTMLCanvasElement) =>
    element.getContext('webgl2')!.getExtension('WEBGL_lose_context')!,
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect.poll(magenta).toBe(0);
  await loser.evaluate((extension) => extension.restoreContext());
  await expect.poll(magenta).toBeGreaterThan(150);

  const folder = await studio.saveAs('Walkers');
  expect((await readSaved(folder)).figures).toMatchObject([{ file: 'figures/My-walker.glb', share: 1 }]);
  expect((await readFile(path.join(folder, 'figures/My-walker.glb'))).equals(bytes)).toBe(true);
});
