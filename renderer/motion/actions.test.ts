import { expect, test } from 'vitest';
import { checkProject } from '../../shared/project/check.ts';
import { undo } from '../actions/edit.ts';
import { filesOf, projectOf } from '../store/selectors.ts';
import { openStudio } from '../testing/studio.ts';
import { adoptMap, mapsOf } from './actions.ts';

test('a built-in profile gets a map of its own, beside the scenario’s, in one undo', async () => {
  const { studio } = await openStudio();
  const project = () => projectOf(studio.store.getState());
  adoptMap(studio, Uint8Array.of(1), null);
  adoptMap(studio, Uint8Array.of(2), null);
  adoptMap(studio, Uint8Array.of(3), 'wheelchair');
  expect(mapsOf(project())).toEqual(['motion/map-2.mobility', 'motion/map-wheelchair.mobility']);
  expect(project().profiles).toMatchObject([{ id: 'wheelchair', takesStairs: false }]);
  expect(checkProject(project())).toEqual([]);
  undo(studio);
  expect(project().profiles).toEqual([]);
  expect([...filesOf(studio.store.getState()).keys()]).toEqual([
    'motion/map.mobility',
    'motion/map-2.mobility',
  ]);
});
