import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from 'vitest';
import { readProject } from '../host/projects/folder.ts';
import { Autosaves } from '../host/recovery/autosaves.ts';
import { buildBundle, nextEvent, until } from '../host/testing/jobs.ts';
import { refusalOf, twoHousesPlan, valueOf, yard } from '../host/testing/sandbox.ts';
import { folderArgument } from './arguments.ts';
import { launch } from './testing/launch.ts';
import { outsideArchive } from './utility.ts';

beforeAll(buildBundle);

const pausedDrill = { job: 'drill', project: yard(), options: {}, pace: 0 };

test('a planner opens, imports, survives a crash, drills and saves', async () => {
  const { client, electron, state, addProject, write, at } = await launch();
  const { showOpenDialog, showSaveDialog } = electron.dialog;
  const welcome = valueOf(await client.call('session.start', null));
  expect(welcome).toMatchObject({ shell: 'desktop', autoplay: true, opened: { value: { folder: null } } });

  const folder = addProject('yard');
  expect(refusalOf(await client.call('project.open', { folder }))).toEqual(['folder.notOpened']);
  showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [folder] });
  expect(valueOf(await client.call('dialog.openProject', null))).toBe(folder);
  expect(valueOf(await client.call('project.open', { folder })).project).toEqual(yard());

  const plan = write('houses.geojson', new TextDecoder().decode(twoHousesPlan().bytes));
  showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [plan] });
  const file = valueOf(await client.call('dialog.openPlan', null))!;
  const { project } = valueOf(await client.call('plan.import', { job: 'i', file, options: {}, into: null }));
  expect(project.site.buildings).toHaveLength(2);

  const drill = { job: 'drill', project, options: { people: 40 } };
  const doomed = client.call('drill.run', { ...drill, pace: 0 });
  expect((await nextEvent(client, 'drill.snapshot')).snapshot.positions).toHaveLength(80);
  process.kill(state.processes.at(-1)!.pid!, 'SIGKILL');
  expect(refusalOf(await doomed)).toEqual(['job.crashed']);
  const result = valueOf(await client.call('drill.run', { ...drill, pace: 'max' }));
  expect(result).toMatchObject({ status: 'cleared', people: { out: 40 } });

  showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: at('street') });
  const target = valueOf(await client.call('dialog.saveProject', { name: 'Street' }))!;
  valueOf(await client.call('project.save', { folder: target, project, replace: false, from: folder }));
  expect(valueOf(await readProject(at('street')))).toEqual(project);
  const { recent } = valueOf(await client.call('project.list', null));
  expect(recent.map((entry) => entry.folder)).toEqual([target, folder]);

  expect(state.processes).toHaveLength(3);
  await until(() => state.processes.every(({ exited }) => exited));
});

test('a cancelled dialog opens no folder, and a plan that has gone is a problem', async () => {
  const { client, electron, at } = await launch();
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: at('new') });
  expect(valueOf(await client.call('dialog.saveProject', { name: 'New' }))).toBeNull();
  const save = { folder: at('new'), project: yard(), replace: false, from: null };
  expect(refusalOf(await client.call('project.save', save))).toEqual(['folder.notOpened']);

  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [at('gone.osm')] });
  expect(refusalOf(await client.call('dialog.openPlan', null))).toEqual(['file.missing']);
});

test('a fault in the shell fails one request and no more', async () => {
  const { client, electron } = await launch();
  electron.dialog.showOpenDialog.mockRejectedValue(new Error('No portal'));
  expect(refusalOf(await client.call('dialog.openProject', null))).toEqual(['host.fault']);
  expect((await client.call('project.list', null)).ok).toBe(true);
});

test("a reload gets a fresh link, and ends the old page's jobs", async () => {
  const { client, loadPage, state, folder } = await launch({ withProject: true });
  const old = client.call('drill.run', pausedDrill);
  await nextEvent(client, 'drill.snapshot');

  const welcome = valueOf(await (await loadPage()).call('session.start', null));
  expect(valueOf(welcome.opened)).toMatchObject({ project: yard(), files: [], folder });
  expect(refusalOf(await old)).toEqual(['link.closed']);
  await until(() => state.processes[0].exited);
});

test('a job that is cancelled before its process has spawned does not live on', async () => {
  const { client, state } = await launch();
  const outcome = client.call('drill.run', pausedDrill);
  await client.call('job.cancel', { job: 'drill' });
  expect(refusalOf(await outcome)).toEqual(['job.cancelled']);
  await until(() => state.processes[0].exited);
});

test('quitting waits for a save under way, and leaves no job', async () => {
  const { client, state, window, folder } = await launch({ withProject: true });
  await client.call('session.start', null);
  void client.call('drill.run', pausedDrill);
  void client.call('project.save', { folder: folder!, project: yard('Last'), replace: true, from: null });
  await client.call('project.folderFor', { name: '' });
  window.close();

  expect(state.exited).toBe(false);
  await until(() => state.exited);
  expect(state.processes[0].exited).toBe(true);
  expect(valueOf(await readProject(folder!)).name).toBe('Last');
});

test.each([
  ['Don’t Save', 0],
  ['a crash', 1],
])('after %s, %i autosave is left to recover', async (ending, left) => {
  const { client, electron, state, window, places } = await launch();
  const work = { document: randomUUID(), folder: null, stamps: [], project: yard(), paths: [], files: [] };
  valueOf(await client.call('autosave.write', work));
  await client.call('window.update', { title: '', unsaved: true, commands: [] });
  // The second button is Don’t Save, or Quit.
  electron.dialog.showMessageBox.mockResolvedValue({ response: 1 });
  if (ending === 'a crash') window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  else window.close();
  await until(() => state.exited);
  expect(await new Autosaves(places.settings).list()).toHaveLength(left);
});

test.each([
  [['muster'], undefined, undefined],
  [['muster', '--no-sandbox', 'my yard'], undefined, 'my yard'],
  [['electron', '.'], true, undefined],
  [['electron', '--inspect=0', '.', 'yard'], true, 'yard'],
  [['electron', '.', 'demo'], true, undefined],
])('the command line %j names the right project', (argv, unpackaged, folder) => {
  expect(folderArgument(argv, unpackaged)).toBe(folder);
});

test.each([
  ['/opt/resources/app.asar/dist/job.js', '/opt/resources/app.asar.unpacked/dist/job.js'],
  ['C:\\resources\\app.asar\\dist\\job.js', 'C:\\resources\\app.asar.unpacked\\dist\\job.js'],
  ['/src/my-app.asar/dist/job.js', '/src/my-app.asar/dist/job.js'],
])('the job bundle of %s runs from %s', (file, unpacked) => {
  expect(outsideArchive(file)).toBe(unpacked);
});

test('the tour is offered until it has been seen', async () => {
  const { client } = await launch();
  const isOffered = async () => valueOf(await client.call('session.start', null)).offerTour;
  expect(await isOffered()).toBe(true);
  await client.call('session.tourSeen', null);
  expect(await isOffered()).toBe(false);
});
