import { Maximize } from 'lucide-react';
import { useRef, useState, type MouseEvent, type PointerEvent, type ReactNode, type WheelEvent } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { isInside } from '../../../shared/learning/video/picture.ts';
import { placeAt } from '../../../shared/learning/video/tracks.ts';
import { useStudio } from '../../store/context.ts';
import type { Studio } from '../../store/studio.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { deskOf, headSizeOf, useDesk, type OpenVideo } from '../desk.ts';
import { choose, placePoint, toggleExample } from '../edits.ts';
import { CalibrationMarks, ExampleMarks, TrackMarks } from './marks.tsx';

const WHOLE = { zoom: 1, left: 0, top: 0 };
const MOST_ZOOM = 16;
/** Screen pixels that the pointer may slip during a click. */
const SLIP = 4;

function click(studio: Studio, pixel: Point, isModified: boolean): void {
  const desk = deskOf(studio).getState();
  if (desk.step === 'calibrate') return placePoint(studio, pixel);
  if (desk.step === 'train') return toggleExample(studio, pixel, desk.marksHeads !== isModified);
  let nearest = { id: undefined as number | undefined, gap: 1.5 * headSizeOf(desk) };
  for (const track of desk.work.tracks ?? []) {
    const [x, y] = placeAt(track, desk.frame) ?? [Infinity, 0];
    const gap = Math.hypot(x - pixel[0], y - pixel[1]);
    if (gap < nearest.gap) nearest = { id: track.id, gap };
  }
  choose(studio, nearest.id, isModified);
}

/** The wheel zooms, and a drag pans. */
export function FrameView({
  video,
  frame,
  url,
}: {
  video: OpenVideo;
  frame: number;
  url?: string;
}): ReactNode {
  const studio = useStudio();
  const step = useDesk((desk) => desk.step);
  const [view, setView] = useState(WHOLE);
  const press = useRef<{ x: number; y: number; held: DOMPoint; isDrag: boolean } | null>(null);
  const [wide, high] = [video.width * video.pixelAspect, video.height];

  const under = (event: MouseEvent<SVGSVGElement>): DOMPoint =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(event.currentTarget.getScreenCTM()?.inverse());

  function look(zoom: number, left: number, top: number): void {
    const within = (at: number, side: number): number => Math.max(0, Math.min(side - side / zoom, at));
    setView({ zoom, left: within(left, wide), top: within(top, high) });
  }

  function zoomAt(event: WheelEvent<SVGSVGElement>): void {
    const { x, y } = under(event);
    const zoom = Math.max(1, Math.min(MOST_ZOOM, view.zoom * 1.002 ** -event.deltaY));
    look(zoom, x - ((x - view.left) * view.zoom) / zoom, y - ((y - view.top) * view.zoom) / zoom);
  }

  function drag(event: PointerEvent<SVGSVGElement>): void {
    const from = press.current;
    if (!from) return;
    from.isDrag ||= Math.hypot(event.clientX - from.x, event.clientY - from.y) > SLIP;
    const { x, y } = under(event);
    if (from.isDrag) look(view.zoom, view.left + from.held.x - x, view.top + from.held.y - y);
  }

  function release(event: PointerEvent<SVGSVGElement>): void {
    const from = press.current;
    press.current = null;
    if (!from || from.isDrag) return;
    const [x, y] = [from.held.x / video.pixelAspect, from.held.y].map((at) => Number((at - 0.5).toFixed(1)));
    const isShown = frame === deskOf(studio).getState().frame;
    if (isShown && isInside(video, x, y))
      click(studio, [x, y], event.shiftKey || event.ctrlKey || event.metaKey);
  }

  const marks = { video, frame, em: Math.max(wide / 60, high / 42) / view.zoom };
  return (
    <div className="tracking-frame">
      <svg
        role="img"
        aria-label={`Frame ${frame} of ${video.name}`}
        viewBox={`${view.left} ${view.top} ${wide / view.zoom} ${high / view.zoom}`}
        onWheel={zoomAt}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          press.current = { x: event.clientX, y: event.clientY, held: under(event), isDrag: false };
        }}
        onPointerMove={drag}
        onPointerUp={release}
        onPointerCancel={() => (press.current = null)}
      >
        {url && <image href={url} width={wide} height={high} preserveAspectRatio="none" />}
        <g transform={`scale(${video.pixelAspect} 1) translate(0.5 0.5)`} fontSize={marks.em}>
          {step === 'calibrate' ? (
            <CalibrationMarks {...marks} />
          ) : (
            <TrackMarks {...marks} isPlain={step === 'train'} />
          )}
          {step === 'train' && <ExampleMarks {...marks} />}
        </g>
      </svg>
      {view.zoom > 1 && (
        <IconButton label="Show the whole frame" icon={Maximize} onClick={() => setView(WHOLE)} />
      )}
    </div>
  );
}
