import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { RuleEditor } from './support/rule-editor.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, fairground, fixture, test } from './support/test.ts';

const RULES = `<Rules>
  <Parameter name="bay" value="4" min="3" max="8" step="1"/>
  <Material name="pane" colour="#ff00ff"/>
  <Terminal name="Casement" role="window" material="pane">
    <Face points="0 0 0, 1 0 0, 1 1 0, 0 1 0"/>
  </Terminal>
  <Floor>
    <Bays><Columns><Blank repeat="bay"/></Columns></Bays>
  </Floor>
  <Blank><Plain><Wall/></Plain></Blank>
  <Glazed>
    <Casements>
      <Opening width="2.4" height="2">
        <Casement/>
      </Opening>
    </Casements>
  </Glazed>
</Rules>`;

const isPane = (red: number, green: number, blue: number) => Math.min(red, blue) > 1.6 * green + 20;

test('an edited rule changes the model, and a click on a window lands on its rule', async ({ open }) => {
  const studio = await open(await fairground());
  const { page } = studio;
  const { keyboard } = page;
  const editor = new RuleEditor(page);
  const panes = async () => (await editor.patchesOf(isPane)).length;
  const kept = page.getByRole('status', { name: 'Preview', exact: true });

  await studio.goTo('Rules');
  await studio.button('New Rule File').first().click();
  await editor.replace(RULES);
  await studio.button('Assign').click();
  await expect(studio.field('Bay')).toHaveValue('4');
  await expect(editor.viewport).toHaveAttribute('aria-busy', 'false');
  expect(await panes()).toBe(0);

  await test.step('completion finishes a name, and the model follows', async () => {
    await editor.word('Blank').dblclick();
    await keyboard.type('Gla');
    await expect(page.locator('.suggest-widget .focused')).toContainText('Glazed');
    await keyboard.press('Enter');
    await expect(editor.verdict).toHaveText('No problems in this file');
    await expect.poll(panes).toBeGreaterThan(500);
  });

  await test.step('an error shows as it is typed, and the last good model stays', async () => {
    await keyboard.press('ArrowLeft');
    // These are shortcuts everywhere else.
    await keyboard.type('p1');
    await keyboard.press('Escape');
    await expect(editor.verdict).toContainText(/^Line 8, column 20: .*Glazep1d/);
    await expect(page.locator('.squiggly-error')).toBeVisible();
    await expect(kept).toHaveText('Showing the last good model');
    expect(await panes()).toBeGreaterThan(500);
    await page.getByRole('button', { name: /rules\/new.xml, line 8, column 20/ }).click();
    await editor.expectArrivalAt('<Glazep1d');
  });

  await test.step("undo and redo are the studio's", async () => {
    await keyboard.press('ControlOrMeta+z');
    await expect(editor.text).toContainText('<Glazed repeat');
    await expect(kept).toBeEmpty();
    await keyboard.press('ControlOrMeta+z');
    await expect(editor.text).toContainText('<Blank repeat');
    await expect.poll(panes).toBe(0);
    await studio.command('Redo Typing');
    await expect.poll(panes).toBeGreaterThan(500);
  });

  await test.step('a window leads to its rule and its derivation', async () => {
    const places = await editor.patchesOf(isPane);
    await page.mouse.click(...places[places.length >> 1]);
    await editor.expectArrivalAt('<Casement/>');
    const tree = page.getByRole('tree', { name: 'Derivation' });
    await expect(tree.getByRole('treeitem', { selected: true })).toHaveText(/Casement\s+2.4 × 2 m/);
    await tree.getByRole('treeitem', { name: 'Floor Bays', expanded: true }).click();
    await editor.expectArrivalAt('<Bays>');
  });

  await test.step('a slider changes the model, and all is there after reopening', async () => {
    const before = await panes();
    await studio.field('Bay slider').press('End');
    await expect.poll(panes).toBeLessThan(0.8 * before);
    await editor.text.click();
    const folder = await studio.saveAs('ruled');
    expect((await readSaved(folder)).site.buildings[0]).toMatchObject({
      rules: 'rules/new.xml',
      parameters: { bay: 8 },
    });
    expect(await readFile(path.join(folder, 'rules/new.xml'), 'utf8')).toBe(
      RULES.replace('<Blank ', '<Glazed '),
    );

    await studio.command('New Project');
    await studio.dialog.getByRole('button', { name: 'Empty yard' }).click();
    await expect(page.getByText('No rules yet')).toBeVisible();
    await studio.command('Open Recent');
    await studio
      .section('Recent')
      .getByRole('button', { name: /ruled$/ })
      .click();
    await expect(editor.text).toContainText('<Glazed repeat');
    await expect(studio.field('Bay')).toHaveValue('8');
    await expect.poll(panes).toBeGreaterThan(100);
  });
});

test('a built-in set is copied to be edited, with help and definitions across files', async ({ open }) => {
  const studio = await open(await fairground());
  const { page } = studio;
  const editor = new RuleEditor(page);
  const chooser = studio.page.getByRole('button', { name: 'Rule files' });

  await studio.pick('Market hall');
  await studio.choose('Rules', 'Warehouse', (await studio.unfold('Rules')).locator('.parameter').first());
  await studio.button('Show Its Rules').click();
  await studio.button('Copy to Edit').click();
  await expect(chooser).toHaveText('warehouse.xml');

  await editor.replace('<Rules>\n  <Floor>\n    <Glazed><Window/></Glazed>\n  </Floor>\n</Rules>');
  await editor.word('Floor').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('One floor of one facade.');
  await editor.word('Window').click();
  await page.keyboard.press('F12');
  await expect(chooser).toHaveText('Standard terminals');
  await editor.expectArrivalAt('name="Window"');

  await editor.open('warehouse.xml');
  await studio.button('Rename File…').click();
  await studio.dialog.getByLabel('Name').fill('hall');
  await page.keyboard.press('Enter');
  await expect(studio.field('Rules').locator(':checked')).toHaveText('hall.xml');

  const choosing = page.waitForEvent('filechooser');
  await studio.button('Add Terminal, Texture or Rules…').click();
  await (await choosing).setFiles(fixture('sketch.png'));
  await expect(page.getByRole('img', { name: 'rules/sketch.png' })).toBeVisible();
});
