import { Check } from 'lucide-react';
import { Menubar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { MENUS } from '../commands/command.ts';
import { useCommand } from '../commands/controls.tsx';
import { COMMANDS, runCommand } from '../commands/registry.ts';
import { useStudio } from '../store/context.ts';

function MenuItem({ id }: { id: string }): ReactNode {
  const studio = useStudio();
  const { title, enabled, chosen, shortcut } = useCommand(id);
  return (
    <Menubar.Item
      className="menu-item"
      {...(chosen !== undefined && { role: 'menuitemradio', 'aria-checked': chosen })}
      disabled={!enabled}
      onSelect={() => void runCommand(studio, id)}
    >
      <span className="tick">{chosen && <Check size={13} />}</span>
      {title}
      {shortcut && <kbd>{shortcut}</kbd>}
    </Menubar.Item>
  );
}

export function MenuBar(): ReactNode {
  return (
    <Menubar.Root className="menu-bar" aria-label="Menus">
      {MENUS.map((menu) => (
        <Menubar.Menu key={menu}>
          <Menubar.Trigger>{menu}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content
              className="menu"
              align="start"
              sideOffset={4}
              // After a pick, keys should be shortcuts again, which they are not while the bar has the focus.
              onCloseAutoFocus={(event) => event.preventDefault()}
            >
              {COMMANDS.filter((command) => command.menu === menu).map(({ id, group }, index, commands) => (
                <Fragment key={id}>
                  {index > 0 && commands[index - 1].group !== group && <Menubar.Separator />}
                  <MenuItem id={id} />
                </Fragment>
              ))}
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
