import { archedTown, decodeVideo } from './support/pictures.ts';
import { expect, test } from './support/test.ts';

test('the statistics follow the switches and a frozen camera, and the drill becomes a video', async ({
  open,
  context,
  electronBinary,
}) => {
  const studio = await open(archedTown());
  const { page, dialog } = studio;
  await studio.runToEnd();
  await page.getByRole('slider', { name: 'Time', exact: true }).press('Home');
  await studio.command('Next Saved View');
  await page.keyboard.press('Shift+I');
  const panel = studio.section('Rendering statistics');
  const people = (row: string) => async () =>
    Number(await panel.getByRole('row', { name: row }).getByRole('cell').first().innerText());
  const occluded = people('Occluded');

  await expect.poll(occluded).toBeGreaterThan(150);
  await panel.getByText('Techniques').click();
  await panel.getByLabel('Occlusion culling').uncheck();
  await expect.poll(occluded).toBe(0);
  await panel.getByLabel('Occlusion culling').check();

  await studio.button('Freeze Culling').click();
  await studio.command('Frame Site');
  await expect.poll(occluded).toBeGreaterThan(150);
  await studio.button('Unfreeze Culling').click();
  await expect.poll(occluded).toBeLessThan(150);

  // On the desktop, a native dialog asks where to save.
  if (electronBinary) return;
  await studio.command('Export Video…');
  await studio.field('To', dialog).fill('10 s');
  await studio.field('Speed', dialog).fill('80');
  await page.keyboard.press('Tab');
  await studio.choose('Camera', 'Along the 2 saved views', dialog);
  await studio.choose('Size', '640 × 360', dialog);
  await studio.choose('Frames', '24 a second', dialog);
  await studio.choose('Format', 'WebM', dialog);
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 0 }),
    dialog.getByRole('button', { name: 'Export' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('Arched town.webm');
  await expect(dialog).toBeHidden();
  const video = await decodeVideo(await context.newPage(), await download.path());
  expect(video).toMatchObject({ frames: 3, duration: expect.closeTo(3 / 24, 2), width: 640, height: 360 });
});
