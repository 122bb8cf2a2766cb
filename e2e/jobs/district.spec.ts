// The urban designer's job, as docs/tutorials/district.md tells it, with fewer people.
import type { Locator } from '@playwright/test';
import { lacksReference, referencePath } from '../../shared/testing/reference.ts';
import { Plan } from '../support/plan.ts';
import { RuleEditor } from '../support/rule-editor.ts';
import { readSaved } from '../support/studio-page.ts';
import { expect, fairground, test } from '../support/test.ts';

const MUNICH = 'data/plans/munich-marienplatz.osm';

const STROLLERS = 150;

/** The first whole number in its text. */
const countIn = async (figure: Locator) => Number.parseInt((await figure.innerText()).replaceAll(',', ''));

test('a designer brings a district, changes its rules, paints a market and compares two layouts', async ({
  open,
}) => {
  test.skip(lacksReference(MUNICH), `../shared/${MUNICH} is absent.`);
  const studio = await open(await fairground());
  const { page, dialog, inspector } = studio;
  const plan = new Plan(page);
  const fact = (name: string) => studio.fact(name, inspector);
  const occupants = page.getByRole('button', { name: 'Building occupants' });

  await test.step('bring the district', async () => {
    await studio.command('Plan View');
    await studio.drop(referencePath(MUNICH));
    await studio.choose('Import', 'As a new project', dialog);
    await expect(dialog.getByRole('status')).toContainText('144 buildings');
    await studio.button('Import').click();
    await expect(fact('Buildings')).toHaveText('144');
    await studio.command('Plan View');
  });

  await test.step('fill it', async () => {
    await studio.goTo('Drill');
    await page.getByRole('button', { name: 'people 5,000' }).click();
    await page.keyboard.press('Delete');
    await occupants.click();
    await studio.field('Fill the others by floor area').check();
    await studio.field('Only those with a way out').check();
    await studio.type('Per person', '600');
  });

  await test.step('change the rules, and with them floors, occupants and doors', async () => {
    const editor = new RuleEditor(page);
    async function change(building: string, from: string, to: string, figures: string[]) {
      await studio.goTo('Site');
      await page.getByPlaceholder('Search by name or id').fill(building);
      await studio.pick(building);
      await studio.goTo('Rules');
      await page.getByRole('radio', { name: 'Plan' }).click();
      await expect(studio.section(building)).toContainText('Floors');
      if (await studio.button('Copy to Edit').isVisible()) await studio.button('Copy to Edit').click();
      const before = await Promise.all(figures.map((name) => countIn(fact(name))));
      await editor.text.click();
      await page.keyboard.press('ControlOrMeta+f');
      await page.keyboard.insertText(from);
      await expect(page.locator('.matchesCount')).toHaveText('1 of 1');
      await page.keyboard.press('Escape');
      await page.keyboard.insertText(to);
      for (const [i, name] of figures.entries())
        await expect.poll(() => countIn(fact(name)), name).toBeGreaterThan(before[i]);
    }
    await change('Neues Rathaus', '3.2', '2.6', ['Floors', 'Occupants']);
    await change('Altes Rathaus', '% 9 == floor(min(columns, 9) / 2)', '% 3 == 1', ['Doors']);
    await expect(editor.verdict).toHaveText('No problems in this file');
  });

  await test.step('paint a market, and have daily life visit it', async () => {
    await studio.goTo('Paint');
    await studio.command('Frame Site');
    await studio.button('Add Layer').click();
    await page.getByRole('menuitem', { name: 'Attractor' }).click();
    await studio.type('Name', 'Market');
    await studio.type('Highest', '1 min');
    await studio.type('Size', '12');
    await plan.settle();
    await plan.drag([-38, -2], [5, -15]);
    await studio.button('Set Up Daily Life').click();
    await studio.field('The drill starts from daily life').check();
    await studio.type('Count', String(STROLLERS));
    await studio.type('Alarm at', '90');
    await studio.field('Building occupants wait for it').check();
  });

  const placed = await test.step('run the square as it is', async () => {
    const indoors = Number((await occupants.innerText()).replace(/\D/g, ''));
    await studio.runToEnd();
    const count = (name: string) => countIn(studio.fact(name, studio.section('Head count')));
    await page.getByRole('button', { name: /^See the Drill/ }).click();
    const warnings = await page.getByText(/so the drill leaves out its/).allInnerTexts();
    const leftOut = warnings.reduce((sum, text) => sum + Number(/its (\d+)/.exec(text)![1]), 0);
    expect(warnings).toHaveLength(3);
    const everybody = indoors - leftOut + STROLLERS;
    expect([await count('Placed'), await count('Out')]).toEqual([everybody, everybody]);
    return everybody;
  });

  const folders = [await studio.saveAs('square'), await studio.saveAs('pavilions')];

  await test.step('build pavilions on it, and run again', async () => {
    await studio.goTo('Drill');
    await studio.button('Duplicate Scenario').click();
    await studio.type('Name', 'Pavilions', studio.section('Scenario'));
    await plan.take('Draw Obstacle');
    await page.keyboard.down('Alt');
    await plan.drag([-34, 0], [-22, -8]);
    await plan.drag([-14, -6], [-2, -14]);
    await page.keyboard.up('Alt');
    await studio.runToEnd();
  });

  await test.step('compare the two', async () => {
    await studio.section('Compare').getByLabel('Compare with').selectOption({ index: 1 });
    await expect(studio.section('Compare')).toContainText('All scenarios share one site');
    await studio.button('Side by Side…').click();
    await studio.choose('Map', 'Mean density', dialog);
    await studio.choose('Area', 'Where the layouts differ', dialog);
    const cells = (table: string, row: string) =>
      dialog
        .getByRole('table', { name: table })
        .getByRole('row')
        .filter({ has: page.getByRole('rowheader', { name: row, exact: true }) })
        .getByRole('cell');
    const everybody = placed.toLocaleString('en-GB');
    await expect(cells('The whole run', 'People')).toHaveText([everybody, everybody, 'same']);
    await expect(cells('The whole run', 'Everybody safe')).toHaveText([/^\d+ s$/, /^\d+ s$/, /\d|same/]);
    const [a, b, change] = await cells('Visits to attractors', 'Market').allInnerTexts();
    expect(Math.min(Number(a), Number(b))).toBeGreaterThan(0);
    expect(change === 'same' ? 0 : Number(change.replace('−', '-'))).toBe(Number(b) - Number(a));
    for (const name of ['Map of A: base', 'Map of B: Pavilions', 'Map of B − A'])
      await expect(dialog.getByRole('img', { name })).toHaveAttribute('aria-busy', 'false');
    await studio.button('Close').click();
  });

  await page.keyboard.press('ControlOrMeta+s');
  await expect(studio.saveState).toHaveText('Saved');
  const [square, { site, layers }] = await Promise.all(folders.map(readSaved));
  expect(square.site.obstacles).toEqual([]);
  expect(site.buildings.filter(({ rules }) => rules === 'rules/19th-century-block.xml')).toHaveLength(60);
  expect(site.obstacles).toHaveLength(2);
  expect(layers).toMatchObject([{ kind: 'attractor', dwell: { min: 20, max: 60 } }]);
});
