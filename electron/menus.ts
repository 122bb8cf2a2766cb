import type { KeyboardEvent, MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../shared/protocol/methods.ts';

export interface MenuActions {
  run(id: string): void;
  /** Acts on the text field that has the focus. */
  editText(action: 'undo' | 'redo'): void;
}

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

/** An ampersand would mark a mnemonic. */
const label = (text: string): string => text.replaceAll('&', '&&');

function textAction(shortcut = ''): 'undo' | 'redo' | undefined {
  const keys = shortcut.toLowerCase().split('+').sort().join('+');
  if (keys === 'cmdorctrl+z') return 'undo';
  return keys === 'cmdorctrl+shift+z' ? 'redo' : undefined;
}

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

/** macOS cannot merely show a shortcut, and its text fields undo only through a menu item. */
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

export const textFieldMenu = (): Item[] =>
  separated([roles('undo', 'redo'), roles('cut', 'copy', 'paste', 'selectAll')]);

/** The studio's commands in their menus, with the items that every program on the system has. */
export function menuTemplate(commands: MenuCommand[], mac: boolean, actions: MenuActions): Item[] {
  const standard = new Map<string, Item[]>([
    ['File', roles(mac ? 'close' : 'quit')],
    ['Edit', roles('cut', 'copy', 'paste', 'selectAll')],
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
