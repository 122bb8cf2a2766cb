import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

export const MENUS = ['File', 'Edit', 'View', 'Draw', 'Rules', 'Paint', 'Drill', 'Results', 'Help'] as const;

/** One action, as the menus, the palette, the shortcuts and the buttons all see it. */
export interface Command {
  id: string;
  title: string | ((state: StudioState) => string);
  menu: (typeof MENUS)[number];
  /** Commands of one group stand together in their menu. */
  group: string;
  /** Electron accelerators. The first that the shell lets through is the one shown. */
  shortcuts?: string[];
  /** Its shortcuts work in this workspace only, where they come before any other command's. */
  keysIn?: StudioState['workspace'];
  /** Further words that the palette finds it by. */
  keywords?: string[];
  enabled?: (state: StudioState) => boolean;
  /** For a command that picks one of several settings. */
  chosen?: (state: StudioState) => boolean;
  run: (studio: Studio) => void | Promise<unknown>;
}

export const commandTitle = ({ title }: Command, state: StudioState): string =>
  typeof title === 'string' ? title : title(state);

export const isEnabled = ({ enabled }: Command, state: StudioState): boolean => enabled?.(state) ?? true;

export const isLinked = ({ link }: StudioState): boolean => link === 'up';

/** Fills in the menu and the group that several commands share. */
export const grouped = (
  menu: Command['menu'],
  group: string,
  commands: Omit<Command, 'menu' | 'group'>[],
): Command[] => commands.map((command) => ({ ...command, menu, group }));
