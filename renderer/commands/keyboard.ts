import type { Studio } from '../store/studio.ts';
import { commandForShortcut, runCommand } from './registry.ts';
import { acceleratorOf, onMac } from './shortcuts.ts';

const TEXT_UNDO = new Set(['edit.undo', 'edit.redo']);
const TEXT_CLIPBOARD = new Set(['edit.cut', 'edit.copy', 'edit.paste', 'edit.selectAll']);
const REPEATABLE = new Set([
  ...TEXT_UNDO,
  'timeline.back',
  'timeline.forward',
  'paint.smaller',
  'paint.larger',
]);

const TEXT_ENTRY = 'input:not([type=checkbox], [type=radio], [type=range]), textarea';
const TAKES_LETTERS = `${TEXT_ENTRY}, select, [role=menu], [role=menubar]`;
const TAKES_SPACE = 'input, button:not([role=tab], [role=radio]), summary';

/** A field that shows the project's value, with nothing typed, has no text of its own to undo. */
const undoesItsOwnText = (target: Element): boolean =>
  target.matches(TEXT_ENTRY) && target.getAttribute('data-typing') !== 'false';

/** Runs a command, after the field being typed in has handed over its value. */
export function runAfterTyping(studio: Studio, id: string): void {
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.dataset.typing === 'true') {
    field.blur();
    field.focus();
  }
  void runCommand(studio, id);
}

export function handleKeyDown(studio: Studio, event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || event.isComposing || !event.key || !(target instanceof Element)) return;
  const accelerator = acceleratorOf(event, onMac());
  const { shell, workspace } = studio.store.getState();
  const command = commandForShortcut(accelerator, shell, workspace);
  if (!command) return;

  if (TEXT_UNDO.has(command.id) && undoesItsOwnText(target)) return;
  if (TEXT_CLIPBOARD.has(command.id) && target.matches(TEXT_ENTRY)) return;
  if (command.id === 'edit.copy' && getSelection()?.isCollapsed === false) return;
  if (!accelerator.startsWith('CmdOrCtrl')) {
    if (studio.store.getState().dialog || target.closest(TAKES_LETTERS)) return;
    if (accelerator === 'Space' && target.matches(TAKES_SPACE)) return;
  }
  // Even for a disabled command: the browser's own Save or Open would only confuse.
  event.preventDefault();
  if (!event.repeat || REPEATABLE.has(command.id)) runAfterTyping(studio, command.id);
}
