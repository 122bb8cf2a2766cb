import { error, messageOf } from '../../shared/problems/problem.ts';
import type { MenuCommand } from '../../shared/protocol/methods.ts';
import { showFailure } from '../actions/messages.ts';
import { callbackCommands } from '../callbacks/commands.ts';
import { labCommands } from '../lab/commands.ts';
import { motionCommands } from '../motion/commands.ts';
import { peopleCommands } from '../people/commands.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { studyCommands } from '../studies/commands.ts';
import { trackCommands } from '../tracks/commands.ts';
import { trackingCommands } from '../video-tracking/commands.ts';
import { helpCommands } from '../welcome/commands.ts';
import { cameraCommands } from './cameras.ts';
import { commandTitle, isEnabled, type Command } from './command.ts';
import { drawCommands } from './draw.ts';
import { drillCommands } from './drill.ts';
import { editCommands } from './edit.ts';
import { fileCommands } from './file.ts';
import { renderingCommands } from './rendering.ts';
import { paintCommands } from './paint.ts';
import { rulesCommands } from './rules.ts';
import { resultsCommands } from './results.ts';
import { shortcutsIn } from './shortcuts.ts';
import { viewCommands } from './view.ts';

export const COMMANDS: readonly Command[] = [
  ...fileCommands,
  ...editCommands,
  ...viewCommands,
  ...cameraCommands,
  ...renderingCommands,
  ...drawCommands,
  ...rulesCommands,
  ...paintCommands,
  ...drillCommands,
  ...callbackCommands,
  ...labCommands,
  ...motionCommands,
  ...trackingCommands,
  ...resultsCommands,
  ...studyCommands,
  ...trackCommands,
  ...peopleCommands,
  ...helpCommands,
];

export function commandWithId(id: string): Command {
  const command = COMMANDS.find((candidate) => candidate.id === id);
  if (!command) throw new Error(`There is no command called ${id}.`);
  return command;
}

export function commandForShortcut(
  accelerator: string,
  shell: StudioState['shell'],
  workspace?: StudioState['workspace'],
): Command | undefined {
  const matches = COMMANDS.filter((command) => shortcutsIn(shell, command).includes(accelerator));
  return matches.find(({ keysIn }) => keysIn === workspace) ?? matches.find(({ keysIn }) => !keysIn);
}

/** Does nothing if the command is disabled or a dialog is open. Never rejects. */
export async function runCommand(studio: Studio, id: string): Promise<void> {
  try {
    const command = commandWithId(id);
    const state = studio.store.getState();
    if (state.dialog === null && isEnabled(command, state)) await command.run(studio);
  } catch (cause) {
    showFailure(studio, 'That did not work', [
      error({
        code: 'studio.fault',
        subject: id,
        message: messageOf(cause),
        remedy: 'This is a fault in Muster. Save your work, then reload the studio.',
      }),
    ]);
  }
}

/** The commands as a native menu shows them now. */
export const describeCommands = (state: StudioState): MenuCommand[] =>
  COMMANDS.map((command) => ({
    id: command.id,
    title: commandTitle(command, state),
    menu: command.menu,
    group: command.group,
    shortcut: shortcutsIn(state.shell, command).at(0),
    enabled: state.dialog === null && isEnabled(command, state),
  }));
