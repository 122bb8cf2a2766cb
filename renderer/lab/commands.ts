import { showDialog } from '../actions/messages.ts';
import { grouped, type Command } from '../commands/command.ts';

export const labCommands: Command[] = grouped('Drill', 'lab', [
  {
    id: 'drill.navigationLab',
    title: 'Navigation Lab…',
    keywords: ['adaptive', 'router', 'rectangles', 'quadtree', 'potential', 'vectors', 'graph'],
    run: (studio) => showDialog(studio, { kind: 'lab' }),
  },
]);
