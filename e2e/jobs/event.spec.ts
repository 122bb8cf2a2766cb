// The job of docs/tutorials/event.md. It places all 40,000 visitors and starts their drill, but to walk
// them out takes minutes, so the two drills that it compares and reports have 300.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { DrillResult } from '../../shared/drill/result.ts';
import { distance } from '../../shared/geometry/measure.ts';
import { lacksReference, referencePath } from '../../shared/testing/reference.ts';
import { CLI, runProgram } from '../support/command-line.ts';
import { Plan } from '../support/plan.ts';
import { readSaved } from '../support/studio-page.ts';
import { expect, fairground, test } from '../support/test.ts';

const SITE_PLAN = 'data/plans/sib2023-entrance.dxf';

interface Rerun {
  reproduced: boolean;
  differences: unknown[];
  result: DrillResult;
}

test('an event: 40,000 are placed on a real plan, and 300 are drilled, compared and reported', async ({
  open,
  electronBinary,
}) => {
  test.skip(lacksReference(SITE_PLAN), `../shared/${SITE_PLAN} is absent.`);
  test.skip(electronBinary !== null, 'The desktop app asks for files in dialogs of the system’s.');
  const studio = await open(await fairground());
  const { page, dialog, inspector } = studio;
  const plan = new Plan(page);
  const scenario = studio.section('Scenario');

  await test.step('import the plan', async () => {
    await studio.button('Welcome Screen').click();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      studio.button('Import Plan…').click(),
    ]);
    await chooser.setFiles(referencePath(SITE_PLAN));
    await studio.choose('Import', 'As a new project', dialog);
    const problems = dialog.getByRole('list', { name: 'Problems' });
    await expect(problems).toContainText('"entranceGates" may change where people can walk');
    await expect(problems).not.toContainText('--');
    await studio.choose('Role of entranceGates', 'Obstacles', dialog);
    await studio.button('Import').click();
    await expect(studio.notices).toContainText('85 obstacles, 6 exits and 1 crowd');
    await studio.notices.getByRole('button', { name: 'Dismiss' }).click();
    await expect(page.getByRole('radio', { name: 'Plan' })).toBeChecked();
    // The plan's authors give 62,975.47 m².
    await expect(studio.fact('Walkable area', inspector)).toHaveText('62,975 m²');
  });

  await test.step('fence off the west avenue, with a gate and an exit behind it', async () => {
    await plan.take('Draw Barrier');
    await plan.click([-2040, -148.5]);
    await plan.click([-2037, -188]);
    await page.keyboard.press('Enter');
    await plan.take('Draw Gate');
    await studio.type('Width', '20', plan.bar);
    await plan.click([-2038.5, -168]);
    await studio.type('Name', 'West gate');
    await plan.take('Draw Exit');
    await plan.drag([-2120, -130], [-2080, -220]);
    await studio.type('Name', 'West avenue');
  });

  await test.step('place 40,000', async () => {
    await studio.goTo('Drill');
    await studio.section('Crowds').getByRole('button', { name: 'people' }).click();
    await studio.type('Name', 'Visitors');
    await studio.type('Count', '40,000');
    await studio.button('Redraw Area').click();
    await plan.drag([-1990, -40], [-1740, -300]);
    await expect(studio.section('People')).toContainText(/That makes (1\.\d+|2(\.\d+)?) per m²/);
    await studio.type('Name', 'All open', scenario);
    await studio.choose('Preset', 'Design', scenario);
    await studio.button('Play Drill').click();
    await expect(studio.fact('Inside', page.getByLabel('Live counts'))).toHaveText('40,000');
    await studio.button('Stop Drill').click();
  });

  await test.step('close the gate in a second scenario, and compare', async () => {
    await studio.type('Count', '300');
    await studio.button('Duplicate Scenario').click();
    await studio.type('Name', 'West gate closed', scenario);
    await studio.button('Add Event').click();
    await studio.choose('Place', 'West gate (gate)', studio.section('Events'));
    await studio.command('Run Remaining Scenarios');
    await studio
      .section('Compare')
      .getByLabel('Compare with')
      .selectOption({ index: 1 }, { timeout: 240_000 });
    await expect(studio.fact('Out', studio.section('Head count'))).toHaveText('300');
    await studio.button('Side by Side…').click();
    const row = (name: string) => dialog.getByRole('row', { name }).first().getByRole('cell');
    // Nobody reaches the exit once the gate is shut, so the barrier meets the plan's edge at both ends.
    for (const place of ['West gate', 'West avenue'])
      await expect(row(place)).toHaveText([/^[1-9]\d+$/, '0', /^[−-]\d+$/]);
    await studio.button('Close').click();
  });

  await test.step('hand over a report that can be checked', async () => {
    const { site } = await readSaved(await studio.saveAs('festival'));
    expect(site.gates.map(({ line }) => distance(line[0], line[1]))).toEqual([expect.closeTo(20, 3)]);
    const shown = await studio.fact('Clearance time', studio.section('Last result')).innerText();
    await studio.button('Write Report…').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      studio.button('Write Report').click(),
    ]);
    const file = path.join(studio.home, 'report.html');
    await download.saveAs(file);

    const report = await page.context().newPage();
    await report.setContent(await readFile(file, 'utf8'));
    const figure = (name: string) => report.locator(`[data-figure="${name}"]`).first();
    await expect(figure('people')).toHaveText('300');
    await expect(figure('preset')).toHaveText('design');
    await expect(report.getByText('“West gate” is closed from the start')).toBeVisible();
    await expect(report.getByText('taken to be open at 6 of 7 exits')).toBeVisible();
    const printed = parseFloat(await figure('clearance').innerText());
    await report.close();

    const { stdout } = await runProgram(process.execPath, [CLI, 'reproduce', file, '--json']);
    const { reproduced, differences, result } = JSON.parse(stdout) as Rerun;
    expect({ reproduced, differences }).toEqual({ reproduced: true, differences: [] });
    expect(result.people).toMatchObject({ placed: 300, out: 300 });
    expect(result.clearanceSeconds).toBe(Number(/([\d.]+) s$/.exec(shown)?.[1]));
    expect(Math.abs(printed - (result.clearanceSeconds ?? 0))).toBeLessThan(0.051);
  });
});
