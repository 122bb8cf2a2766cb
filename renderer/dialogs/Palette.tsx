import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { showDialog } from '../actions/messages.ts';
import { useCommand } from '../commands/controls.tsx';
import { runCommand } from '../commands/registry.ts';
import { searchCommands } from '../commands/search.ts';
import { useStudio } from '../store/context.ts';
import { Sheet } from './Modal.tsx';

function PaletteItem({ id, menu }: { id: string; menu: string }): ReactNode {
  const studio = useStudio();
  const { title, enabled, shortcut } = useCommand(id);
  function run(): void {
    showDialog(studio, null);
    void runCommand(studio, id);
  }
  return (
    <Command.Item className="menu-item" value={id} disabled={!enabled} onSelect={run}>
      <span className="menu-name">{menu}</span>
      {title}
      {shortcut && <kbd>{shortcut}</kbd>}
    </Command.Item>
  );
}

export function Palette(): ReactNode {
  const { store } = useStudio();
  const [search, setSearch] = useState('');
  return (
    <Sheet className="dialog palette">
      <Dialog.Title className="unseen">Command palette</Dialog.Title>
      <Command label="Search commands" shouldFilter={false} vimBindings={false} loop>
        <div className="palette-search">
          <Search size={16} />
          <Command.Input placeholder="Type a command" value={search} onValueChange={setSearch} />
        </div>
        <Command.List>
          <Command.Empty className="note">
            No command matches. Try “import”, “speed” or “theme”.
          </Command.Empty>
          {searchCommands(search, store.getState()).map(({ id, menu }) => (
            <PaletteItem key={id} id={id} menu={menu} />
          ))}
        </Command.List>
      </Command>
    </Sheet>
  );
}
