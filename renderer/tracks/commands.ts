import { grouped, isLinked, type Command } from '../commands/command.ts';
import { scenarioOf } from '../store/selectors.ts';
import { browseForKnowledge, showTracks } from './actions.ts';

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
  {
    id: 'tracks.addKnowledge',
    title: 'Add Knowledge Base…',
    keywords: ['learned', 'walker', 'mkb'],
    enabled: (state) => scenarioOf(state) !== undefined,
    run: browseForKnowledge,
  },
]);
