import { boundsOfAll } from '../actions/drawing/arrange.ts';
import { selectedFigures } from '../actions/drawing/tool.ts';
import { showDialog } from '../actions/messages.ts';
import { WORKSPACES, type StudioState } from '../store/state.ts';
import { inThreeDimensions } from './cameras.ts';
import { grouped, type Command } from './command.ts';

/** The parts of a command that gives one setting one value. */
const choosing = <K extends keyof StudioState>(
  key: K,
  value: StudioState[K],
): Pick<Command, 'chosen' | 'run'> => ({
  chosen: (state) => state[key] === value,
  run: ({ store }) => store.setState({ [key]: value }),
});

export const viewCommands: Command[] = [
  ...grouped('View', 'palette', [
    {
      id: 'view.palette',
      title: 'Command Palette…',
      shortcuts: ['CmdOrCtrl+K'],
      run: (studio) => showDialog(studio, { kind: 'palette' }),
    },
  ]),
  ...grouped(
    'View',
    'workspaces',
    WORKSPACES.map((workspace, index) => ({
      id: `workspace.${workspace.toLowerCase()}`,
      title: `Go to ${workspace}`,
      shortcuts: [`${index + 1}`],
      keywords: ['workspace'],
      ...choosing('workspace', workspace),
    })),
  ),
  ...grouped('View', 'camera', [
    {
      id: 'view.plan',
      title: 'Plan View',
      shortcuts: ['P'],
      keywords: ['top', '2d'],
      ...choosing('view', 'plan'),
    },
    {
      id: 'view.3d',
      title: '3D View',
      shortcuts: ['Shift+P'],
      keywords: ['perspective', 'orbit'],
      ...inThreeDimensions('orbit'),
    },
    {
      id: 'view.walk',
      title: 'Walk the Streets',
      keywords: ['camera', 'first person'],
      ...inThreeDimensions('walk'),
    },
    {
      id: 'view.follow',
      title: 'Follow Person',
      keywords: ['camera'],
      enabled: ({ viewSettings }) => viewSettings.person !== null,
      ...inThreeDimensions('follow'),
    },
    {
      id: 'view.frameSelection',
      title: 'Frame Selection',
      shortcuts: ['F'],
      keywords: ['zoom'],
      enabled: ({ selection }) => selection.length > 0,
      run(studio) {
        const state = studio.store.getState();
        const [subject, ...others] = state.selection;
        const bounds = others.length > 0 && boundsOfAll(selectedFigures(state));
        studio.store.setState({
          frame: bounds ? { target: 'bounds', bounds } : { target: 'subject', subject },
        });
      },
    },
    {
      id: 'view.frameSite',
      title: 'Frame Site',
      shortcuts: ['Shift+F'],
      keywords: ['zoom', 'fit'],
      run: ({ store }) => store.setState({ frame: { target: 'site' } }),
    },
  ]),
  ...grouped('View', 'dock', [
    { id: 'view.timeline', title: 'Show Timeline', shortcuts: ['T'], ...choosing('dock', 'timeline') },
    { id: 'view.problems', title: 'Show Problems', shortcuts: ['Shift+T'], ...choosing('dock', 'problems') },
  ]),
  ...grouped('View', 'theme', [
    {
      id: 'view.theme',
      title: ({ theme }) => (theme === 'dark' ? 'Use Light Theme' : 'Use Dark Theme'),
      run: ({ store }) => store.setState(({ theme }) => ({ theme: theme === 'dark' ? 'light' : 'dark' })),
    },
  ]),
];
