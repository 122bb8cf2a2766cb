import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { refusalOf, twoHousesPlan, valueOf, yard } from '../testing/sandbox.ts';
import { serveYard } from '../testing/served.ts';

async function setUp() {
  const served = await serveYard();
  const { client } = await served.connect();
  return { ...served, client, welcome: valueOf(await client.call('session.start', null)) };
}

test('the project on the command line opens, and can be saved after the page has linked again', async () => {
  const { welcome, folder, connect, client } = await setUp();
  expect(welcome).toMatchObject({ shell: 'browser', autoplay: false, opened: { value: { folder } } });
  client.close();

  const again = (await connect()).client;
  const project = { ...yard('Renamed'), ownField: [1, 2] };
  valueOf(await again.call('project.save', { folder, project, replace: true, from: folder }));
  expect(valueOf(await again.call('project.open', { folder })).project).toEqual(project);
});

test('no method reaches a folder that the user has not opened', async () => {
  const { client, folder, addProject, at, write, places } = await setUp();
  const secret = addProject('private', yard('Private'));
  const naming = yard();
  naming.site.buildings[0].rules = path.basename(write('private/key', 'secret'));
  mkdirSync(places.projects, { recursive: true });
  symlinkSync(secret, path.join(places.projects, 'link'), 'junction');
  symlinkSync(at('not-yet'), path.join(places.projects, 'dangling'), 'junction');
  symlinkSync(secret, path.join(folder, 'link'), 'junction');
  const inside = path.join(places.projects, 'Fine');

  for (const outside of [
    secret,
    at(),
    `${folder}-two`,
    `${folder}/../private`,
    `${folder}/link`,
    path.relative(process.cwd(), secret),
    places.settings,
    places.projects,
    `${places.projects}/../../private`,
    `${places.projects}/link`,
    `${places.projects}/link/new`,
    `${places.projects}/dangling`,
    `${places.projects}/a\0b`,
  ]) {
    const save = { project: yard(), replace: true };
    const outcomes = [
      await client.call('project.open', { folder: outside }),
      await client.call('project.save', { ...save, folder: outside, from: null }),
    ];
    expect(outcomes.flatMap(refusalOf), outside).toEqual(Array(2).fill('folder.notOpened'));

    const copied = await client.call('project.save', {
      project: naming,
      replace: true,
      folder: inside,
      from: outside,
    });
    expect(copied.problems, outside).toMatchObject([{ message: expect.stringContaining('not open') }]);
    expect(readdirSync(inside)).toEqual(['project.json']);
  }
  expect(valueOf(await client.call('project.list', null)).others).toEqual([]);
  const named = valueOf(await client.call('project.folderFor', { name: '../../private' }));
  expect(path.dirname(named)).toBe(places.projects);
  expect((await client.call('project.create', { template: secret })).ok).toBe(false);
  expect(refusalOf(await client.call('dialog.openProject', null))).toEqual(['dialog.unavailable']);

  expect(JSON.parse(readFileSync(path.join(secret, 'project.json'), 'utf8')).name).toBe('Private');
  expect([at('not-yet'), at('private/new')].filter(existsSync)).toEqual([]);
});

test('a project file that links out of its folder is neither read nor written', async () => {
  const { client, addProject, places } = await setUp();
  const secret = path.join(addProject('private', yard('Private')), 'project.json');
  const folder = path.join(places.projects, 'Gift');
  mkdirSync(folder, { recursive: true });
  symlinkSync(secret, path.join(folder, 'project.json'));

  expect(refusalOf(await client.call('project.open', { folder }))).toEqual(['project.pathOutside']);
  const saved = await client.call('project.save', { folder, project: yard(), replace: true, from: null });
  expect(refusalOf(saved)).toEqual(['project.pathOutside']);
  expect(JSON.parse(readFileSync(secret, 'utf8')).name).toBe('Private');
});

test('a project with errors can be saved, but not drilled', async () => {
  const { client, folder, children } = await setUp();
  const project = yard();
  project.scenarios[0].events.push({ at: 5, close: 'misspelt' });
  expect((await client.call('project.save', { folder, project, replace: true, from: folder })).ok).toBe(true);

  const { ok, problems } = await client.call('drill.run', { job: 'a', project, options: {}, pace: 'max' });
  expect([ok, problems[0].message]).toEqual([false, expect.stringContaining('misspelt')]);
  expect(children).toEqual([]);
});

const drill = { job: 'a', project: yard(), options: {}, pace: 1 };
const plan = { job: 'a', file: twoHousesPlan(), options: {}, into: null };

test.each([
  ['constructor', null, 'no such method'],
  ['project.open', undefined, 'parameters'],
  ['project.open', { folder: 5 }, 'folder'],
  ['window.update', { title: '', unsaved: false, commands: [{}] }, 'commands.0.id'],
  ['drill.run', { ...drill, pace: -1 }, 'pace'],
  ['drill.run', { ...drill, options: { people: NaN } }, 'options.people'],
  ['drill.run', { ...drill, options: { persons: 5 } }, 'persons'],
  ['drill.run', { ...drill, project: { format: 1, site: {} } }, 'boundary'],
  ['plan.import', { ...plan, file: { name: 'a.osm', bytes: 'a.osm' } }, 'file.bytes'],
  ['plan.import', { ...plan, into: { format: 1, site: {} } }, 'boundary'],
])('bad parameters of %s are refused by name, and start nothing (%#)', async (method, params, named) => {
  const { client, children } = await setUp();
  const { ok, problems } = await client.call(method as never, params as never);
  expect([ok, problems[0].message]).toEqual([false, expect.stringContaining(named)]);
  expect(children).toEqual([]);
  expect((await client.call('project.list', null)).ok).toBe(true);
});
