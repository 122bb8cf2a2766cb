import { useThree } from '@react-three/fiber';
import { useEffect, useEffectEvent } from 'react';

/** The element that takes the pointer and the keys. The labels lie beside the canvas, and count too. */
export const useSurface = (): HTMLElement | null =>
  useThree((state) => state.gl.domElement).closest<HTMLElement>('.viewport');

export function useSurfaceEvent<K extends keyof HTMLElementEventMap>(
  type: K,
  listener: (event: HTMLElementEventMap[K]) => void,
): void {
  const surface = useSurface();
  const hear = useEffectEvent(listener);
  useEffect(() => {
    const listening = new AbortController();
    surface?.addEventListener(type, (event) => hear(event), { signal: listening.signal, passive: false });
    return () => listening.abort();
  }, [surface, type]);
}

/** Gives how far each move of a drag went, right and down, in heights of the picture. */
export function useDrag(onDrag: (right: number, down: number) => void): void {
  const surface = useSurface();
  const drag = useEffectEvent(onDrag);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let last: PointerEvent | null = null;
    const move = (event: PointerEvent): void => {
      if (!last || !surface) return;
      drag((event.x - last.x) / surface.clientHeight, (event.y - last.y) / surface.clientHeight);
      last = event;
    };
    surface?.addEventListener('pointerdown', (event) => (last = event), { signal });
    surface?.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    window.addEventListener('pointermove', move, { signal });
    for (const end of ['pointerup', 'pointercancel'])
      window.addEventListener(end, () => (last = null), { signal });
    return () => listening.abort();
  }, [surface]);
}
