import path from 'node:path';
import { rectangle } from '../shared/geometry/shapes.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, fairground, test } from './support/test.ts';

test('edits are undone, redone, saved and found again under Recent', async ({ open }) => {
  const studio = await open(await fairground());
  const { keyboard } = studio.page;
  await studio.pick('Market hall');
  await studio.type('Height', '-4');
  await expect(studio.inspector.getByRole('alert')).toHaveText('Must be more than 0 m.');
  await expect(studio.saveState).toHaveText('Saved');

  await studio.type('Height', '1850 cm');
  await expect(studio.field('Height')).toHaveValue('18.5');
  await keyboard.press('ControlOrMeta+z');
  await expect(studio.field('Height')).toHaveValue('12');
  await expect(studio.saveState).toHaveText('Saved');
  await keyboard.press('ControlOrMeta+Shift+z');
  await expect(studio.field('Height')).toHaveValue('18.5');

  await studio.pick('Café');
  await keyboard.press('Delete');
  await studio.pick('East road');
  // Still being typed when the save begins.
  await studio.field('Id').fill('road');
  const { site, scenarios } = await readSaved(await studio.saveAs('copy'));
  expect(site.buildings).toMatchObject([{ id: 'hall', height: 18.5 }]);
  expect(scenarios[0].crowds[0].exits).toEqual(['road']);

  await studio.type('Name', 'Thrown away');
  await studio.command('New Project');
  await studio.dialog.getByRole('button', { name: 'Empty yard' }).click();
  await studio.button('Discard Changes').click();
  await expect(studio.saveState).toHaveText('Template');

  await studio.command('Open Recent');
  await studio.section('Recent').getByRole('button', { name: /copy$/ }).click();
  await expect(studio.page.getByRole('treeitem', { name: 'East road' })).toBeVisible();
  await studio.pick('Market hall');
  await expect(studio.field('Height')).toHaveValue('18.5');
});

test('crowds and events are edited in the Drill workspace, reached by keyboard and palette', async ({
  open,
}) => {
  const studio = await open(await fairground());
  const { page } = studio;
  await page.keyboard.press('4');
  await page.getByRole('button', { name: 'Visitors' }).click();
  await studio.type('Count', '1,200');
  const delay = await studio.unfold('Delay before moving');
  await studio.field('Distribution', delay).selectOption({ label: 'Uniform' });
  await studio.type('Highest', '2 min', delay);
  await studio.type('Mean', '1,1', await studio.unfold('Walking speed'));
  await studio.unfold('Exits');
  await studio.field('West lane').check();

  await studio.command('Add Event');
  const event = page.getByRole('group', { name: 'Event 3' });
  await studio.type('Time', '40', event);
  await studio.field('Place', event).selectOption({ label: 'West lane (exit)' });
  await studio.command('Use Light Theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await studio.command('Save');
  await expect(studio.saveState).toHaveText('Saved');

  const [{ crowds, events }] = (await readSaved(path.join(studio.home, 'given'))).scenarios;
  expect(crowds).toMatchObject([
    { count: 1200, delay: { min: 0, max: 120 }, speed: { mean: 1.1 }, exits: ['east', 'west'] },
  ]);
  expect(events[2]).toEqual({ at: 40, close: 'west' });
});

test('the outliner draws few of 3,000 buildings, finds any, and follows the viewport', async ({ open }) => {
  const buildings = Array.from({ length: 3000 }, (_, i) => {
    const [x, y] = [(i % 60) * 10, Math.floor(i / 60) * 10];
    return { id: `house-${i}`, outline: rectangle(x, y, x + 9.9, y + 9.9), height: 3 };
  });
  const studio = await open({ format: 1, site: { boundary: rectangle(0, 0, 600, 500), buildings } });
  const { page } = studio;
  const selected = page.getByRole('treeitem', { selected: true });
  await page.getByRole('tree').press('End');
  await expect(selected).toContainText('house-2999');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(100);

  await page.getByLabel('Search the site').fill('house-123');
  await expect(page.getByRole('treeitem')).toHaveCount(12);
  await page.getByLabel('Search the site').clear();

  await page.getByRole('radio', { name: 'Plan' }).click();
  await expect(async () => {
    await page.getByTestId('viewport').click({ position: { x: 300, y: 220 } });
    await expect(studio.field('Id')).toHaveValue(/^house-1\d{3}$/, { timeout: 3000 });
  }).toPass({ timeout: 60_000 });
  await expect(selected).toContainText(await studio.field('Id').inputValue());
  await expect(selected).toBeInViewport();
});

test('markup in names stays text', async ({ open }) => {
  const markup = '<img src=x class=injected><b class=injected>bold</b>';
  const project = await fairground();
  project.name = markup;
  project.site.attribution = [markup];
  project.site.exits![0].name = markup;
  project.site.exits![1].id = '__proto__';
  project.site.buildings![0].tags = { [markup]: markup };
  const studio = await open(project);
  const expectOnlyText = async (within = studio.inspector) => {
    await expect(within).toContainText(markup);
    await expect(studio.page.locator('.injected')).toHaveCount(0);
  };

  await expectOnlyText();
  await studio.pick('Market hall');
  await studio.type('Name', markup);
  await expectOnlyText(studio.page.getByRole('tree'));
  await studio.runToEnd();
  await expectOnlyText(studio.section('Exits'));
  await expect(studio.section('Exits').getByRole('row', { name: 'West lane' })).toBeVisible();
  await studio.command('Delete Selection');
  await expectOnlyText(studio.notices);
});
