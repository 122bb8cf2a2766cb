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
