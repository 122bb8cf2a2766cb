import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rectangle } from '../geometry/shapes.ts';
import { lacksReference, referencePath } from '../testing/reference.ts';
import { checkProject } from './check.ts';
import { parseProject, validateProject } from './parse.ts';
import { serialiseProject } from './serialise.ts';
import { valueOf, yardWith } from './testing/samples.ts';

const problemsWith = (changes: Record<string, unknown>) =>
  checkProject(valueOf(validateProject(yardWith(changes))));

const points = (text: string) => text.split(' ').map((point) => point.split(',').map(Number));
const bowTie = points('0,0 10,10 10,0 0,10');
const flat = points('0,0 5,5 10,10');
const dot = points('3,3 3,3');
const [visitors, staff, event] = ['scenarios.0.crowds.0', 'scenarios.0.crowds.1', 'scenarios.0.events.0'];
const plot = rectangle(30, 20, 34, 24);
const way = points('30,20 34,20');

test.each([
  ['site.walls.1.id', 'south', 'error duplicateId south'],
  ['site.gates.1', { id: 'east', line: points('1,1 2,2') }, 'error duplicateId east'],
  [`${staff}.id`, 'visitors', 'error duplicateId visitors'],
  ['scenarios.1', { id: 'base' }, 'error duplicateId base'],
  [`${event}.close`, 'south', 'error unknownId base'],
  [`${event}.close`, 'constructor', 'error unknownId base'],
  [`${event}.open`, 'nowhere', 'error unknownId base'],
  [`${event}.open`, 'main', 'error contraryEvent base'],
  [`${event}.close`, undefined, 'error idleEvent base'],
  [`${visitors}.exits`, ['main'], 'error unknownId visitors'],
  [`${visitors}.exits`, [], 'error noExitAllowed visitors'],
  [`${visitors}.area`, undefined, 'error crowdPlace visitors'],
  [`${visitors}.count`, undefined, 'warning noCount visitors'],
  [`${staff}.area`, rectangle(0, 0, 1, 1), 'error crowdPlace staff'],
  [`${staff}.count`, 3, 'error crowdCount staff'],
  [`${staff}.delay`, { min: 9, max: 3 }, 'error emptyRange staff'],
  [`${staff}.speed`, { mean: 1, sd: 0.1, min: 1.3 }, 'error emptyRange staff'],
  [`${staff}.speed`, { mean: 1, sd: 0.4 }, 'warning speedReachesZero staff'],
  ['site.boundary', bowTie, 'error ringCrosses site.boundary'],
  ['site.boundary', flat, 'error noArea site.boundary'],
  ['site.exits.0.area', bowTie, 'error ringCrosses east'],
  [`${visitors}.area`, flat, 'error noArea visitors'],
  ['site.buildings.0.outline', bowTie, 'warning ringCrosses hall'],
  ['site.buildings.0.moreOutlines', [{ outline: flat }], 'warning noArea hall'],
  ['site.buildings.0.parts', [{ outline: bowTie }], 'warning ringCrosses hall'],
  ['site.buildings.0.holes', [rectangle(40, 5, 45, 9)], 'warning strayHole hall'],
  ['site.buildings.0.minHeight', 12, 'warning noVolume hall'],
  ['site.buildings.0.passages', [{ line: dot }], 'warning noLength hall'],
  ['site.obstacles.0.outline', flat, 'warning noArea kiosk'],
  ['site.walls.0.line', dot, 'warning noLength south'],
  ['site.gates.0.line', dot, 'error noLength main'],
  ['site.assemblyAreas', [{ id: 'east', area: plot }], 'error duplicateId east'],
  ['site.countingLines', [{ id: 'main', line: way }], 'error duplicateId main'],
  ['site.slopes', [0, 1].map(() => ({ id: 's', area: plot, up: way })), 'error duplicateId s'],
  ['site.measuringAreas', [0, 1].map(() => ({ id: 'm', area: plot })), 'error duplicateId m'],
  ['profiles', [{ id: 'p' }, { id: 'p' }], 'error duplicateId p'],
  ['profiles', [{ id: 'p', speed: { min: 2, max: 1 } }], 'error emptyRange p'],
  ['site.slopes', [{ id: 's', area: plot, up: dot }], 'error noLength s'],
  ['site.slopes', [{ id: 's', area: flat, up: way }], 'error noArea s'],
  ['site.assemblyAreas', [{ id: 'a', area: bowTie }], 'error ringCrosses a'],
  ['site.measuringAreas', [{ id: 'm', area: flat }], 'error noArea m'],
  ['site.countingLines', [{ id: 'c', line: dot }], 'error noLength c'],
  [
    'site.gates.1',
    { id: 'g', line: points('1,1 3,1 3,3 1,1'), direction: 'leftToRight' },
    'error noDirection g',
  ],
  ['scenarios.0.occupants', { exits: ['west'] }, 'error unknownId base'],
  ['scenarios.0.occupants', { delay: { min: 9, max: 3 } }, 'error emptyRange base'],
  ['scenarios.0.occupants', { mix: [] }, 'error emptyMix base'],
  [`${staff}.delay`, { median: 30, sigma: 0.2, min: 60 }, 'error emptyRange staff'],
  [`${staff}.delay`, { median: 30, sigma: 0.2, max: 15 }, 'error emptyRange staff'],
  [`${staff}.speed`, { median: 1, sigma: 1 }, 'warning speedReachesZero staff'],
  [`${staff}.mix`, [{ profile: 'elf', share: 1 }], 'error unknownId staff'],
  [`${staff}.mix`, [{ profile: 'adult', share: 0 }], 'error emptyMix staff'],
  [`${visitors}.density`, 2, 'error crowdCount visitors'],
  [`${staff}.density`, 2, 'error needsArea staff'],
  [`${staff}.arrival`, { from: 0, to: 9 }, 'error needsArea staff'],
  [`${visitors}.arrival`, { from: 9, to: 3 }, 'error emptyRange visitors'],
  [`${visitors}.groupSize`, { min: 4, max: 2 }, 'error emptyRange visitors'],
  [`${staff}.route`, { waypoints: [{ at: [30, 30] }], laps: 2 }, 'error noLoop staff'],
  [`${staff}.route`, { waypoints: [{ at: [30, 42] }] }, 'error offSite staff'],
  ['site.water', [{ id: 'pond', outline: bowTie }], 'warning ringCrosses pond'],
  ['site.roads', [{ id: 'lane', line: dot }], 'warning noLength lane'],
  ['site.roads', [0, 1].map(() => ({ id: 'lane', line: way })), 'error duplicateId lane'],
  ['underlays', [{ id: 'scan', file: '../scan.png' }], 'error pathOutside scan'],
  ['layers.0.file', '../mud.png', 'error pathOutside mud'],
  ['site.obstacles.0.hieght', 3, 'warning misspeltField kiosk'],
  ['site.Attribution', [], 'warning misspeltField site.Attribution'],
  [`${staff}.reachable_only`, true, 'warning misspeltField staff'],
  [`${visitors}.speed.mni`, 1, 'warning misspeltField visitors'],
])('%s = %j is: %s', (path, value, expected) => {
  const found = problemsWith({ [path]: value });
  expect(
    found.map((each) => `${each.severity} ${each.code.replace('project.', '')} ${each.subject}`),
  ).toEqual([expected]);
});

