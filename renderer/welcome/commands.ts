import { showDialog } from '../actions/messages.ts';
import { grouped, isLinked, type Command } from '../commands/command.ts';
import { showStep } from './tour.ts';

export const helpCommands: Command[] = grouped('Help', 'help', [
  {
    id: 'help.welcome',
    title: 'Welcome Screen',
    keywords: ['home', 'start', 'recover', 'autosave'],
    enabled: isLinked,
    run: (studio) => showDialog(studio, { kind: 'welcome' }),
  },
  {
    id: 'help.tour',
    title: 'Take the Tour',
    keywords: ['introduction'],
    run: (studio) => showStep(studio, 0),
  },
  {
    id: 'help.shortcuts',
    title: 'Keyboard Shortcuts',
    shortcuts: ['F1'],
    keywords: ['keys', 'mouse'],
    run: (studio) => showDialog(studio, { kind: 'shortcuts' }),
  },
]);
