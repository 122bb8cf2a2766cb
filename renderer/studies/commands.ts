import { showDialog } from '../actions/messages.ts';
import { grouped, isLinked, type Command } from '../commands/command.ts';
import { scenarioOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import { deleteStudy, exportStudy, runStudy, stopStudy } from './actions.ts';
import { studyOnShow } from './selectors.ts';

const canRun = (state: StudioState): boolean => isLinked(state) && scenarioOf(state) !== undefined;
const hasStudy = (state: StudioState): boolean => isLinked(state) && studyOnShow(state) !== undefined;

export const studyCommands: Command[] = [
  ...grouped('Results', 'studies', [
    {
      id: 'study.new',
      title: 'New Study…',
      keywords: ['seeds', 'spread', 'percentile', 'sweep', 'close each exit', 'queue'],
      enabled: (state) => canRun(state) && !state.studying,
      run: (studio) => showDialog(studio, { kind: 'study' }),
    },
    { id: 'study.stop', title: 'Stop Study', enabled: ({ studying }) => studying !== null, run: stopStudy },
    {
      id: 'study.resume',
      title: 'Resume Study',
      enabled: (state) => isLinked(state) && !!state.studyOrder?.halted,
      run: async (studio) => {
        const { studyOrder } = studio.store.getState();
        if (studyOrder) await runStudy(studio, studyOrder);
      },
    },
    { id: 'study.export', title: 'Export Study as CSV', enabled: hasStudy, run: exportStudy },
    { id: 'study.delete', title: 'Delete Study', enabled: hasStudy, run: deleteStudy },
  ]),
  ...grouped('Results', 'report', [
    {
      id: 'report.write',
      title: 'Write Report…',
      keywords: ['html', 'pdf', 'print', 'authority', 'hand calculation'],
      enabled: canRun,
      run: (studio) => showDialog(studio, { kind: 'report' }),
    },
  ]),
];