test.each([
  ['site.obstacles.0.id', 'hall'],
  ['site.walls.0.id', '__proto__'],
  ['scenarios.1', { id: 'night', crowds: [{ id: 'staff', positions: [] }] }],
  [`${event}.close`, 'east'],
  [`${staff}.count`, 2],
  [`${staff}.speed`, { mean: 1, sd: 0.39 }],
  [`${staff}.speed`, { mean: 1, sd: 0.6, min: 0.3 }],
  [`${staff}.delay`, { mean: 5, sd: 10 }],
  ['site.boundary', points('0,0 0,40 60,40 60,40 60,0 0,0')],
  ['site.buildings.0.holes', [points('5,5 25,20 5,20')]],
  ['site.buildings.0.weight', 3],
  ['site.buildings.0.note', 'Listed'],
  ['site.buildings.0.tags', { hieght: '3' }],
  ['site.buildings.0.rules', './rules\\..hall..xml'],
  [`${staff}.delay`, { median: 30, sigma: 0.5, min: 60 }],
  [`${staff}.speed`, { median: 1.3, sigma: 0.2 }],
  [`${staff}.mix`, [{ profile: 'wheelchair', share: 1 }]],
  [`${staff}.route`, { waypoints: [{ at: [30, 40.5] }, { at: [30, 30] }], laps: 3 }],
  [`${visitors}.arrival`, { from: 9, to: 9 }],
  ['site.measuringAreas', [{ id: 'main', area: plot }]],
  ['profiles', [{ id: 'adult', speed: 1.2 }]],
  ['$schema', 'project.schema.json'],
])('%s = %j is in order', (path, value) => {
  expect(problemsWith({ [path]: value })).toEqual([]);
});

