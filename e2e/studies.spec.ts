import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { rectangle } from '../shared/geometry/shapes.ts';
import type { ProjectInput } from '../shared/project/project.ts';
import { expect, test } from './support/test.ts';

/** Those bound to the east exit are trapped without it. */
const yard: ProjectInput = {
  format: 1,
  site: {
    boundary: rectangle(0, 0, 20, 10),
    exits: [
      { id: 'west', name: 'West lane', area: rectangle(0, 0, 1, 10) },
      { id: 'east', name: '=East lane', area: rectangle(19, 0, 20, 10) },
    ],
  },
  scenarios: [
    {
      id: 'base',
      crowds: [
        { id: 'visitors', count: 10, area: rectangle(3, 1, 9, 9) },
        { id: 'staff', count: 2, area: rectangle(14, 1, 17, 9), exits: ['east'] },
      ],
    },
  ],
};

test('a study is stopped and resumed, ranks its closures, is kept, and goes stale', async ({
  open,
  electronBinary,
}) => {
  const studio = await open(yard);
  const { page, dialog } = studio;
  const studies = studio.section('Studies');
  await studio.goTo('Results');
  await studio.button('New Study…').click();
  await studio.type('Seeds', '2', dialog);
  await dialog.getByLabel('Also close each exit in turn').check();
  await studio.choose('Sweep', 'All people', dialog);
  await studio.type('Values', '6 24', dialog);
  await expect(dialog.getByRole('status')).toHaveText('10 runs');
  // Stopped the moment that it can be, as a study this small could otherwise finish first.
  await studio.button('Run Study').evaluate(async (run: HTMLElement) => {
    run.click();
    await Promise.resolve();
    document.querySelector<HTMLElement>('[aria-label="Stop Study"]')?.click();
  });
  await studio.button('Resume Study').click();

  await expect(studio.fact('Mean', studies)).toHaveText(/^\d+\.\d\ss$/, { timeout: 120_000 });
  await expect(studies.getByRole('img', { name: 'each run' }).locator('circle')).toHaveCount(2);
  const closures = studies.getByRole('list', { name: 'With one exit closed' }).getByRole('listitem');
  await expect(closures).toHaveText([/East lane.*Did not clear.*2 of 2 runs/, /West lane.*\+\d/]);
  await expect(studies.getByRole('img', { name: 'Chart: Clearance time' })).toBeVisible();
  await closures.first().getByRole('button').click();
  await closures.first().getByRole('button', { name: 'Show This Run' }).click();
  await expect(studio.section('Recorded run')).toContainText('2 people could not reach');

  expect(await readdir(path.join(studio.home, 'given', 'studies'))).toHaveLength(1);
  await page.reload();
  await studio.goTo('Results');
  await expect(closures).toHaveCount(2);
  // The desktop app asks where to write, in a dialog of the system's.
  if (!electronBinary) {
    const downloaded = async (button: string) => {
      const [download] = await Promise.all([page.waitForEvent('download'), studio.button(button).click()]);
      return readFile(await download.path(), 'utf8');
    };
    expect(await downloaded('Export Study as CSV')).toContain('closure,east,,,1,trapped,,12,2');
    await studio.button('Write Report…').click();
    expect(await downloaded('Write Report')).toContain('The worst exit to lose is “=East lane”');
  }

  await expect(studies).not.toContainText('Out of date');
  await studio.goTo('Drill');
  await studio.type('Time limit', '10:00', await studio.unfold('Run settings'));
  await studio.goTo('Results');
  await expect(studies).toContainText('Out of date');
});
