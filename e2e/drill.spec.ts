import { expect, fairground, test } from './support/test.ts';

test('the built-in district plays on start, pauses, changes speed and stops', async ({ open }) => {
  const studio = await open();
  const { page } = studio;
  await expect.poll(() => studio.seconds()).toBeGreaterThan(0);
  await expect(page.locator('canvas[data-people]')).toHaveAttribute('data-people', /^[1-9]/);

  await studio.button('Pause Drill').click();
  await expect(studio.button('Play Drill')).toBeVisible();
  // A snapshot may still be on its way, so wait for a spell in which a playing clock would have moved.
  await expect(async () => {
    const paused = await studio.seconds();
    await page.waitForTimeout(2500);
    expect(await studio.seconds()).toBe(paused);
  }).toPass({ timeout: 30_000 });

  await page.getByRole('radio', { name: '30×' }).click();
  await expect(page.getByRole('radio', { name: '30×' })).toBeChecked();
  await page.keyboard.press('Space');
  await expect(studio.fact('Out', page.getByLabel('Live counts'))).toHaveText(/^[1-9]/, { timeout: 200_000 });
  await expect(page.getByRole('img', { name: 'Clearance curve' })).toBeVisible();

  await studio.button('Stop Drill').click();
  await expect(studio.clock).toHaveText('0:00');
});

test('a result goes stale with an edit, is fresh after undo, and has no time unless cleared', async ({
  open,
}) => {
  const studio = await open(await fairground());
  const result = studio.section('Last result');
  await studio.runToEnd();
  await expect(result).toContainText('Everyone got out');
  await expect(studio.fact('Out', studio.section('Head count'))).toHaveText('170');
  await expect(studio.fact('To the east', studio.section('Gates'))).toHaveText('150');

  await studio.goTo('Drill');
  await studio.type('Time limit', '0:10', await studio.unfold('Run settings'));
  await studio.goTo('Results');
  await expect(result).toContainText('Out of date');
  await studio.button('Undo Change Time Limit').click();
  await expect(result).not.toContainText('Out of date');

  await studio.button('Redo Change Time Limit').click();
  await studio.button('Run Again').click();
  await expect(result).toContainText('Time ran out');
  await expect(result.getByText('Clearance time', { exact: true })).toHaveCount(0);
});

test('a gate that never reopens traps people, and the problem leads to them', async ({ open }) => {
  const studio = await open(await fairground());
  await studio.goTo('Drill');
  await studio.page
    .getByRole('group', { name: 'Event 2' })
    .getByRole('button', { name: 'Remove Event' })
    .click();
  await studio.runToEnd();
  await expect(studio.section('Last result')).toContainText('People are trapped');

  await studio.goTo('Drill');
  await studio.goTo('Problems');
  await studio.page.getByTitle('Show on the site').first().click();
  await expect(studio.field('Name')).toHaveValue('Visitors');
});
