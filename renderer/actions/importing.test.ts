import { expect, test } from 'vitest';
import type { ImportedPlan } from '../../shared/importing/types.ts';
import { succeed } from '../../shared/problems/problem.ts';
import { serialiseProject } from '../../shared/project/serialise.ts';
import { isUnsaved } from '../store/selectors.ts';
import { fairground, openStudio, refusal, settle } from '../testing/studio.ts';
import { cancelImport, importDropped, runImport } from './importing.ts';

const plan = (name: string) =>
  succeed<ImportedPlan>({
    project: { ...fairground(), name },
    added: { buildings: 2, obstacles: 0, walls: 0, exits: 1, crowds: 0 },
    layers: [],
  });

async function dropOn(folder: string | null, files = [new File(['plan'], 'town.dxf')]) {
  const opened = await openStudio({ opened: succeed({ project: fairground(), folder }) });
  void importDropped(opened.studio, files);
  await Promise.all(files.map((file) => file.arrayBuffer()));
  await settle();
  return opened;
}

/** Drops a plan, and accepts the dialog as it opens. */
async function importOn(folder: string | null) {
  const opened = await dropOn(folder);
  const { dialog } = opened.state();
  if (dialog?.kind !== 'import') throw new Error('The studio did not ask.');
  void runImport(opened.studio, dialog.request);
  await settle();
  return opened;
}

test('a plan dropped on an untouched template becomes a new, unsaved project', async () => {
  const { host, state } = await importOn(null);
  await host.reply('plan.import', plan('Town'));
  expect(host.asked('plan.import')).toMatchObject([{ into: null }]);
  expect(state()).toMatchObject({ dialog: null, history: { past: [], present: { name: 'Town' } } });
  expect(state().notice?.text).toBe('Imported 2 buildings and 1 exit from town.dxf.');
  expect(isUnsaved(state())).toBe(true);
});

test('a plan dropped on a project joins it in one undo', async () => {
  const { host, project, run } = await importOn('/projects/fair');
  await host.reply('plan.import', plan('Joined'));
  expect(host.asked('plan.import')[0].into).toEqual(fairground());
  expect(project().name).toBe('Joined');
  await run('edit.undo');
  expect(project()).toEqual(fairground());
});

test('a cancelled import changes nothing, even if its result still arrives', async () => {
  const { studio, host, project } = await importOn(null);
  cancelImport(studio);
  await host.reply('plan.import', plan('Town'));
  expect(host.asked('job.cancel')).toEqual([{ job: host.asked('plan.import')[0].job }]);
  expect(project().name).toBe('Fairground');
});

test('a failed import offers its settings with the reason', async () => {
  const { host, state } = await importOn(null);
  await host.reply('plan.import', refusal('import.nothing'));
  expect(state().dialog).toMatchObject({ kind: 'import', problems: [{ code: 'import.nothing' }] });
});

test('several files at once are refused, not half taken', async () => {
  const { host, state } = await dropOn(null, [new File([''], 'a.osm'), new File([''], 'b.osm')]);
  expect(host.asked('plan.import')).toEqual([]);
  expect(state().notice?.text).toContain('one plan at a time');
});

test('a downloaded project opens under any name, and still needs saving', async () => {
  const text = serialiseProject({ ...fairground(), name: 'Rescued' });
  const { state, project } = await dropOn(null, [new File([text], 'project (2).json')]);
  expect(project().name).toBe('Rescued');
  expect(isUnsaved(state())).toBe(true);
});
