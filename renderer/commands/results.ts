import { MAP_KINDS, type MapName } from '../../shared/analysis/maps/kinds.ts';
import { showDialog } from '../actions/messages.ts';
import { deleteRecordings, spentRecordings } from '../results/actions/recordings.ts';
import { analysisOnShow, baselineAnalysis, recordingOnShow } from '../results/selectors.ts';
import type { StudioState } from '../store/state.ts';
import { canScrub, jumpToEvent, seek, setLoop, setLoopEnd, step } from '../timeline/replay/actions.ts';
import { grouped, isLinked, type Command } from './command.ts';

type Plain = Omit<Command, 'menu' | 'group'>;

const hasReplay = ({ replay }: StudioState): boolean => replay !== null;
const isComparing = (state: StudioState): boolean => !!analysisOnShow(state) && !!baselineAnalysis(state);

const moving = (id: string, title: string, shortcut: string, run: Command['run']): Plain => ({
  id: `timeline.${id}`,
  title,
  shortcuts: [shortcut],
  keysIn: 'Results',
  keywords: ['timeline', 'recording', 'scrub'],
  enabled: canScrub,
  run,
});

const showing = (map: MapName | null): Pick<Command, 'chosen' | 'run'> => ({
  chosen: (state) => state.map === map,
  run: ({ store }) => store.setState({ map, workspace: 'Results' }),
});

export const resultsCommands: Command[] = [
  ...grouped('Results', 'timeline', [
    moving('start', 'Go to the Start', 'H', (studio) => seek(studio, 0)),
    moving('back', 'Step Back', ',', (studio) => step(studio, -1)),
    moving('forward', 'Step Forward', '.', (studio) => step(studio, 1)),
    moving('previousEvent', 'Go to the Previous Event', '[', (studio) => jumpToEvent(studio, -1)),
    moving('nextEvent', 'Go to the Next Event', ']', (studio) => jumpToEvent(studio, 1)),
  ]),
  ...grouped('Results', 'loop', [
    {
      ...moving('loop', 'Loop', 'L', (studio) => {
        const { loop } = studio.store.getState();
        setLoop(studio, { ...loop, on: !loop.on });
      }),
      enabled: hasReplay,
      chosen: ({ loop }) => loop.on,
    },
    {
      ...moving('loopFrom', 'Start the Loop Here', 'I', (studio) => setLoopEnd(studio, 'from')),
      enabled: hasReplay,
    },
    {
      ...moving('loopTo', 'End the Loop Here', 'O', (studio) => setLoopEnd(studio, 'to')),
      enabled: hasReplay,
    },
  ]),
  ...grouped('Results', 'maps', [
    ...(Object.keys(MAP_KINDS) as MapName[]).map((name) => ({
      id: `results.map.${name}`,
      title: `Map: ${MAP_KINDS[name].legend.title}`,
      ...showing(name),
    })),
    { id: 'results.map.none', title: 'No Map', ...showing(null) },
    {
      id: 'results.trails',
      title: 'Show Trails',
      keywords: ['paths', 'tracks'],
      chosen: ({ trails }) => trails,
      run: ({ store }) => store.setState(({ trails }) => ({ trails: !trails, workspace: 'Results' })),
    },
  ]),
  ...grouped('Results', 'compare', [
    {
      id: 'results.sideBySide',
      title: 'Compare Side by Side…',
      keywords: ['difference', 'variants'],
      enabled: isComparing,
      run: (studio) => showDialog(studio, { kind: 'sideBySide' }),
    },
  ]),
  ...grouped('Results', 'files', [
    {
      id: 'results.export',
      title: 'Export Results…',
      keywords: ['pedpy', 'jupedsim', 'sqlite', 'csv', 'geojson', 'trajectories'],
      enabled: (state) => isLinked(state) && recordingOnShow(state) !== null,
      run: (studio) => showDialog(studio, { kind: 'exportResults' }),
    },
    {
      id: 'results.deleteSpent',
      title: 'Delete Outdated Recordings',
      keywords: ['stale', 'unfinished', 'tidy'],
      enabled: (state) => isLinked(state) && spentRecordings(state).length > 0,
      run: (studio) => deleteRecordings(studio, spentRecordings(studio.store.getState())),
    },
  ]),
];
