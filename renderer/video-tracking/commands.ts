import { showDialog } from '../actions/messages.ts';
import { grouped, type Command } from '../commands/command.ts';

export const trackingCommands: Command[] = grouped('Drill', 'learning', [
  {
    id: 'drill.trackVideo',
    title: 'Track a Video…',
    keywords: ['heads', 'trajectories', 'footage', 'camera', 'calibrate', 'learn', 'measure'],
    run: (studio) => showDialog(studio, { kind: 'tracking' }),
  },
]);
