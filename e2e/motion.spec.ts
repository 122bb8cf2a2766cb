import { stat } from 'node:fs/promises';
import path from 'node:path';
import { walks, walkText } from '../shared/learning/motion/testing/clips.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, fairground, test } from './support/test.ts';

const upload = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});

test('clips become a map that can be explored, and that the scenario then walks by', async ({ open }) => {
  const project = await fairground();
  for (const crowd of project.scenarios[0].crowds) crowd.count &&= 20;
  const studio = await open(project);
  const { dialog } = studio;
  await studio.command('Motion Capture');
  await expect(dialog.getByRole('status')).toContainText('Synthetic:', { timeout: 60_000 });

  const picker = dialog.locator('input[type=file]');
  await picker.setInputFiles(upload('cut.bvh', walkText().slice(0, 9000)));
  await expect(dialog.getByRole('alert')).toContainText('cut.bvh is cut off');
  await expect(studio.button('Use Map')).toBeDisabled();

  const clips = walks().map(({ path: name, bytes }) => upload(name, bytes));
  await picker.setInputFiles([...clips, upload('squat.bvh', walkText({ crouch: 80 }))]);
  await expect(dialog.getByRole('alert')).toContainText('squat.bvh cannot be joined', { timeout: 60_000 });
  await expect(dialog.getByRole('img', { name: 'Motion graph' })).toBeVisible();
  await studio.choose('Clip', 'squat.bvh', dialog);
  await expect(studio.fact('Cluster', dialog)).toContainText('not in the graph');
  await studio.choose('Show', 'The clusters', dialog);
  await dialog.getByRole('button', { name: /^\d+$/ }).first().click();
  await expect(studio.fact('It reaches (blue)', dialog)).toHaveText(/^[1-9]\d* poses$/);
  await studio.button('Use Map').click();

  const folder = await studio.saveAs('captured');
  const [scenario] = (await readSaved(folder)).scenarios;
  expect(scenario).toMatchObject({ walker: 'mobility', walkerFiles: { mobility: 'motion/map.mobility' } });
  expect((await stat(path.join(folder, 'motion/map.mobility'))).size).toBeGreaterThan(10_000);
  await studio.goTo('Drill');
  await studio.button('Restart Drill').click();
  await expect.poll(() => studio.seconds(), { timeout: 60_000 }).toBeGreaterThan(0);
});
