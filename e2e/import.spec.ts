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
    .evaluateAll((headers) => headers.map((th) => [th.getAttribute('title'), th.nextSibling?.textContent]));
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
  await expect(studio.fact('Buildings', studio.inspector)).toHaveText('144');
  await expect(studio.section('Attribution')).toContainText('OpenStreetMap');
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

test('a failed import is mended in its dialog, and a wrong guess afterwards', async ({ open }) => {
  const studio = await open(await fairground());
  const { dialog } = studio;
  await studio.drop(fixture('sheds.dxf'));
  await studio.field('Import', dialog).selectOption({ label: 'As a new project' });
  await studio.button('Name a Layer').click();
  await studio.type('Name of layer 1', 'K9', dialog);
  await expect(dialog.getByRole('alert')).toContainText('K1');

  await studio.field('Units', dialog).selectOption({ label: 'Millimetres' });
  await studio.type('Name of layer 1', 'K1', dialog);
  await expect(studio.fact('Footprint area', studio.inspector)).toHaveText('4 m²');

  await studio.command('Adjust Import');
  await studio.field('Units', dialog).selectOption({ label: 'Centimetres' });
  await studio.field('Role of K2', dialog).selectOption({ label: 'Obstacles' });
  await studio.button('Import Again').click();
  await expect(studio.fact('Footprint area', studio.inspector)).toHaveText('400 m²');
  const { site } = await readSaved(await studio.saveAs('sheds'));
  expect([site.buildings.length, site.obstacles.length]).toEqual([2, 1]);
});
