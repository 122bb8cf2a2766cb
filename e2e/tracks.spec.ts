import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { rectangle } from '../shared/geometry/shapes.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, test } from './support/test.ts';

/** Twelve people who cross x = 5 m at 1.2 m/s, in a table that names no unit. */
const ROWS = Array.from({ length: 12 * 40 }, (_, i) => {
  const [id, seconds] = [Math.floor(i / 40), (i % 40) / 5];
  return [
    id + 1,
    (id + seconds).toFixed(1),
    Math.round(100 + 120 * seconds),
    Math.round(200 + 50 * id + 20 * Math.sin(seconds)),
  ].join(';');
});

test('measured tracks are asked about, learned from, scored, replayed and analysed', async ({ open }) => {
  const line: [number, number][] = [
    [5, 0],
    [5, 10],
  ];
  const site = { boundary: rectangle(0, 0, 20, 10), countingLines: [{ id: 'midway', line }] };
  const studio = await open({ format: 1, site, scenarios: [{ id: 'base' }] });
  const file = path.join(studio.home, 'square.csv');
  await writeFile(file, ['id;time;x;y', ...ROWS].join('\r\n'));
  await studio.goTo('Results');
  await studio.drop(file);
  await expect(studio.dialog).toContainText('does not say what unit');
  await studio.choose('Unit', 'cm', studio.dialog);
  await expect(studio.dialog).toContainText('12 people over 18.8 s');

  await studio.button('Learn from These Tracks').click();
  await expect(studio.section('Learn')).toContainText('The scenario now walks by them');
  await studio.button('Score the Walkers').click();
  await expect(studio.section('Score')).toContainText('learned (steering-square.mkb)', { timeout: 120_000 });
  await expect(studio.section('Score')).toContainText('learned from these very tracks');

  await studio.button('Replay').click();
  await expect(studio.fact('People', studio.section('Measured tracks'))).toHaveText('12');
  await expect(studio.inspector).toContainText('midway');
  await studio.page.keyboard.press('h');
  await studio.page.keyboard.press('Space');
  await expect.poll(() => studio.seconds()).toBeGreaterThan(0);

  const folder = await studio.saveAs('square');
  expect((await readSaved(folder)).scenarios[0].walkerFiles).toEqual({
    learned: 'walkers/steering-square.mkb',
  });
  expect(await readdir(path.join(folder, 'walkers'))).toEqual(['steering-square.mkb']);
  await expect.poll(() => readdir(path.join(folder, 'recordings')).catch(() => [])).toHaveLength(1);
});
