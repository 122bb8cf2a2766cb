import { grouped, isLinked, type Command } from '../commands/command.ts';
import { showTracks } from './actions.ts';

export const trackCommands: Command[] = grouped('Drill', 'learning', [
  {
    id: 'tracks.open',
    title: 'Measured Tracks…',
    keywords: [
      'trajectories',
      'petrack',
      'ucy',
      'jupedsim',
      'csv',
      'learn',
      'score',
      'fit',
      'calibrate',
      'entropy',
    ],
    enabled: isLinked,
    run: (studio) => showTracks(studio),
  },
]);
