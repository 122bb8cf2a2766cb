import { useEffect } from 'react';
import { useStudio } from '../../store/context.ts';
import { cancelGesture, finishPolygon, stepBack } from '../actions/gestures.ts';

/** While a gesture is under way, it gets these keys before any command does. */
export function useGestureKeys(): void {
  const studio = useStudio();
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const { key, ctrlKey, metaKey, shiftKey, target } = event;
      const { easel, dialog } = studio.store.getState();
      if (easel.gesture.phase === 'idle' || dialog) return;
      if (target instanceof Element && target.closest('input, select, [role=menu], [role=menubar]')) return;
      const undoes = (ctrlKey || metaKey) && !shiftKey && key.toLowerCase() === 'z';
      if (key === 'Escape') cancelGesture(studio);
      else if (undoes || key === 'Backspace' || key === 'Delete') stepBack(studio);
      else if (key === 'Enter' && !ctrlKey && !metaKey) finishPolygon(studio);
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    window.addEventListener('keydown', listener, true);
    return () => window.removeEventListener('keydown', listener, true);
  }, [studio]);
}
