// The environment artist's job, as docs/tutorials/streets.md tells it, on a few blocks.
import { readFile } from 'node:fs/promises';
import { complaintsAbout, gltfJson } from '../../shared/exporting/testing/gltf.ts';
import { lacksReference, referencePath } from '../../shared/testing/reference.ts';
import { decodeVideo } from '../support/pictures.ts';
import { RuleEditor } from '../support/rule-editor.ts';
import { readSaved } from '../support/studio-page.ts';
import { expect, fairground, test } from '../support/test.ts';

const BERLIN = 'data/plans/berlin-prenzlauer-berg.geojson';

const CREDIT = '© OpenStreetMap contributors (ODbL)';

/** The pixels in which two RGB pictures differ by more than a codec's noise. */
const changedPixels = (a: number[], b: number[]) =>
  a.filter((value, i) => i % 3 === 1 && Math.abs(value - b[i]) > 40).length;

test('an artist dresses footprints, fills the streets, and exports glTF and a video', async ({
  open,
  context,
  electronBinary,
}) => {
  test.skip(lacksReference(BERLIN), `../shared/${BERLIN} is absent.`);
  test.skip(electronBinary !== null, 'The desktop saves through a native dialog.');
  const studio = await open(await fairground());
  const { page, dialog } = studio;
  async function download() {
    const [file] = await Promise.all([
      page.waitForEvent('download', { timeout: 0 }),
      dialog.getByRole('button', { name: 'Export' }).click(),
    ]);
    await expect(dialog).toBeHidden();
    return file.path();
  }

  await test.step('bring the footprints', async () => {
    await studio.command('Plan View');
    await studio.drop(referencePath(BERLIN));
    await studio.choose('Import', 'As a new project', dialog);
    await expect(dialog.getByRole('status')).toContainText('635 buildings');
    const box = (await dialog.getByRole('img', { name: 'Preview of the plan' }).boundingBox())!;
    const [x, y, reach] = [box.x + box.width / 2, box.y + box.height / 2, box.height / 10];
    await page.mouse.move(x - reach, y - reach);
    await page.mouse.down();
    await page.mouse.move(x + reach, y + reach);
    await page.mouse.up();
    await expect(dialog.getByRole('status')).toContainText(/^\d\d buildings/);
    await studio.button('Import').click();
    await expect(dialog).toBeHidden();
    await studio.command('Plan View');
    await studio.type('Add a credit', CREDIT);
  });

  await test.step('dress them', async () => {
    await studio.goTo('Rules');
    await page.getByRole('radio', { name: 'Plan' }).click();
    await new RuleEditor(page).open('Palazzo');
    await studio.command('Assign Rules to All Buildings');
  });

  await test.step('fill the streets', async () => {
    await studio.goTo('Drill');
    await page.getByRole('button', { name: /^people/ }).click();
    await page.keyboard.press('Delete');
    await page.getByRole('button', { name: 'Daily life' }).click();
    await studio.field('The drill starts from daily life').check();
    await studio.type('Count', '600');
    await studio.command('Export Video…');
    await expect(studio.notices).toContainText('A video is drawn from a recording');
    await page.getByRole('radio', { name: '5×' }).click();
    await studio.button('Play Drill').click();
    await expect.poll(() => studio.seconds()).toBeGreaterThan(10);
    await studio.button('Stop Drill').click();
  });

  const { site } = await test.step('set a camera', async () => {
    await studio.command('Frame Site');
    await page.getByRole('radio', { name: 'Walk' }).click();
    const hint = (await page.getByText('Drag to look round').boundingBox())!;
    const credit = (await page.getByTestId('viewport').getByText(CREDIT).boundingBox())!;
    expect(hint.x + hint.width, 'the hint leaves the credit clear').toBeLessThan(credit.x);
    await studio.command('Save View');
    await studio.command('Plan View');
    const project = await readSaved(await studio.saveAs('berlin'));
    expect(project.views).toMatchObject([
      { camera: 'walk', eye: [expect.any(Number), expect.any(Number), 1.7] },
    ]);
    expect(new Set(project.site.buildings.map(({ rules }) => rules))).toEqual(new Set(['builtin:palazzo']));
    return project;
  });

  await test.step('export the city', async () => {
    await studio.command('Export City');
    await studio.choose('Repeated parts', 'Merged (Blender)', dialog);
    const bytes = await readFile(await download());
    expect(await complaintsAbout(bytes)).toEqual([]);
    const { asset, nodes, images } = gltfJson(bytes);
    const names = nodes.map(({ name }: { name: string }) => name);
    expect(names).toEqual(expect.arrayContaining(site.buildings.map(({ id }) => id)));
    expect(images.length).toBeGreaterThan(0);
    expect(asset.copyright).toContain(CREDIT);
  });

  await test.step('export a video', async () => {
    await studio.command('Export Video…');
    await studio.field('From', dialog).fill('2');
    await studio.field('To', dialog).fill('5');
    await studio.field('Speed', dialog).fill('36');
    await page.keyboard.press('Tab');
    await studio.choose('Camera', 'View 1', dialog);
    await studio.choose('Size', '640 × 360', dialog);
    await studio.choose('Frames', '24 a second', dialog);
    await dialog.getByLabel('Show the clock').uncheck();
    const file = await download();
    const { pictures, ...video } = await decodeVideo(await context.newPage(), file, [0.5 / 24, 1.5 / 24]);
    expect(video).toEqual({ frames: 2, duration: expect.closeTo(2 / 24, 2), width: 640, height: 360 });
    // The camera stands still and there is no clock, so only people can have moved.
    expect(changedPixels(pictures[0], pictures[1])).toBeGreaterThan(500);
  });
});
