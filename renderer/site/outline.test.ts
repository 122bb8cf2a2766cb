import { expect, test } from 'vitest';
import { sceneIn } from '../store/subjects.ts';
import { fairground } from '../testing/studio.ts';
import { outlineOf } from './outline.ts';

const titles = (search: string) =>
  outlineOf(sceneIn(fairground(), 0), search, new Set(['building', 'gate'])).map((row) =>
    row.type === 'group' ? `${row.kind} ${row.count}` : row.title,
  );

test('closed groups show only their count, and empty ones nothing', () => {
  expect(titles('')).toEqual(['exit 2', 'east', 'west', 'gate 1', 'crowd 1', 'visitors', 'building 2']);
});

test('a search looks into closed groups, whatever the case, accents or order of words', () => {
  expect(titles('HÂLL mark')).toEqual(['building 1', 'Market hall']);
  expect(titles('.*')).toEqual([]);
});