test.each([
  '/etc/rules.xml',
  '../rules.xml',
  'rules/../../rules.xml',
  'rules\\..\\..\\rules.xml',
  '.. /rules.xml',
  'C:\\rules.xml',
  'c:rules.xml',
  '\\\\server\\share\\rules.xml',
  'file:///rules.xml',
  'rules.xml:stream',
  'rules/NUL.xml',
  'rules\0.xml',
  '',
  '.',
])('the path %j is refused', (rules) => {
  expect(problemsWith({ 'site.buildings.0.rules': rules })).toMatchObject([
    { severity: 'error', code: 'project.pathOutside', subject: 'hall' },
  ]);
});

test('a density stands in for a count', () => {
  expect(problemsWith({ [`${visitors}.count`]: undefined, [`${visitors}.density`]: 1 })).toEqual([]);
});

test('events and exits may name an assembly area, but not a counting line', () => {
  const naming = (id: string) =>
    problemsWith({
      'site.assemblyAreas': [{ id: 'lawn', area: plot }],
      'site.countingLines': [{ id: 'tally', line: way }],
      [`${event}.close`]: id,
      [`${visitors}.exits`]: [id],
    });
  expect(naming('lawn')).toEqual([]);
  expect(naming('tally')).toMatchObject([
    { subject: 'visitors' },
    { message: expect.stringContaining('counting line') },
  ]);
});

test('a profile that is just as wide as a gate is said not to pass it', () => {
  const withWidth = (width: number) =>
    problemsWith({ profiles: [{ id: 'cart', width }], [`${staff}.mix`]: [{ profile: 'cart', share: 1 }] });
  expect(withWidth(2)).toMatchObject([{ severity: 'warning', code: 'project.tightOpening' }]);
  expect(withWidth(1.9)).toEqual([]);
});

test('a crossing is given with its place', () => {
  expect(problemsWith({ 'site.boundary': bowTie })).toMatchObject([
    { at: [5, 5], message: 'site.boundary crosses itself at [5, 5].' },
  ]);
});

test('an unknown name gets the likely one, or else the choice', () => {
  expect(problemsWith({ [`${event}.close`]: 'Mian' })[0].remedy).toBe('Did you mean "main"?');
  expect(problemsWith({ [`${event}.close`]: 'door' })[0].remedy).toBe('Name one of "main", "east".');
});

test('a misspelt field is still reported after a save has written the default beside it', () => {
  const saved = serialiseProject(valueOf(validateProject(yardWith({ 'site.obstacles.0.hieght': 3 }))));
  expect(parseProject(saved).problems).toMatchObject([{ remedy: 'If you meant "height", rename it.' }]);
});

test.skipIf(lacksReference('cases/drills'))('the hard drills are all sound projects', () => {
  const names = readdirSync(referencePath('cases/drills'));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const text = readFileSync(referencePath(`cases/drills/${name}/project.json`), 'utf8');
    expect(parseProject(text), name).toMatchObject({ ok: true, problems: [] });
  }
});
