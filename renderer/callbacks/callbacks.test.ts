import { expect, test } from 'vitest';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { coat, field } from '../../shared/drill/testing/paint.ts';
import { error, succeed } from '../../shared/problems/problem.ts';
import { checkProject } from '../../shared/project/check.ts';
import { completeProject } from '../../shared/project/project.ts';
import { changeId } from '../actions/items.ts';
import { editScenario } from '../actions/scenarios.ts';
import { openAreasOf } from '../inspector/people/open-areas.ts';
import { addColour } from '../paint/actions/colours.ts';
import { addLayer } from '../paint/actions/layers.ts';
import { resultOf } from '../store/selectors.ts';
import { CLEARED, openStudio } from '../testing/studio.ts';
import { changeRegionId, setAction } from './regions.ts';
import { regionsIn, scriptOnShow, textAt, typeInScript } from './scripts.ts';

async function withRegions() {
  const opened = await openStudio();
  const { studio, project, state } = opened;
  addLayer(studio, 'callback');
  for (let i = 0; i < 2; i++) addColour(studio, project().layers[0]);
  return { ...opened, region: (index: number) => regionsIn(state())[index] };
}

test.each(['busStop', 'lift', 'crossing', 'counter', 'trigger', 'script'] as const)(
  'choosing %s leaves a project that can run',
  async (action) => {
    const { studio, project, region } = await withRegions();
    setAction(studio, region(0), action);
    expect(region(0).action).toBe(action);
    expect(checkProject(project())).toEqual([]);
  },
);

test('lifts, crowds and triggers follow a change of id', async () => {
  const { studio, project, region } = await withRegions();
  setAction(studio, region(0), 'lift');
  setAction(studio, region(1), 'trigger');
  editScenario(studio, 'Ride', ({ crowds }) => void (crowds[0].exits = [region(0).id]));
  changeRegionId(studio, region(0), 'foot');
  changeRegionId(studio, region(1), 'top');
  changeId(studio, { kind: 'gate', id: region(1).gate }, 'door');
  expect([project().scenarios[0].crowds[0].exits, region(0).to, region(1).gate]).toEqual([
    ['foot'],
    'top',
    'door',
  ]);
});

test('a new script and its file are one undo, which also closes the editor', async () => {
  const { studio, state, region, run } = await withRegions();
  setAction(studio, region(0), 'script');
  const { path } = scriptOnShow(state());
  expect(textAt(state(), path)).toContain('region.onEnter');
  await run('edit.undo');
  expect([region(0).action, textAt(state(), path), scriptOnShow(state())]).toEqual(['counter', null, null]);
});

test('a drill whose script failed is no result, leads to the line, and is forgotten on typing', async () => {
  const { studio, host, state, region, run } = await withRegions();
  setAction(studio, region(1), 'script');
  const { id, script: file } = region(1);
  const failure = error({
    code: 'callback.threw',
    subject: id,
    message: 'No.',
    remedy: '',
    file,
    line: 4,
    column: 3,
  });
  await run('drill.restart');
  await host.reply('drill.run', succeed({ ...CLEARED, status: 'stopped', problems: [failure] }));
  expect(resultOf(state())).toBeUndefined();
  await run(state().notice.offer);
  expect(scriptOnShow(state())).toMatchObject({ path: file, jump: { line: 4, column: 3 } });
  typeInScript(studio, file, '', 'typing');
  expect(state().reports.drill).toEqual([]);
});

test('a density layer counts its paint on open ground only', () => {
  const obstacles = [{ id: 'shed', outline: rectangle(2, 2, 6, 7) }];
  const { site } = completeProject({ format: 1, site: field(20, 10, { obstacles }) });
  const { layer, raster } = coat('density', [20, 10], (x) => (x < 10 ? 0.5 : 0));
  const [white] = openAreasOf(site, [{ reachableOnly: true, paint: { ...layer, raster } }]);
  expect(white).toBeCloseTo(0.5 * (100 - 20), 1);
});
