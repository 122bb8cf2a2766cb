import type { KeyboardEvent, MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../shared/protocol/methods.ts';

type TextAction = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';

export interface MenuActions {
  run(id: string): void;
  /** Acts on the text field that has the focus. */
  editText(action: TextAction): void;
}

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

/** An ampersand would mark a mnemonic. */
const label = (text: string): string => text.replaceAll('&', '&&');

const CLIPBOARD = ['cut', 'copy', 'paste', 'selectAll'] as const;

/** By their keys, in alphabetical order. */
const TEXT_ACTIONS = new Map<string, TextAction>([
  ['cmdorctrl+z', 'undo'],
  ['cmdorctrl+shift+z', 'redo'],
  ['cmdorctrl+x', 'cut'],
  ['c+cmdorctrl', 'copy'],
  ['cmdorctrl+v', 'paste'],
  ['a+cmdorctrl', 'selectAll'],
]);

const textAction = (shortcut = ''): TextAction | undefined =>
  TEXT_ACTIONS.get(shortcut.toLowerCase().split('+').sort().join('+'));

/** The page handles every shortcut itself, so the menu only shows it. */
const plainItem = ({ id, title, shortcut, enabled }: MenuCommand, actions: MenuActions): Item => ({
  id,
  label: label(title),
  enabled,
  accelerator: shortcut,
  registerAccelerator: false,
  click: () => actions.run(id),
});

/** `triggeredByAccelerator` alone is also true when an item is chosen with Return or by a screen reader. */
const isShortcut = (event: KeyboardEvent): boolean =>
  Boolean(event.triggeredByAccelerator && (event.metaKey || event.ctrlKey || event.altKey));

/** macOS cannot merely show a shortcut, and its text fields undo, copy and paste only through a menu item. */
function macItem(command: MenuCommand, actions: MenuActions): Item {
  const inText = textAction(command.shortcut);
  const cannotBeTyped = /(Cmd|Command|Ctrl|Control|Alt|Option)\+/i.test(command.shortcut ?? '');
  return {
    ...plainItem(command, actions),
    enabled: command.enabled || inText !== undefined,
    accelerator: cannotBeTyped ? command.shortcut : undefined,
    click(_item, _window, event): void {
      if (!isShortcut(event)) {
        if (command.enabled) actions.run(command.id);
      } else if (inText) actions.editText(inText);
    },
  };
}

const separated = (groups: Item[][]): Item[] =>
  groups
    .filter((group) => group.length > 0)
    .flatMap((group, index): Item[] => (index === 0 ? group : [{ type: 'separator' }, ...group]));

export const textFieldMenu = (): Item[] => separated([roles('undo', 'redo'), roles(...CLIPBOARD)]);

/** The studio's commands in their menus, with the items that every program on the system has. */
export function menuTemplate(commands: MenuCommand[], mac: boolean, actions: MenuActions): Item[] {
  // The studio's own Copy and its like take the place of the system's.
  const taken = new Set(commands.map(({ shortcut }) => textAction(shortcut)));
  const standard = new Map<string, Item[]>([
    ['File', roles(mac ? 'close' : 'quit')],
    ['Edit', roles(...CLIPBOARD.filter((action) => !taken.has(action)))],
    ['View', roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen')],
  ]);
  const toItem = mac ? macItem : plainItem;
  const names = new Set([...standard.keys(), ...commands.map(({ menu }) => menu)]);
  const menus = Array.from(names, (name): Item => {
    const own = commands.filter(({ menu }) => menu === name);
    const groups = Array.from(new Set(own.map(({ group }) => group)), (key) =>
      own.filter(({ group }) => group === key).map((command) => toItem(command, actions)),
    );
    return { label: `&${label(name)}`, submenu: separated([...groups, standard.get(name) ?? []]) };
  });
  return mac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus;
}
