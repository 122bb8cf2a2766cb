import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { feedTool } from '../actions/drawing/input.ts';
import { setDrawing } from '../actions/drawing/tool.ts';
import { useStudio } from '../store/context.ts';
import { IDLE, type Input, type Pointer } from '../tools/gesture.ts';
import { TOOLS } from '../tools/tools.ts';
import { toGround, type Sheet } from '../viewport/camera/sheet.ts';

/** Pixels by which the pointer may slip before it drags, and milliseconds within which two clicks are a double. */
const SLIP = 5;
const DOUBLE_CLICK = 400;

interface Hand {
  pixel: Point;
  shift: boolean;
  free: boolean;
  dragging: boolean;
  over: boolean;
}

const pointerOf = (sheet: Sheet, { pixel, shift, free, dragging }: Hand): Pointer => ({
  at: toGround(sheet, pixel),
  pixel: 1 / sheet.pixelsPerMetre,
  shift,
  free,
  dragging,
});

const suspendsSnapping = (event: MouseEvent | KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey;

/** Hands the left button to the tool. The camera gets the presses that the tool has no use for. */
export function usePointer(
  surface: RefObject<Element | null>,
  sheet: Sheet,
): { pointer: Pointer; over: boolean } {
  const studio = useStudio();
  const [hand, setHand] = useState<Hand>({
    pixel: [1e4, 0],
    shift: false,
    free: false,
    dragging: false,
    over: false,
  });
  const feed = useEffectEvent((input: Input, now: Hand) => feedTool(studio, input, pointerOf(sheet, now)));

  useEffect(() => {
    const viewport = surface.current?.closest<HTMLElement>('.viewport');
    if (!viewport) return undefined;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let held: { pixel: Point; dragging: boolean } | null = null;
    let last = { pixel: [NaN, NaN] as Point, time: -Infinity };

    const follow = (event: PointerEvent): Hand => {
      const { left, top } = viewport.getBoundingClientRect();
      const pixel: Point = [event.clientX - left, event.clientY - top];
      if (held && distance(pixel, held.pixel) > SLIP) held.dragging = true;
      const over =
        held !== null || (event.target instanceof HTMLCanvasElement && viewport.contains(event.target));
      const now = {
        pixel,
        shift: event.shiftKey,
        free: suspendsSnapping(event),
        dragging: held?.dragging ?? false,
        over,
      };
      // Typed lengths go the way that the pointer last pointed on the plan.
      setHand((before) => (over ? now : before.over ? { ...before, over } : before));
      return now;
    };

    const press = (event: PointerEvent): void => {
      if (event.button !== 0 || !event.isPrimary || !(event.target instanceof HTMLCanvasElement)) return;
      // A field that is being typed in hands its value to the item that it was typed for.
      viewport.focus({ preventScroll: true });
      const now = follow(event);
      const isDouble = event.timeStamp - last.time < DOUBLE_CLICK && distance(now.pixel, last.pixel) <= SLIP;
      const { form } = TOOLS[studio.store.getState().drawing.tool];
      last = { pixel: now.pixel, time: event.timeStamp };
      if (isDouble && form !== 'select') {
        if (studio.store.getState().drawing.gesture.phase === 'sketching') feed({ type: 'finish' }, now);
      } else {
        held = { pixel: now.pixel, dragging: false };
        feed({ type: 'press' }, now);
      }
      if (studio.store.getState().drawing.gesture.phase !== 'pressed') event.stopPropagation();
    };

    const release = (event: PointerEvent): void => {
      if (!held) return;
      const now = follow(event);
      held = null;
      if (now.dragging) last.time = -Infinity;
      setHand({ ...now, dragging: false });
      feed({ type: 'release', dragged: now.dragging }, now);
    };

    const abandon = (): void => {
      if (held) setDrawing(studio, { gesture: IDLE });
      held = null;
    };
    const modify = (event: KeyboardEvent): void => {
      const free = suspendsSnapping(event);
      setHand((before) => (before.free === free ? before : { ...before, free }));
    };

    viewport.addEventListener('pointerdown', press, options);
    window.addEventListener('pointermove', follow, options);
    window.addEventListener('pointerup', release, options);
    window.addEventListener('pointercancel', abandon, options);
    window.addEventListener('keydown', modify, options);
    window.addEventListener('keyup', modify, options);
    return () => listening.abort();
  }, [studio, surface]);

  return { pointer: pointerOf(sheet, hand), over: hand.over };
}
