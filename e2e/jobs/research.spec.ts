// The researcher's job, as docs/tutorials/research.md tells it.
import path from 'node:path';
import type { Reruns } from '../../shared/learning/rerun/rerun.ts';
import { lacksReference, referencePath } from '../../shared/testing/reference.ts';
import { CHECKOUT, CLI, runProgram } from '../support/command-line.ts';
import { Plan } from '../support/plan.ts';
import { expect, test } from '../support/test.ts';

const RUN = 'data/trajectories/lab/040_c_56_h-.txt';

const example = (name: string) => path.join(CHECKOUT, 'docs', 'examples', name);

test('the walkers rerun a measured bottleneck, alike in the studio, the command and a script', async ({
  open,
}) => {
  test.skip(lacksReference(RUN), 'It needs the measured run.');
  const tracks = referencePath(RUN);
  // prettier-ignore
  const studio = await open({ format: 1, site: { boundary: [[0, 0], [9, 0], [9, 9]] } });
  const { page, dialog } = studio;
  const plan = new Plan(page);

  await studio.drop(example('bottleneck.wkt'));
  await studio.choose('Import', 'As a new project', dialog);
  await expect(dialog).toContainText('2 exits and 1 crowd');
  await studio.button('Import').click();

  async function draw(tool: string, name: string, first: string, second: string) {
    await plan.take(`Draw ${tool}`);
    await plan.bar.getByRole('textbox', { name: 'Point' }).click();
    await plan.type(first);
    await plan.hover([2, 3]);
    await plan.type(second);
    await studio.type('Name', name);
  }
  await draw('Counting Line', 'Gate', '-0.4;0', '0.4;0');
  await draw('Measuring Area', 'Queue', '-0.4;0.5', '0.8x0.8');

  await studio.drop(tracks);
  await expect(dialog).toContainText('75 people over 1 min 6');
  await studio.button('Rerun with Each Walker').click();
  const row = (table: string, title: string) =>
    dialog.getByRole('table', { name: table }).getByRole('row').filter({ hasText: title }).getByRole('cell');
  const figures = async (table: string, title: string) =>
    (await row(table, title).allInnerTexts()).map((text) => parseFloat(text));
  await expect(row('Gate', 'Measured').first()).toHaveText('75', { timeout: 240_000 });

  // Worked out from the file without Muster.
  const measured = [...(await figures('Gate', 'Measured')), ...(await figures('Queue', 'Measured'))];
  for (const [i, reference] of [75, 1.16, 64.5, 7.83, 0.12].entries())
    expect(Math.abs(measured[i] / reference - 1)).toBeLessThan(0.02);
  const shown = new Map<string, number[]>();
  for (const walker of ['headway', 'continuum', 'cell']) {
    shown.set(walker, [...(await figures('Gate', walker)), ...(await figures('Queue', walker))]);
    expect(shown.get(walker)?.[0]).toBe(75);
  }
  // Its bodies are wider than the gate.
  await expect(dialog.getByRole('table', { name: 'Gate' })).toContainText(/social \(\d+ stuck\)/);

  await studio.button('Replay').click();
  await expect(studio.fact('People', studio.section('Measured tracks'))).toHaveText('75');
  await expect(studio.inspector).toContainText('Gate');
  const folder = await studio.saveAs('bottleneck');

  const command = [CLI, 'rerun', tracks, '--site', folder, '--walkers', [...shown.keys()].join(), '--json'];
  const { walkers } = JSON.parse((await runProgram(process.execPath, command)).stdout) as Reruns;
  expect(walkers).toHaveLength(3);
  for (const { walker, status, left, lines, areas } of walkers) {
    expect([status, left]).toEqual(['cleared', 0]);
    const [, flow, , density] = shown.get(walker)!;
    expect(lines[0].flow).toBeCloseTo(flow, 2);
    expect(areas[0].density).toBeCloseTo(density, 2);
  }

  const { stdout } = await runProgram(process.execPath, [example('against-tracks.js'), folder, tracks]);
  const flowOf = (walker: string) => shown.get(walker)![1].toFixed(2);
  const lines = stdout.trim().split('\n');
  expect(lines).toHaveLength(3);
  expect(lines[0]).toContain(`measured ${measured[1]}, headway ${flowOf('headway')}, cell ${flowOf('cell')}`);
  for (const line of lines) expect(line).toMatch(/follower \d\.\d\d$/);
});
