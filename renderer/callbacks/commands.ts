import { grouped, type Command } from '../commands/command.ts';
import { goToScript, isInScript } from './scripts.ts';

export const callbackCommands: Command[] = grouped('Drill', 'scripts', [
  {
    id: 'drill.showScriptError',
    title: 'Go to Script Error',
    keywords: ['callback', 'line', 'failure'],
    enabled: ({ reports }) => reports.drill.some(isInScript),
    run(studio) {
      const problem = studio.store.getState().reports.drill.find(isInScript);
      if (problem) goToScript(studio, problem);
    },
  },
]);
