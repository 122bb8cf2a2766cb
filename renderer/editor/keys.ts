import { runAfterTyping } from '../commands/keyboard.ts';
import { commandForShortcut } from '../commands/registry.ts';
import { acceleratorOf, onMac } from '../commands/shortcuts.ts';
import type { Studio } from '../store/studio.ts';

/** The commands that work in an editor as they do elsewhere. All other keys there are the editor's. */
const ANYWHERE = /^(file\.|view\.palette$)/;
const HISTORY = /^edit\.(undo|redo)$/;

/** Divides the keys pressed in `element` between its editor and the studio. Returns a function that stops. */
export function shareKeys(studio: Studio, element: HTMLElement): () => void {
  function takeOwn(event: KeyboardEvent): void {
    if (event.isComposing || !event.key) return;
    const accelerator = acceleratorOf(event, onMac());
    const command = commandForShortcut(accelerator, studio.store.getState().shell);
    if (!command || !accelerator.startsWith('CmdOrCtrl')) return;
    // The search field undoes its own text.
    const undoes = HISTORY.test(command.id) && (event.target as Element).matches('.inputarea');
    if (!undoes && !ANYWHERE.test(command.id)) return;
    event.preventDefault();
    event.stopPropagation();
    if (undoes || !event.repeat) runAfterTyping(studio, command.id);
  }

  const listening = new AbortController();
  const { signal } = listening;
  element.addEventListener('keydown', takeOwn, { capture: true, signal });
  element.addEventListener('keydown', (event) => event.stopPropagation(), { signal });
  return () => listening.abort();
}
