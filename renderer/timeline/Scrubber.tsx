import {
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import type { RecordedEvent } from '../../shared/recording/recording.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { formatClock } from '../text/format.ts';
import { canScrub, seek, seekEvent, setLoop, step } from './replay/actions.ts';

/** Where the chart's plot lies, in pixels, and the seconds that it spans. */
export interface PlotArea {
  left: number;
  top: number;
  width: number;
  height: number;
  span: number;
}

interface ScrubberProps {
  area: PlotArea;
  events: readonly RecordedEvent[];
  onHover: (seconds: number | null) => void;
}

/** Seconds that Page Up and Page Down move, as do the arrow keys with Shift. */
const LEAP = 10;

/** Lies over the curve. Dragging moves the playhead; with Shift, it marks a stretch to loop. */
export function Scrubber({ area: { span, ...box }, events, onHover }: ScrubberProps): ReactNode {
  const studio = useStudio();
  const { playback } = studio;
  const enabled = useStudioState(canScrub);
  const loop = useStudioState((state) => state.loop);
  const track = useRef<HTMLDivElement>(null);
  const loopStart = useRef<number | null>(null);
  const end = (): number => playback.curve().at(-1)?.seconds ?? 0;

  useLayoutEffect(() => {
    function follow(): void {
      const seconds = playback.latest()?.seconds ?? 0;
      track.current?.style.setProperty('--at', String(Math.min(1, seconds / span)));
      track.current?.setAttribute('aria-valuenow', seconds.toFixed(1));
      track.current?.setAttribute('aria-valuemax', String(playback.curve().at(-1)?.seconds ?? 0));
      track.current?.setAttribute('aria-valuetext', formatClock(seconds));
    }
    follow();
    return playback.subscribe(follow);
  }, [playback, span]);

  function onPointer(event: PointerEvent<HTMLDivElement>): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const seconds = Math.max(0, Math.min(end(), (span * (event.clientX - left)) / width));
    onHover(seconds);
    if (enabled && event.type === 'pointerdown' && event.button === 0) {
      event.currentTarget.setPointerCapture(event.pointerId);
      loopStart.current = event.shiftKey ? seconds : null;
    }
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    seek(studio, seconds);
    const start = loopStart.current;
    if (start !== null && Math.abs(seconds - start) >= 1)
      setLoop(studio, { on: true, from: Math.min(start, seconds), to: Math.max(start, seconds) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const now = playback.latest()?.seconds ?? 0;
    const way = { ArrowLeft: -1, ArrowDown: -1, PageDown: -1, ArrowRight: 1, ArrowUp: 1, PageUp: 1 }[
      event.key
    ];
    if (!enabled || (way === undefined && event.key !== 'Home' && event.key !== 'End')) return;
    event.preventDefault();
    if (way === undefined) seek(studio, event.key === 'Home' ? 0 : Infinity);
    else if (event.shiftKey || event.key.startsWith('Page')) seek(studio, now + way * LEAP);
    else step(studio, way);
  }

  const at = (seconds: number): string => `${100 * Math.min(1, seconds / span)}%`;
  return (
    <div className="scrubber" style={box}>
      {loop.on && (
        <div
          className="loop-range"
          style={{ left: at(loop.from), width: at(Math.min(loop.to, end()) - loop.from) }}
        />
      )}
      <div
        ref={track}
        role="slider"
        tabIndex={0}
        aria-label="Time"
        aria-valuemin={0}
        aria-valuenow={0}
        aria-disabled={!enabled}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onPointerLeave={() => onHover(null)}
        onKeyDown={onKeyDown}
      />
      {events.map(
        ({ seconds, kind, title }, index) =>
          seconds <= span && (
            <button
              key={index}
              type="button"
              className="timeline-event"
              data-kind={kind}
              style={
                {
                  left: at(seconds),
                  '--tier': index - events.findIndex((other) => other.seconds === seconds),
                } as CSSProperties
              }
              title={`${formatClock(seconds)} ${title}`}
              aria-label={`${formatClock(seconds)} ${title}`}
              disabled={!enabled}
              onMouseUp={(event) => event.currentTarget.blur()}
              onClick={() => seekEvent(studio, seconds)}
            />
          ),
      )}
    </div>
  );
}
