import { useEffect, useEffectEvent } from 'react';
import { deletePickedCorner } from '../actions/drawing/arrange.ts';
import { feedTool } from '../actions/drawing/input.ts';
import { backOut } from '../actions/drawing/tool.ts';
import { useStudio } from '../store/context.ts';
import type { Drawing } from '../store/drawing.ts';
import type { Pointer } from '../tools/gesture.ts';
import { carriedFrom } from '../tools/selecting.ts';

const HAS_OWN_KEYS = 'input, textarea, select, [role=menu], [role=menubar], [role=dialog]';

/** While it does, digits are lengths and not the keys of the workspaces. */
export const takesLength = ({ tool, gesture }: Drawing): boolean =>
  gesture.phase === 'sketching' ||
  carriedFrom(gesture) !== undefined ||
  (gesture.phase === 'measured' && tool === 'scaleUnderlay');

/** Gives the tool its keys before any command gets them. Typing a number moves the focus to the bar's field. */
export function useKeys(pointer: Pointer, bar: HTMLElement): void {
  const studio = useStudio();

  /** True if the tool took the key. */
  function take({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): boolean {
    const { gesture } = studio.store.getState().drawing;
    const undoes = (ctrlKey || metaKey) && !shiftKey && key.toLowerCase() === 'z';
    const deletes = key === 'Backspace' || key === 'Delete';
    if (key === 'Escape') return backOut(studio);
    if (gesture.phase === 'idle') return deletes && deletePickedCorner(studio);
    if (undoes && gesture.phase !== 'sketching' && gesture.phase !== 'aiming') return backOut(studio);
    const finishes = key === 'Enter' && !ctrlKey && !metaKey && !(target instanceof HTMLButtonElement);
    if (finishes || deletes || undoes) feedTool(studio, { type: finishes ? 'finish' : 'back' }, pointer);
    return finishes || deletes || undoes;
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { dialog, drawing } = studio.store.getState();
    if (dialog || !(event.target instanceof Element) || event.target.closest(HAS_OWN_KEYS)) return;
    const beginsNumber = /^[\d.,x]$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (beginsNumber && (takesLength(drawing) || drawing.tool === 'gate')) {
      // The key itself then lands in the field.
      bar.querySelector<HTMLElement>(takesLength(drawing) ? '.typed input' : '.size input')?.focus();
      event.stopPropagation();
    } else if (take(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener('keydown', listener, true);
    return () => window.removeEventListener('keydown', listener, true);
  }, []);
}
