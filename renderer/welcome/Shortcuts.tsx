import type { ReactNode } from 'react';
import { commandTitle, MENUS } from '../commands/command.ts';
import { COMMANDS } from '../commands/registry.ts';
import { describeShortcut, onMac, shortcutsIn } from '../commands/shortcuts.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio } from '../store/context.ts';
import type { StudioState } from '../store/state.ts';

type Row = [deed: string, keys: string];

/** The viewport handles these itself, so they are no commands. */
const VIEWPORT: Row[] = [
  ['Pan', 'Drag, or arrows'],
  ['Orbit', 'Right-drag, or Shift+arrows'],
  ['Zoom', 'Scroll, or + and −'],
  ['Select several', 'Shift-click'],
  ['Walk the streets', 'W, A, S, D'],
];

const rowsOf = (menu: string, state: StudioState): Row[] =>
  COMMANDS.filter((command) => command.menu === menu).flatMap((command): Row[] => {
    const keys = shortcutsIn(state.shell, command).map((shortcut) => describeShortcut(shortcut, onMac()));
    const where = command.keysIn ? ` (in ${command.keysIn})` : '';
    return keys.length > 0 ? [[commandTitle(command, state) + where, keys.join(' or ')]] : [];
  });

export function Shortcuts(): ReactNode {
  const state = useStudio().store.getState();
  const groups = [
    ...MENUS.map((menu) => ({ title: menu, rows: rowsOf(menu, state) })),
    { title: 'In the viewport', rows: VIEWPORT },
  ];
  return (
    <Modal
      title="Keyboard shortcuts"
      wide
      cancelTitle="Close"
      status="Plain keys do nothing while you type in a field."
    >
      <div className="sheet-scroll" role="group" aria-label="Shortcuts" tabIndex={0}>
        <div className="shortcuts">
          {groups
            .filter(({ rows }) => rows.length > 0)
            .map(({ title, rows }) => (
              <div key={title}>
                <h3>{title}</h3>
                <dl>
                  {rows.map(([deed, keys]) => (
                    <div key={deed + keys}>
                      <dt>{deed}</dt>
                      <dd>
                        <kbd>{keys}</kbd>
                      </dd>
                    </div>
                  ))}
                </dl>
              </div>
            ))}
        </div>
      </div>
    </Modal>
  );
}
