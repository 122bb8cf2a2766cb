import type { LucideIcon } from 'lucide-react';
import { ToggleGroup, Toolbar, Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useStudio, useStudioState } from '../store/context.ts';
import { SelectField } from '../ui/fields.tsx';
import { commandTitle, isEnabled } from './command.ts';
import { commandWithId, runCommand } from './registry.ts';
import { describeShortcut, onMac, shortcutsIn } from './shortcuts.ts';

interface LiveCommand {
  title: string;
  enabled: boolean;
  /** Undefined unless the command picks a setting. */
  chosen: boolean | undefined;
  shortcut: string | undefined;
}

export function useCommand(id: string): LiveCommand {
  const command = commandWithId(id);
  return useStudioState(
    useShallow((state) => {
      const shortcut = shortcutsIn(state.shell, command).at(0);
      return {
        title: commandTitle(command, state),
        enabled: isEnabled(command, state),
        chosen: command.chosen?.(state),
        shortcut: shortcut && describeShortcut(shortcut, onMac()),
      };
    }),
  );
}

interface CommandButtonProps {
  id: string;
  icon?: LucideIcon;
  /** Shown in place of the command's title. */
  label?: string;
  primary?: boolean;
}

export function CommandButton({ id, icon: Icon, label, primary }: CommandButtonProps): ReactNode {
  const studio = useStudio();
  const { title, enabled } = useCommand(id);
  return (
    <button
      type="button"
      className={primary ? 'button primary' : 'button'}
      disabled={!enabled}
      onClick={() => void runCommand(studio, id)}
    >
      {Icon && <Icon size={14} />}
      {label ?? title}
    </button>
  );
}

export function CommandIcon({
  id,
  icon: Icon,
  primary,
  inToolBar,
}: CommandButtonProps & { icon: LucideIcon; inToolBar?: boolean }): ReactNode {
  const studio = useStudio();
  const { title, enabled, shortcut, chosen } = useCommand(id);
  const Button = inToolBar ? Toolbar.Button : 'button';
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>
        <Button
          className={primary ? 'icon-button primary' : 'icon-button'}
          aria-label={title}
          aria-pressed={chosen}
          disabled={!enabled}
          // Left with the focus, the button would take the space bar from Play, and Enter from a tool.
          onMouseUp={(event) => event.currentTarget.blur()}
          onClick={() => void runCommand(studio, id)}
        >
          <Icon size={15} />
        </Button>
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content
          className="tooltip"
          side={inToolBar ? 'right' : 'top'}
          sideOffset={6}
          collisionPadding={8}
        >
          {title}
          {shortcut && <kbd>{shortcut}</kbd>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

interface CommandSwitchProps {
  label: string;
  choices: { id: string; title: string }[];
}

const useChosen = (choices: CommandSwitchProps['choices']): string | undefined =>
  useStudioState((state) => choices.find(({ id }) => commandWithId(id).chosen?.(state))?.id);

/** A switch for where there is little room. */
export function CommandSelect({ label, choices }: CommandSwitchProps): ReactNode {
  const studio = useStudio();
  return (
    <SelectField
      bare
      label={label}
      value={useChosen(choices)}
      options={choices.map(({ id, title }) => ({ value: id, title }))}
      onCommit={(id) => void (id && runCommand(studio, id))}
    />
  );
}

/** Commands that each pick one value of the same setting. */
export function CommandSwitch({ label, choices }: CommandSwitchProps): ReactNode {
  const studio = useStudio();
  const chosen = useChosen(choices);
  return (
    <ToggleGroup.Root
      type="single"
      className="switch"
      aria-label={label}
      value={chosen ?? ''}
      onValueChange={(id) => void (id && runCommand(studio, id))}
    >
      {choices.map(({ id, title }) => (
        <ToggleGroup.Item key={id} value={id}>
          {title}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
