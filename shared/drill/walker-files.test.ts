import { expect, test } from 'vitest';
import { headway } from '../crowd/headway/model.ts';
import { rectangle } from '../geometry/shapes.ts';
import { error, fail, succeed } from '../problems/problem.ts';
import { completeProject } from '../project/project.ts';
import { filesInUse, fingerprintOf } from '../recording/inputs.ts';
import { createDrill } from './create.ts';
import { yard } from './testing/projects.ts';

const unreadable = error({ code: 'notes.empty', subject: 'notes', message: 'Empty.', remedy: 'Write.' });

const projectWith = (usual, slow = 'data/slow') =>
  completeProject({
    format: 1,
    site: yard(),
    profiles: [
      { id: 'slow', walkerFiles: { reading: slow } },
      { id: 'unused', walkerFiles: { reading: 'data/unused' } },
    ],
    scenarios: [
      {
        id: 'base',
        walker: 'reading',
        walkerFiles: usual && { reading: usual },
        crowds: [
          { id: 'plain', count: 1, area: rectangle(1, 1, 5, 5) },
          { id: 'slow', count: 2, area: rectangle(1, 1, 5, 5), mix: [{ profile: 'slow', share: 1 }] },
        ],
      },
      { id: 'other', walkerFiles: { reading: 'data/other' } },
    ],
  });

const filesWith = (changes = {}) =>
  new Map(
    Object.entries({
      'data/usual': [1],
      'data/slow': [2],
      'data/other': [3],
      'data/empty': [],
      ...changes,
    }).map(([path, bytes]) => [path, Uint8Array.from(bytes)]),
  );

function attempt(project) {
  let given;
  const walker = {
    ...headway,
    name: 'reading',
    file: { kind: 'note', read: (bytes) => (bytes.length > 0 ? succeed(bytes[0]) : fail([unreadable])) },
    prepare(people, data) {
      given = Array.from(data.fileOf, (file) => data.contents[file] ?? 'built in');
      return headway.prepare?.(people);
    },
  };
  const { problems } = createDrill(project, {}, { files: filesWith(), walkers: [walker] });
  return { given, errors: problems.filter(({ severity }) => severity === 'error').map(({ code }) => code) };
}

test('a profile’s file wins over the scenario’s, and that over the built-in data', () => {
  expect(attempt(projectWith('.\\data\\usual'))).toEqual({ given: [1, 2, 2], errors: [] });
  expect(attempt(projectWith(undefined)).given).toEqual(['built in', 2, 2]);
});

test.each([
  ['data/gone', 'drill.missingWalkerFile'],
  ['data/empty', 'notes.empty'],
  ['../usual', 'project.pathOutside'],
])('%s is refused with %s', (path, code) => {
  expect(attempt(projectWith(path)).errors).toEqual([code]);
  expect(attempt(projectWith(undefined, path)).errors).toEqual([code]);
});

test('a result goes stale with its own files, and not with another scenario’s', () => {
  const project = projectWith('data/usual');
  const print = (changes) => fingerprintOf({ project, files: filesWith(changes) }, project.scenarios[0]);
  expect(print({ 'data/usual': [9] })).not.toBe(print());
  expect(print({ 'data/slow': [9] })).not.toBe(print());
  expect(print({ 'data/other': [9], 'data/unused': [9] })).toBe(print());
  expect(filesInUse({ project, files: filesWith() }).size).toBe(3);
});
