import { rectangle } from '../shared/geometry/shapes.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, test } from './support/test.ts';

test('the lab ranks the configurations, and the best leads a crowd to goals of their own', async ({
  open,
}) => {
  const studio = await open({
    format: 1,
    name: 'Yard',
    site: {
      boundary: rectangle(0, 0, 24, 16),
      obstacles: [
        {
          id: 'pond',
          outline: [
            [8, 3],
            [17, 6],
            [11, 13],
          ],
        },
      ],
      exits: [{ id: 'east', area: rectangle(23, 6, 24, 10) }],
    },
    scenarios: [{ id: 'base', crowds: [{ id: 'visitors', count: 10, area: rectangle(1, 1, 6, 15) }] }],
  });
  const { dialog } = studio;
  await studio.command('Navigation Lab');
  await expect(dialog.getByRole('radio')).toHaveCount(132, { timeout: 60_000 });
  await expect(dialog.getByRole('rowheader', { name: 'Quadtree' })).toBeVisible();

  await dialog.getByRole('button', { name: 'Pick the Best' }).click();
  const best = dialog.locator('tbody tr').first();
  await expect(best.getByRole('radio')).toBeChecked();
  const count = await best.getByRole('cell').first().innerText();
  await expect(dialog.locator('.caption strong')).toHaveText(`${count} rectangles`);

  // The field router runs WebAssembly, which the lab's worker must be allowed.
  await studio.choose('Router', 'Field', dialog);
  await expect(dialog.locator('.preview-pane')).toHaveAttribute('aria-busy', 'false');
  await expect(dialog.getByRole('alert')).toHaveCount(0);

  const name = await best.getByRole('rowheader').innerText();
  await dialog.getByRole('button', { name: 'Use in Scenario' }).click();
  await expect(dialog).toBeHidden();

  await studio.pick('visitors');
  await studio.unfold('Goals');
  await studio.choose('They walk to', 'Points in an area');
  await studio.runToEnd();
  const [scenario] = (await readSaved(await studio.saveAs('routed'))).scenarios;
  const [seeding, container, expansion] = name.split(', ');
  expect(scenario).toMatchObject({
    router: 'adaptive',
    parameters: { adaptive: { seeding, container, expansion } },
    crowds: [{ goals: { area: rectangle(0, 0, 24, 16) } }],
  });
});
