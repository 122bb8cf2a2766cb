import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dxf, line, outline } from '../shared/importing/testing/plans.ts';
import { lacksReference, referencePath } from '../shared/testing/reference.ts';
import { runOnCommandLine } from './support/command-line.ts';
import { readSaved, type StudioPage } from './support/studio-page.ts';
import { expect, fairground, fixture, test } from './support/test.ts';

const MUNICH = 'data/plans/munich-marienplatz.osm';

const numberIn = (text: string) => Number(text.replace(/[^\d.]/g, ''));

async function expectSameAsCommandLine(studio: StudioPage, name: string) {
  const folder = await studio.saveAs(name);
  await studio.runToEnd();
  const printed = await runOnCommandLine(folder);
  expect(printed.status).toBe('cleared');
  expect(printed.people.out).toBeGreaterThan(0);

  const shown = async (fact: string, section: string) =>
    numberIn(await studio.fact(fact, studio.section(section)).innerText());
  const seconds = await studio
    .fact('Clearance time', studio.section('Last result'))
    .locator('> :last-child')
    .innerText();
  expect(numberIn(seconds)).toBe(printed.clearanceSeconds);
  expect(await shown('Placed', 'Head count')).toBe(printed.people.placed);
  expect(await shown('Out', 'Head count')).toBe(printed.people.out);
  expect(await shown('Seed', 'Run')).toBe(printed.seed);
  expect(await shown('Engine version', 'Run')).toBe(printed.engineVersion);
  expect(numberIn(await studio.fact('Out', studio.page.getByLabel('Live counts')).innerText())).toBe(
    printed.people.out,
  );

  const rows = await studio
    .section('Exits')
    .getByRole('rowheader')
    .evaluateAll((headers) => headers.map((th) => [th.textContent, th.nextSibling?.textContent]));
  expect(Object.fromEntries(rows.map(([id, count]) => [id, { count: numberIn(count ?? '') }]))).toEqual(
    printed.exits,
  );
}

test('Munich, dropped on the built-in district, gives the same numbers as the command line', async ({
  open,
}) => {
  test.skip(lacksReference(MUNICH), `../shared/${MUNICH} is absent.`);
  const studio = await open();
  await studio.drop(referencePath(MUNICH));
  await expect(studio.dialog.getByRole('status')).toContainText('144 buildings');
  await studio.button('Import').click();
  await expect(studio.fact('Buildings', studio.inspector)).toHaveText('144');
  await expect(studio.page.getByTestId('attribution')).toContainText('OpenStreetMap');
  await expectSameAsCommandLine(studio, 'munich');
});

test('a plan of our own becomes a new project, and gives the same numbers as the command line', async ({
  open,
}) => {
  const studio = await open(await fairground());
  await studio.drop(fixture('hamlet.geojson'));
  await studio.field('Import', studio.dialog).selectOption({ label: 'As a new project' });
  await studio.button('Import').click();
  await expect(studio.fact('Buildings', studio.inspector)).toHaveText('4');
  await expect(studio.fact('With courtyards', studio.inspector)).toHaveText('1');
  await expect(studio.saveState).toHaveText('Unsaved changes');
  await expectSameAsCommandLine(studio, 'hamlet');
});

test('units and roles are mended in the preview, and a wrong choice afterwards', async ({ open }) => {
  const studio = await open(await fairground());
  const { dialog } = studio;
  await studio.drop(fixture('sheds.dxf'));
  await studio.choose('Import', 'As a new project', dialog);
  await studio.choose('Role of K1', 'Leave out', dialog);
  await studio.choose('Role of K2', 'Leave out', dialog);
  await expect(studio.button('Import')).toBeDisabled();

  await studio.choose('Role of K1', 'Buildings', dialog);
  await studio.choose('Units', 'Millimetres', dialog);
  await studio.button('Import').click();
  await expect(studio.fact('Footprint area', studio.inspector)).toHaveText('4 m²');

  await studio.command('Adjust Import');
  await studio.choose('Units', 'Centimetres', dialog);
  await studio.choose('Role of K2', 'Obstacles', dialog);
  await studio.button('Import Again').click();
  await expect(studio.fact('Footprint area', studio.inspector)).toHaveText('400 m²');
  const { site } = await readSaved(await studio.saveAs('sheds'));
  expect([site.buildings.length, site.obstacles.length]).toEqual([2, 1]);
});

test('a drag crops the preview, and a revised file takes the place of the earlier one', async ({ open }) => {
  const studio = await open(await fairground());
  const { dialog, page } = studio;
  await studio.drop(fixture('showground.dxf'));
  await studio.choose('Import', 'As a new project', dialog);
  await expect(dialog.getByRole('status')).toContainText('2 buildings');
  const box = (await dialog.getByRole('img', { name: 'Preview of the plan' }).boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + 5);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 5, box.y + box.height - 5);
  await page.mouse.up();
  await expect(dialog.getByRole('status')).toContainText('1 building ');
  await studio.button('Remove Crop').click();
  await studio.button('Import').click();
  await expect(studio.fact('Footprint area', studio.inspector)).toHaveText('204 m²');

  await page.getByRole('treeitem', { level: 2, name: 'crowd' }).click();
  await studio.type('Name', 'Visitors');
  await studio.command('Deselect');
  const revised = path.join(studio.home, 'showground b.dxf');
  const text = await readFile(fixture('showground.dxf'), 'utf8');
  await writeFile(revised, text.replaceAll('691052000', '691054000'));
  await studio.drop(revised);
  await studio.choose('Import', 'As a revision of showground.dxf', dialog);
  await expect(dialog.getByRole('status')).toContainText('of the earlier items');
  await studio.button('Import').click();
  await expect(studio.fact('Footprint area', studio.inspector)).toHaveText('220 m²');
  await expect(page.getByRole('treeitem', { name: 'Visitors' })).toBeVisible();
});

test('a problem in the preview zooms to its place', async ({ open }) => {
  const studio = await open(await fairground());
  const { dialog } = studio;
  const file = path.join(studio.home, 'unfinished.dxf');
  const loose = line('Buildings', [30, 5], [38, 5]);
  await writeFile(
    file,
    dxf([outline('Buildings', 0, 0, 20, 12), outline('Buildings', 90, 60, 110, 75), loose]).bytes,
  );
  await studio.drop(file);
  await studio.choose('Import', 'As a new project', dialog);
  await expect(dialog.getByRole('status')).toContainText('2 buildings');
  const scale = await dialog.getByTestId('preview-scale').innerText();
  await studio.button('Show Its Place').first().click();
  await expect(dialog.getByTestId('preview-focus')).toBeInViewport();
  expect(numberIn(await dialog.getByTestId('preview-scale').innerText())).toBeLessThan(numberIn(scale));
});
