import { redo, undo } from '../actions/edit.ts';
import { deleteSelection } from '../actions/items.ts';
import { select } from '../actions/selection.ts';
import { chosenIncident, removeIncident } from '../drill/incidents/actions.ts';
import { grouped, type Command } from './command.ts';

export const editCommands: Command[] = [
  ...grouped('Edit', 'history', [
    {
      id: 'edit.undo',
      title: ({ history }) => `Undo ${history.past.at(-1)?.label ?? ''}`.trim(),
      shortcuts: ['CmdOrCtrl+Z'],
      enabled: ({ history }) => history.past.length > 0,
      run: undo,
    },
    {
      id: 'edit.redo',
      title: ({ history }) => `Redo ${history.future.at(0)?.label ?? ''}`.trim(),
      shortcuts: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'],
      enabled: ({ history }) => history.future.length > 0,
      run: redo,
    },
  ]),
  ...grouped('Edit', 'selection', [
    {
      id: 'edit.delete',
      title: 'Delete Selection',
      shortcuts: ['Delete', 'Backspace'],
      keywords: ['remove'],
      enabled: (state) => state.selection.length > 0 || chosenIncident(state) !== null,
      run(studio) {
        const incident = chosenIncident(studio.store.getState());
        if (incident === null) deleteSelection(studio);
        else removeIncident(studio, incident);
      },
    },
    {
      id: 'edit.deselect',
      title: 'Deselect',
      shortcuts: ['Escape'],
      enabled: ({ selection, sheet }) => selection.length > 0 || sheet !== null,
      run: (studio) => select(studio, null),
    },
  ]),
];
