import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { distance } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { useStudio } from '../../store/context.ts';
import type { StudioState } from '../../store/state.ts';
import type { Sight } from '../../viewport/camera/sight.ts';
import { cancelGesture, drag, pickPaint, press, release } from '../actions/gestures.ts';

/** Pixels by which a click may miss. */
const SLACK = 5;
const ANGLE_STEP = Math.PI / 12;

interface Hand {
  pixel: Point;
  shift: boolean;
}

/** Where the hand points on the ground. With Shift, a line or a polygon's side keeps to a round angle. */
function aim(sight: Sight, { pixel, shift }: Hand, { easel: { gesture }, brush }: StudioState): Point | null {
  const at = sight.groundAt(pixel);
  const from = shift && gesture.phase === 'sketching' && brush.tool !== 'rectangle' && gesture.points.at(-1);
  if (!at || !from) return at;
  const angle = ANGLE_STEP * Math.round(Math.atan2(at[1] - from[1], at[0] - from[0]) / ANGLE_STEP);
  return [from[0] + distance(from, at) * Math.cos(angle), from[1] + distance(from, at) * Math.sin(angle)];
}

/** Hands the left button to the tool, and returns the place on the ground that the pointer is over. */
export function useHand(surface: RefObject<Element | null>, sight: Sight): Point | null {
  const studio = useStudio();
  const [hand, setHand] = useState<Hand | null>(null);
  const locate = useEffectEvent((now: Hand) => {
    const at = aim(sight, now, studio.store.getState());
    const [here, beside] = [0, SLACK].map((by) => sight.groundAt([now.pixel[0] + by, now.pixel[1]]));
    return at && here && beside && { at, reach: distance(here, beside) };
  });

  useEffect(() => {
    const viewport = surface.current?.closest<HTMLElement>('.viewport');
    if (!viewport) return undefined;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    /** The pointer that is down, and where it last was on the ground. */
    let held: { id: number; at: Point; reach: number } | null = null;

    const handOf = ({ clientX, clientY, shiftKey }: PointerEvent): Hand => {
      const { left, top } = viewport.getBoundingClientRect();
      return { pixel: [clientX - left, clientY - top], shift: shiftKey };
    };
    const isOver = ({ target }: PointerEvent): boolean =>
      target instanceof HTMLCanvasElement && viewport.contains(target);

    const onDown = (event: PointerEvent): void => {
      const place = event.button === 0 && event.isPrimary && isOver(event) && locate(handOf(event));
      if (!place) return;
      // A field that is being typed in hands over its value first.
      viewport.focus({ preventScroll: true });
      if (event.altKey) pickPaint(studio, place.at);
      else if (press(studio, place.at, place.reach)) held = { id: event.pointerId, ...place };
      else return;
      event.stopPropagation();
    };
    const onMove = (event: PointerEvent): void => {
      setHand(held || isOver(event) ? handOf(event) : null);
      if (held?.id !== event.pointerId) return;
      // A busy page is told of few moves, each of which carries those before it.
      const places = [...(event.getCoalescedEvents?.() ?? []), event].flatMap(
        (move) => locate(handOf(move)) ?? [],
      );
      held = { ...held, ...places.at(-1) };
      drag(
        studio,
        places.map(({ at }) => at),
      );
    };
    const onUp = (event: PointerEvent): void => {
      if (held?.id !== event.pointerId) return;
      const { at, reach } = locate(handOf(event)) ?? held;
      held = null;
      release(studio, at, reach);
    };
    const onCancel = (): void => {
      if (held) cancelGesture(studio);
      held = null;
    };

    viewport.addEventListener('pointerdown', onDown, options);
    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', onUp, options);
    window.addEventListener('pointercancel', onCancel, options);
    return () => {
      listening.abort();
      cancelGesture(studio);
    };
  }, [studio, surface]);

  return hand && aim(sight, hand, studio.store.getState());
}
