import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { rectangle } from '../shared/geometry/shapes.ts';
import type { ProjectInput } from '../shared/project/project.ts';
import type { StudioPage } from './support/studio-page.ts';
import { expect, fairground, test } from './support/test.ts';

/** The fairground with its gate left open, and with the gate shut for 35 s. */
async function twoVariants(): Promise<ProjectInput> {
  const project = await fairground();
  const [base] = project.scenarios!;
  const events = [
    { at: 5, close: 'main' },
    { at: 40, open: 'main' },
  ];
  return {
    ...project,
    site: {
      ...project.site,
      measuringAreas: [{ id: 'front', name: 'Before the gate', area: rectangle(47, 18, 50, 22) }],
    },
    scenarios: [
      { ...base, id: 'open', name: 'Gate open', events: [] },
      { ...base, id: 'shut', name: 'Gate shut', events },
    ],
  };
}

const recordingsIn = (studio: StudioPage) => studio.section('Recordings').getByRole('listitem');

test('two variants are recorded, scrubbed, compared and reported on, and are still there on reopening', async ({
  open,
  electronBinary,
}) => {
  const studio = await open(await twoVariants());
  const { page } = studio;
  const time = page.getByRole('slider', { name: 'Time' });
  const out = studio.fact('Out', page.getByLabel('Live counts'));

  await test.step('record', async () => {
    await studio.command('Run Remaining Scenarios');
    await expect(recordingsIn(studio)).toHaveCount(2);
    await expect(studio.section('Congested places').getByRole('button').first()).toContainText('Main gate');
    await expect(page.getByRole('list', { name: 'Legend: Peak density' })).toBeVisible();
    expect(await readdir(path.join(studio.home, 'given', 'recordings'))).toHaveLength(2);
  });

  await test.step('scrub, step and loop', async () => {
    await expect(out).toHaveText('170');
    await studio.section('Congested places').getByRole('button').first().click();
    await expect(out).not.toHaveText('170');
    await time.click({ position: { x: 0, y: 30 } });
    await expect(out).toHaveText('0');
    await studio.button('0:40 Main gate opens').click();
    await expect(studio.clock).toHaveText('0:40');
    await studio.button('Step Forward').click();
    await expect(time).toHaveAttribute('aria-valuenow', '40.4');
    await page.keyboard.press('i');
    await time.press('PageUp');
    await expect(time).toHaveAttribute('aria-valuenow', '50.4');
    await page.keyboard.press('o');
    await page.getByRole('radio', { name: '5×' }).click();
    await studio.button('Play Drill').click();
    await expect(time).toHaveAttribute('aria-valuenow', /^4\d\./);
    await studio.button('Pause Drill').click();
    await expect(studio.button('Stop Drill')).toBeDisabled();
    await time.press('End');
    await expect(out).toHaveText('170');
  });

  await test.step('compare', async () => {
    await studio.section('Compare').getByLabel('Compare with').selectOption({ index: 1 });
    await expect(page.getByRole('list', { name: 'Legend: Peak density: the difference' })).toBeVisible();
    await studio.button('Side by Side…').click();
    await expect(studio.dialog.getByRole('img', { name: 'Map of A: Gate open' })).toHaveAttribute(
      'aria-busy',
      'false',
    );
    await expect(studio.dialog.getByRole('img', { name: 'Map of B − A' })).toHaveAttribute(
      'aria-busy',
      'false',
    );
    const row = (name: string) => studio.dialog.getByRole('row', { name }).first().getByRole('cell');
    await expect(row('Everybody safe').last()).toHaveText(/^\+[23]\d\.\d s$/);
    await expect(row('Main gate')).toHaveText(['150', '150', 'same']);
    await studio.button('Close').click();
  });

  await test.step('write the report', async () => {
    // The desktop app asks where to write, in a dialog of the system's.
    if (electronBinary) return;
    const shown = await studio.fact('Clearance time', studio.section('Last result')).innerText();
    await studio.button('Write Report…').click();
    await studio.type('Rate by hand', '60', studio.dialog);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      studio.button('Write Report').click(),
    ]);
    const report = await page.context().newPage();
    await report.setContent(await readFile(await download.path(), 'utf8'));
    await expect(report.getByText('Scenario “Gate shut”')).toBeVisible();
    await expect(report.locator('#spread')).toContainText('One run has no spread');
    await expect(report.locator('#hand .formula')).toContainText(
      '150 people ÷ (2.00 m × 60 per m and min) = 75.0 s',
    );
    const printed = await report.locator('[data-figure="clearance"]').first().innerText();
    expect(parseFloat(printed)).toBeCloseTo(Number(/([\d.]+) s$/.exec(shown)?.[1]), 0);
    await report.close();
  });

  await test.step('reopen, go stale and delete', async () => {
    await page.reload();
    await studio.goTo('Results');
    await expect(studio.section('Last result')).toContainText('Everyone got out');
    await expect(out).toHaveText('170');
    await expect(studio.section('Recordings')).not.toContainText('Out of date');
    await studio.goTo('Drill');
    await studio.type('Time limit', '10:00', await studio.unfold('Run settings'));
    await studio.goTo('Results');
    await expect(recordingsIn(studio).filter({ hasText: 'Out of date' })).toHaveText([/Gate open/]);
    await studio.button('Delete Outdated Recordings').click();
    await studio.dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(recordingsIn(studio)).toHaveText([/Gate shut/]);
    await expect(page.getByText('No result yet')).toBeVisible();
  });
});

test('a running drill can be scrubbed; stopped, it is kept as unfinished and follows a save', async ({
  open,
  electronBinary,
}) => {
  const studio = await open(await twoVariants());
  const { page } = studio;
  await page.getByRole('radio', { name: '2×' }).click();
  await studio.button('Play Drill').click();
  await expect.poll(() => studio.seconds()).toBeGreaterThan(2);
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect(studio.clock).toHaveText('0:00');
  await studio.button('Stop Drill').click();

  await studio.goTo('Results');
  await recordingsIn(studio).getByRole('button', { name: 'Unfinished' }).click();
  await expect(studio.section('Recorded run')).toContainText('no clearance time');
  const folder = await studio.saveAs('Copy');
  await expect(studio.notices).toContainText('Saved in');
  expect(await readdir(path.join(folder, 'recordings'))).toHaveLength(1);

  // The desktop app asks where to write, in a dialog of the system's.
  if (electronBinary) return;
  await studio.button('Export Results…').click();
  await studio.dialog.getByLabel('Trajectories for PedPy').check();
  const [download] = await Promise.all([page.waitForEvent('download'), studio.button('Export').click()]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/^# framerate: 2.5\n.*\n1 0 \d+\.\d+ /);
});
