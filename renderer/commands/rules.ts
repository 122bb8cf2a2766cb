import { isBuiltin } from '../../shared/city/grammar/text/paths.ts';
import {
  assignRules,
  canReroll,
  isPinned,
  reroll,
  setCitySeed,
  setPinned,
} from '../rules/actions/buildings.ts';
import { selectUsers, showPreview, stepBuilding } from '../rules/actions/desk.ts';
import { addFile, copyRuleFile, removeFile, newRuleFile, renameFile } from '../rules/actions/files.ts';
import {
  buildingsInHand,
  fileInHand,
  previewOf,
  rulesInHand,
  usersOfFileInHand,
} from '../rules/selectors.ts';
import { siteOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { grouped, type Command } from './command.ts';

const inRules = ({ workspace }: StudioState): boolean => workspace === 'Rules';

const hasBuildings = (state: StudioState): boolean => siteOf(state).buildings.length > 0;

const showsRules = (state: StudioState): boolean => inRules(state) && rulesInHand(state) !== null;

const showsOwnFile = (state: StudioState): boolean =>
  inRules(state) && !isBuiltin(fileInHand(state) ?? 'builtin:');

const onFile =
  (action: (studio: Studio, path: string) => void | Promise<void>): Command['run'] =>
  (studio) =>
    action(studio, fileInHand(studio.store.getState())!);

function allPinned(state: StudioState): boolean {
  const buildings = buildingsInHand(state);
  return buildings.length > 0 && buildings.every(isPinned);
}

export const rulesCommands: Command[] = [
  ...grouped('Rules', 'files', [
    { id: 'rules.new', title: 'New Rule File', keywords: ['grammar'], run: newRuleFile },
    {
      id: 'rules.add',
      title: 'Add Terminal, Texture or Rules…',
      keywords: ['file', 'glb', 'png'],
      run: addFile,
    },
    {
      id: 'rules.copy',
      title: 'Copy Rule File',
      keywords: ['built-in', 'edit'],
      enabled: showsRules,
      run: onFile(copyRuleFile),
    },
    { id: 'rules.rename', title: 'Rename File…', enabled: showsOwnFile, run: onFile(renameFile) },
    { id: 'rules.remove', title: 'Remove File', enabled: showsOwnFile, run: onFile(removeFile) },
  ]),
  ...grouped('Rules', 'assign', [
    {
      id: 'rules.assign',
      title: 'Assign Rules to Selection',
      enabled: (state) => showsRules(state) && buildingsInHand(state).length > 0,
      run: onFile((studio, path) => assignRules(studio, path, 'selection')),
    },
    {
      id: 'rules.assignAll',
      title: 'Assign Rules to All Buildings',
      enabled: (state) => showsRules(state) && hasBuildings(state),
      run: onFile((studio, path) => assignRules(studio, path, 'all')),
    },
    {
      id: 'rules.selectUsers',
      title: 'Select Buildings with These Rules',
      enabled: (state) => showsRules(state) && usersOfFileInHand(state).length > 0,
      run: selectUsers,
    },
  ]),
  ...grouped('Rules', 'seeds', [
    {
      id: 'rules.reroll',
      title: 'Reroll Selection',
      keywords: ['seed', 'random', 'building'],
      enabled: (state) => buildingsInHand(state).some(canReroll),
      run: reroll,
    },
    {
      id: 'rules.pin',
      title: (state) => (allPinned(state) ? 'Unpin Selection' : 'Pin Selection'),
      keywords: ['seed', 'keep', 'building'],
      enabled: (state) => buildingsInHand(state).length > 0,
      run: (studio) => setPinned(studio, !allPinned(studio.store.getState())),
    },
    {
      id: 'rules.rerollCity',
      title: 'Reroll City',
      keywords: ['seed', 'random'],
      enabled: hasBuildings,
      run: (studio) => setCitySeed(studio, siteOf(studio.store.getState()).seed + 1),
    },
  ]),
  ...grouped('Rules', 'preview', [
    ...(['building', 'district'] as const).map((preview) => ({
      id: `rules.preview.${preview}`,
      title: preview === 'building' ? 'Preview One Building' : 'Preview the District',
      chosen: (state: StudioState) => previewOf(state) === preview,
      run: (studio: Studio) => showPreview(studio, preview),
    })),
    ...([-1, 1] as const).map((step) => ({
      id: step < 0 ? 'rules.previousBuilding' : 'rules.nextBuilding',
      title: step < 0 ? 'Previous Building' : 'Next Building',
      enabled: (state: StudioState) => inRules(state) && hasBuildings(state),
      run: (studio: Studio) => stepBuilding(studio, step),
    })),
  ]),
];
