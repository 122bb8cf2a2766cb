import { grouped, type Command } from '../commands/command.ts';
import { showMotion } from './actions.ts';

export const motionCommands: Command[] = grouped('Drill', 'lab', [
  {
    id: 'drill.motionCapture',
    title: 'Motion Capture…',
    keywords: ['bvh', 'mobility', 'map', 'clips', 'poses', 'graph', 'clusters', 'mocap'],
    run: (studio) => showMotion(studio),
  },
]);
