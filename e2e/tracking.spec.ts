import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { writeFilm } from '../host/video/testing/film.ts';
import { hasFfmpeg } from '../scripts/lib/ffmpeg.js';
import { rectangle, type Point } from '../shared/geometry/shapes.ts';
import { topView } from '../shared/learning/video/testing/top-view.ts';
import { expect, test } from './support/test.ts';

test('a video is calibrated, trained on, tracked, mended and saved in metres', async ({
  open,
  electronBinary,
}) => {
  test.skip(electronBinary !== null, 'The desktop saves through a native dialog.');
  test.skip(!hasFfmpeg(), 'It needs ffmpeg.');
  const studio = await open({ format: 1, site: { boundary: rectangle(0, 0, 8, 6) } });
  const { page, dialog } = studio;
  const { footage, calibration, truthAt } = topView({ seconds: 3, spacing: [3, 1.6] });
  const file = path.join(studio.home, 'square.mp4');
  writeFilm(file, [...footage.read(footage)], footage.framesPerSecond);
  await studio.drop(file);

  const picture = dialog.getByRole('img', { name: 'Frame 0 of square.mp4' });
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();
  async function clickOn([x, y]: Point) {
    const box = (await picture.locator('image').boundingBox())!;
    const scale = box.width / footage.width;
    await page.mouse.click(box.x + scale * (x + 0.5), box.y + scale * (y + 0.5));
  }
  for (const [index, { pixel, ground }] of calibration.points.entries()) {
    await clickOn(pixel);
    await studio.type(`Point ${index + 1}, east`, String(ground[0]), dialog);
    await studio.type(`Point ${index + 1}, north`, String(ground[1]), dialog);
  }
  await studio.type('Camera height', '9', dialog);

  const [person] = truthAt(0).sort((a, b) => Math.hypot(...a.ground) - Math.hypot(...b.ground));
  await dialog.getByRole('tab', { name: 'Train' }).click();
  await clickOn(person.pixel);
  await expect(dialog.getByRole('group', { name: 'Examples' })).toContainText('1 head');
  await press('Find Tracks');
  await expect(dialog.getByRole('status')).toContainText('tracks in metres', { timeout: 90_000 });

  await dialog.getByRole('tab', { name: 'Review' }).click();
  const rows = dialog.getByRole('group', { name: 'Tracks' }).getByRole('button');
  const count = await rows.count();
  await clickOn(person.pixel);
  await dialog.getByRole('slider', { name: 'Frame' }).fill('8');
  await press('Split Here');
  await expect(rows).toHaveCount(count + 1);
  await rows.filter({ hasText: /frames 0–7$/ }).click({ modifiers: ['Shift'] });
  await press('Join');
  await expect(rows).toHaveCount(count);
  await press('Delete');
  await expect(rows).toHaveCount(count - 1);
  await press('Undo');

  const asksBeforeClosing = () =>
    page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await asksBeforeClosing()).toBe(true);
  const downloading = page.waitForEvent('download');
  await press('Save Trajectories…');
  const saved = await (await downloading).path();
  await expect.poll(asksBeforeClosing).toBe(false);
  const lines = (await readFile(saved, 'utf8')).split('\n');
  expect(lines.slice(0, 2)).toEqual(['# framerate: 10', '# id frame x/m y/m z/m']);
  const points = lines.slice(2, -1).map((line) => line.split(' ').map(Number));
  const idAt = (frame: number) => {
    const [x, y] = truthAt(frame)[person.id].ground;
    return points.find((row) => row[1] === frame && Math.hypot(row[2] - x, row[3] - y) < 0.15)?.[0];
  };
  expect(idAt(0)).toBeDefined();
  expect(idAt(15)).toBe(idAt(0));

  await press('Replay or Learn…');
  await expect(dialog.getByText(`${count} people over`)).toBeVisible();
});
