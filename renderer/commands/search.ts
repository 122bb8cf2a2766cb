import type { StudioState } from '../store/state.ts';
import { commandTitle, isEnabled, type Command } from './command.ts';
import { COMMANDS } from './registry.ts';

const searchable = (text: string): string => text.toLowerCase().replaceAll('×', 'x');

/** The commands that match every word: those that can run first, and among them the closest titles. */
export function searchCommands(search: string, state: StudioState): Command[] {
  const phrase = searchable(search.trim());
  const words = phrase.split(/\s+/);
  return COMMANDS.filter(({ id }) => id !== 'view.palette')
    .flatMap((command) => {
      const title = searchable(commandTitle(command, state));
      const text = [title, searchable(command.menu), ...(command.keywords ?? [])].join(' ');
      if (!words.every((word) => text.includes(word))) return [];
      const distance = title.startsWith(phrase) ? 0 : title.includes(phrase) ? 1 : 2;
      return [{ command, rank: distance + (isEnabled(command, state) ? 0 : 3) }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ command }) => command);
}
