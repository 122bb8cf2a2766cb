import { readSaved } from './support/studio-page.ts';
import { expect, fairground, test } from './support/test.ts';

test('a walker is chosen and tuned, all are compared, and the active grid is only a preview', async ({
  open,
}) => {
  const project = await fairground();
  for (const crowd of project.scenarios[0].crowds) crowd.count &&= 40;
  const studio = await open(project);
  await studio.goTo('Drill');
  await studio.choose('Walker', 'social', await studio.unfold('Models'));
  await studio.type('Radius', '25 cm', await studio.unfold('Parameters of social'));
  const [scenario] = (await readSaved(await studio.saveAs('tuned'))).scenarios;
  expect(scenario).toMatchObject({ walker: 'social', parameters: { social: { radius: 0.25 } } });

  await studio.command('Compare Walkers');
  await expect(studio.dialog.getByText(/^Cleared in/)).toHaveCount(6, { timeout: 240_000 });
  await expect(studio.dialog.getByRole('img', { name: /^Chart/ })).toHaveCount(3);
  await studio.button('Close').click();

  await studio.command('Preview Daily Life');
  const label = studio.page.getByText('It gives no clearance time.');
  await expect(label).toBeVisible();
  await expect.poll(() => studio.seconds()).toBeGreaterThan(1);
  await studio.button('Stop Drill').click();
  await expect(label).toBeHidden();
});
