import { changeViewSettings, goToNextView, saveView } from '../actions/views.ts';
import { projectOf } from '../store/selectors.ts';
import type { CameraMode } from '../viewport/types.ts';
import { grouped, type Command } from './command.ts';

export const inThreeDimensions = (camera: CameraMode): Pick<Command, 'chosen' | 'run'> => ({
  chosen: (state) => state.view === '3d' && state.camera === camera,
  run: ({ store }) => store.setState({ view: '3d', camera }),
});

const movingTheSun = (hours: number): Pick<Command, 'keywords' | 'run'> => ({
  keywords: ['sun', 'time of day', 'night', 'shadows'],
  run: (studio) =>
    changeViewSettings(studio, { hour: (studio.store.getState().viewSettings.hour + hours + 24) % 24 }),
});

export const cameraCommands: Command[] = [
  ...grouped('View', 'savedViews', [
    { id: 'view.save', title: 'Save View', keywords: ['camera', 'bookmark'], run: saveView },
    {
      id: 'view.nextSaved',
      title: 'Next Saved View',
      shortcuts: ['Shift+V'],
      keywords: ['camera', 'bookmark'],
      enabled: (state) => projectOf(state).views.length > 0,
      run: goToNextView,
    },
  ]),
  ...grouped('View', 'sun', [
    { id: 'view.earlier', title: 'An Hour Earlier', ...movingTheSun(-1) },
    { id: 'view.later', title: 'An Hour Later', ...movingTheSun(1) },
  ]),
];
