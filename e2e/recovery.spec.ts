import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { WebSocketRoute } from '@playwright/test';
import { readSaved } from './support/studio-page.ts';
import { expect, fairground, test } from './support/test.ts';

test('a drill whose process is killed is reported, and the edits survive', async ({ open }) => {
  const studio = await open(await fairground());
  await studio.pick('Market hall');
  await studio.type('Occupants', '33');
  await studio.button('Play Drill').click();
  await studio.button('Pause Drill').click();
  await expect(studio.fact('Inside', studio.page.getByLabel('Live counts'))).toBeVisible();

  const jobs = await studio.shell.jobProcesses();
  expect(jobs).toHaveLength(1);
  process.kill(jobs[0], 'SIGKILL');

  await expect(studio.notices).toContainText('ended unexpectedly');
  await expect(studio.page.getByRole('tabpanel', { name: 'Problems' })).toContainText('stopped unexpectedly');
  await expect(studio.field('Occupants')).toHaveValue('33');
  await studio.page.getByRole('radio', { name: 'Max' }).click();
  await studio.notices.getByRole('button', { name: 'Restart Drill' }).click();
  await studio.waitForResult();
  await expect(studio.fact('Out', studio.section('Head count'))).toHaveText('183');
});

test('when the link drops, the work is guarded, can be downloaded, and is saved after reconnecting', async ({
  open,
  page,
  electronBinary,
}) => {
  test.skip(electronBinary !== null, 'The desktop has no socket to cut.');
  const sockets: WebSocketRoute[] = [];
  await page.routeWebSocket(/socket/, (socket) => {
    socket.connectToServer();
    sockets.push(socket);
  });
  const studio = await open(await fairground());
  await studio.type('Name', 'Rescued');
  await sockets[0].close();
  await expect(page.getByRole('alert')).toContainText('The link to Muster is down');

  const downloading = page.waitForEvent('download');
  await studio.button('Download project.json').click();
  expect(JSON.parse(await readFile(await (await downloading).path(), 'utf8')).name).toBe('Rescued');

  const asking = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  const question = await asking;
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();

  await studio.button('Reconnect').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name: /^Save (?!As)/ }).click();
  await expect(studio.saveState).toHaveText('Saved');
  expect((await readSaved(path.join(studio.home, 'given'))).name).toBe('Rescued');
});

test('without WebGL the viewport says so, and drills still run', async ({
  open,
  page,
  electronBinary,
  faults,
}) => {
  test.skip(electronBinary !== null, 'The window opens before its canvas can be disabled.');
  await page.addInitScript(() => {
    const original = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, ...given: [string]) {
      return given[0].startsWith('webgl') ? null : Reflect.apply(original, this, given);
    };
  });
  const studio = await open(await fairground());
  await expect(page.getByRole('main')).toContainText(/cannot be drawn|WebGL/);
  await studio.runToEnd();
  await expect(studio.section('Last result')).toContainText('Everyone got out');
  faults.splice(0, faults.length, ...faults.filter((fault) => !/WebGL/i.test(fault)));
});

test('after the host is killed, the work is offered again, and saving it spares what others wrote', async ({
  open,
  page,
}) => {
  const project = await fairground();
  const lost = await open(project);
  const folder = path.join(lost.home, 'given');
  await lost.type('Name', 'Rescued');
  await expect
    .poll(() => readdir(path.join(lost.home, 'autosaves'), { recursive: true }).then(String, () => ''))
    .toMatch(/autosave\.json(,|$)/);
  await lost.shell.kill();
  expect(await readdir(folder)).toEqual(['project.json']);

  page.once('dialog', (question) => void question.accept());
  const studio = await open(project);
  await expect(studio.page.getByText('Unsaved work on “Rescued” was found')).toBeVisible();
  await expect(studio.page.getByRole('alert')).toHaveCount(0);
  await studio.button('Recover').click();
  await expect(studio.field('Name')).toHaveValue('Rescued');
  await expect(studio.saveState).toHaveText('Unsaved changes');

  await writeFile(path.join(folder, 'project.json'), JSON.stringify({ ...project, name: 'Theirs' }));
  await expect(studio.page.getByRole('alert')).toContainText('The project changed on disk');
  await studio.page.keyboard.press('ControlOrMeta+s');
  await studio.button('Overwrite').click();
  await expect(studio.saveState).toHaveText('Saved');
  await expect(studio.page.getByRole('alert')).toHaveCount(0);
  expect((await readSaved(folder)).name).toBe('Rescued');
  expect(await readFile(path.join(folder, 'project.old-1.json'), 'utf8')).toContain('Theirs');
  await expect.poll(() => readdir(path.join(studio.home, 'autosaves'))).toEqual([]);
});
