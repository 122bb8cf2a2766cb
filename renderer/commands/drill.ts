import { PACES, setPace, startActiveGrid, startDrill, stopDrill } from '../actions/drill.ts';
import { showDialog } from '../actions/messages.ts';
import { addProfile } from '../actions/profiles.ts';
import { CLOSABLE_KINDS } from '../actions/references.ts';
import {
  addCrowd,
  addEvent,
  addScenario,
  awaitingDrill,
  deleteScenario,
  runVariants,
} from '../actions/scenarios.ts';
import { openSheet } from '../actions/selection.ts';
import { addIncident } from '../drill/incidents/actions.ts';
import { projectOf, scenarioOf, siteOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import { formatPace } from '../text/format.ts';
import { isPlaying, playOrPauseTimeline } from '../timeline/replay/actions.ts';
import { grouped, isLinked, type Command } from './command.ts';

const hasScenario = (state: StudioState): boolean => scenarioOf(state) !== undefined;

const canRun = (state: StudioState): boolean => isLinked(state) && hasScenario(state);

export const drillCommands: Command[] = [
  ...grouped('Drill', 'transport', [
    {
      id: 'drill.play',
      title: (state) => (isPlaying(state) ? 'Pause Drill' : 'Play Drill'),
      shortcuts: ['Space'],
      keywords: ['run', 'start', 'resume'],
      enabled: canRun,
      run: playOrPauseTimeline,
    },
    {
      id: 'drill.restart',
      title: 'Restart Drill',
      shortcuts: ['CmdOrCtrl+Enter'],
      enabled: canRun,
      run: startDrill,
    },
    {
      id: 'drill.stop',
      title: 'Stop Drill',
      shortcuts: ['CmdOrCtrl+.'],
      keywords: ['cancel'],
      enabled: ({ run }) => run !== null,
      run: stopDrill,
    },
    {
      id: 'drill.runVariants',
      title: 'Run Remaining Scenarios',
      keywords: ['all', 'variants', 'compare'],
      enabled: (state) => isLinked(state) && state.run === null && awaitingDrill(state).length > 0,
      run: runVariants,
    },
    {
      id: 'drill.compareWalkers',
      title: 'Compare Walkers…',
      keywords: ['models', 'social', 'continuum', 'cell', 'fundamental diagram'],
      enabled: canRun,
      run: (studio) => showDialog(studio, { kind: 'walkers' }),
    },
    {
      id: 'drill.activeGrid',
      title: 'Preview Daily Life Near the Camera',
      keywords: ['active grid', 'large city'],
      enabled: canRun,
      run: startActiveGrid,
    },
  ]),
  ...grouped(
    'Drill',
    'speed',
    PACES.map((pace) => ({
      id: `drill.speed.${pace}`,
      title: `Speed ${formatPace(pace)}`,
      shortcuts: pace === 'max' ? ['M'] : pace === 1 ? ['Shift+M'] : [],
      chosen: (state) => state.pace === pace,
      run: (studio) => setPace(studio, pace),
    })),
  ),
  ...grouped('Drill', 'scenario', [
    { id: 'drill.addCrowd', title: 'Add Crowd', keywords: ['people'], enabled: hasScenario, run: addCrowd },
    {
      id: 'drill.addEvent',
      title: 'Add Event',
      keywords: ['close', 'open', 'gate', 'exit'],
      enabled: (state) =>
        hasScenario(state) && CLOSABLE_KINDS.some((kind) => siteOf(state)[`${kind}s`].length > 0),
      run: addEvent,
    },
    {
      id: 'drill.addIncident',
      title: 'Add Incident',
      keywords: ['fire', 'danger', 'emergency'],
      enabled: hasScenario,
      run: (studio) => addIncident(studio),
    },
    {
      id: 'drill.dailyLife',
      title: 'Set Up Daily Life',
      keywords: ['errands', 'people'],
      enabled: hasScenario,
      run: (studio) => openSheet(studio, { kind: 'dailyLife' }),
    },
    {
      id: 'drill.addProfile',
      title: 'Add Profile',
      keywords: ['people'],
      run: (studio) => addProfile(studio),
    },
    {
      id: 'drill.addScenario',
      title: (state) => (hasScenario(state) ? 'Duplicate Scenario' : 'Add Scenario'),
      keywords: ['variant', 'copy'],
      run: addScenario,
    },
    {
      id: 'drill.deleteScenario',
      title: 'Delete Scenario',
      enabled: (state) => projectOf(state).scenarios.length > 1,
      run: deleteScenario,
    },
  ]),
];
