import { offerVideo } from '../film/offer-video.ts';
import { grouped, isLinked, type Command } from './command.ts';

export const videoCommand: Omit<Command, 'menu' | 'group'> = {
  id: 'file.exportVideo',
  title: 'Export Video…',
  keywords: ['mp4', 'webm', 'film', 'movie', 'render'],
  enabled: isLinked,
  run: offerVideo,
};

export const renderingCommands: Command[] = grouped('View', 'rendering', [
  {
    id: 'view.statistics',
    title: ({ statistics }) => (statistics ? 'Hide Rendering Statistics' : 'Show Rendering Statistics'),
    shortcuts: ['Shift+I'],
    keywords: ['performance', 'culling', 'occlusion', 'triangles'],
    // A frozen camera without the panel would look like a fault.
    run: ({ store }) =>
      store.setState(({ statistics, viewSettings }) => ({
        statistics: !statistics,
        viewSettings: viewSettings.frozen ? { ...viewSettings, frozen: false } : viewSettings,
      })),
  },
  {
    id: 'view.freeze',
    title: ({ viewSettings }) => (viewSettings.frozen ? 'Unfreeze Culling' : 'Freeze Culling'),
    keywords: ['camera', 'occlusion', 'frustum'],
    run: ({ store }) =>
      store.setState(({ viewSettings }) => ({
        statistics: true,
        viewSettings: { ...viewSettings, frozen: !viewSettings.frozen },
      })),
  },
]);
