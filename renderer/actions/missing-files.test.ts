import { expect, test } from 'vitest';
import { succeed } from '../../shared/problems/problem.ts';
import { completeProject } from '../../shared/project/project.ts';
import { addScript, regionsIn } from '../callbacks/scripts.ts';
import { fairground, openStudio } from '../testing/studio.ts';

test('a script or a figure that is missing is listed from the opening until it is replaced', async () => {
  const regions = [{ id: 'stall', colour: '#ff0000', action: 'script' as const, script: 'scripts/gone.js' }];
  const project = completeProject({
    ...fairground(),
    layers: [{ id: 'stalls', kind: 'callback', file: 'layers/stalls.png', origin: [0, 0], regions }],
    figures: [{ id: 'guard', file: 'figures/gone.glb' }],
  });
  const { studio, state, run } = await openStudio({
    opened: succeed({ project, files: [], folder: '/projects/fair' }),
  });
  const listed = () => state().reports.files.map(({ code, file }) => `${code} ${file}`);
  const both = ['callback.missing scripts/gone.js', 'figure.missing figures/gone.glb'];
  expect(listed()).toEqual(both);
  addScript(studio, regionsIn(state())[0]);
  expect(listed()).toEqual([both[1]]);
  await run('edit.undo');
  expect(listed()).toEqual(both);
});
