import { House, Moon, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import icon from '../../resources/icon.svg';
import { CommandIcon, useCommand } from '../commands/controls.tsx';
import { runCommand } from '../commands/registry.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { WORKSPACES } from '../store/state.ts';
import { MenuBar } from './MenuBar.tsx';

function PaletteButton(): ReactNode {
  const studio = useStudio();
  const { shortcut } = useCommand('view.palette');
  return (
    <button type="button" className="palette-button" onClick={() => void runCommand(studio, 'view.palette')}>
      <Search size={14} />
      <span>Commands</span>
      <kbd>{shortcut}</kbd>
    </button>
  );
}

export function TopBar(): ReactNode {
  const shell = useStudioState((state) => state.shell);
  const theme = useStudioState((state) => state.theme);
  return (
    <header className="top-bar">
      <div>
        <h1>
          <img src={icon} alt="" width={20} height={20} />
          Muster
        </h1>
        {shell === 'browser' && <MenuBar />}
      </div>
      <Tabs.List className="tabs" aria-label="Workspaces">
        {WORKSPACES.map((workspace) => (
          <Tabs.Trigger key={workspace} value={workspace}>
            {workspace}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <div>
        <CommandIcon id="edit.undo" icon={Undo2} />
        <CommandIcon id="edit.redo" icon={Redo2} />
        <PaletteButton />
        <CommandIcon id="help.welcome" icon={House} />
        <CommandIcon id="view.theme" icon={theme === 'dark' ? Sun : Moon} />
      </div>
    </header>
  );
}
