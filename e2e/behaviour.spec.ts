import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { rectangle } from '../shared/geometry/shapes.ts';
import type { ProjectInput } from '../shared/project/project.ts';
import { Plan } from './support/plan.ts';
import { RuleEditor } from './support/rule-editor.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, test } from './support/test.ts';

const yard: ProjectInput = {
  format: 1,
  site: { boundary: rectangle(0, 0, 40, 30), exits: [{ id: 'east', area: rectangle(39, 10, 40, 20) }] },
  scenarios: [{ id: 'base', crowds: [{ id: 'visitors', count: 20, area: rectangle(2, 2, 14, 28) }] }],
};

test('an incident is placed by a click, dragged and resized, and the result counts each role', async ({
  open,
}) => {
  const studio = await open(yard);
  const plan = new Plan(studio.page);
  await studio.goTo('Drill');
  await plan.take('Place Incident');
  await plan.click([25, 20]);
  await plan.drag([25, 20], [15, 10]);
  await plan.drag([18, 10], [20, 10]);
  await studio.type('Flee', '8');
  await studio.type('Watch', '1');
  await studio.type('Respond', '1');
  const [{ events }] = (await readSaved(await studio.saveAs('fire'))).scenarios;
  const near = (metres: number) => expect.closeTo(metres, 0);
  expect(events).toEqual([{ at: 0, incident: { centre: [near(15), near(10)], radius: near(5) } }]);

  await studio.runToEnd();
  const roles = studio.section('Roles');
  await expect(studio.fact('Flee', roles)).toHaveText('16 of 16 safe');
  await expect(studio.fact('Watch', roles)).toHaveText('2 staying');
  await expect(studio.fact('Responders there', studio.section('Incidents'))).toHaveText('2 of 2');
});

test('a script is written with help, its failure leads to its line, and mended it counts', async ({
  open,
}) => {
  const studio = await open(yard);
  const { page } = studio;
  const editor = new RuleEditor(page);
  await studio.goTo('Paint');
  await studio.button('Add Layer').first().click();
  await page.getByRole('menuitem', { name: /^Callback/ }).click();
  await studio.button('Add Colour').click();
  await studio.choose('Action', 'Script');

  await editor.text.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('drill.isO');
  await expect(page.locator('.suggest-widget')).toContainText('isOpen', { timeout: 60_000 });
  await page.keyboard.press('Enter');
  await page.keyboard.type('(7);');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);

  await studio.button('Restart Drill').click();
  await expect(studio.notices).toContainText('A script failed');
  await studio.button('Close Script').click();
  await studio.button('Go to Script Error').click();
  await editor.expectArrivalAt('isOpen(7)');

  await page.keyboard.press('Home');
  await page.keyboard.press('Shift+End');
  await page.keyboard.insertText('region.count("starts", 3);');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await studio.button('Close Script').click();
  const folder = await studio.saveAs('scripted');
  expect(await readFile(path.join(folder, 'scripts/region-1.js'), 'utf8')).toContain('"starts"');
  await studio.runToEnd();
  await expect(studio.fact('Starts', studio.section('Callback regions'))).toHaveText('3');
});
