import { Maximize } from 'lucide-react';
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import { boundsOf, centreOf, distance } from '../../../shared/geometry/measure.ts';
import type { Bounds, Point } from '../../../shared/geometry/shapes.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { paint, type Ink } from './paint.ts';
import { Yardstick } from './Yardstick.tsx';

interface Props {
  inks: readonly Ink[];
  /** What is shown at first. */
  bounds: Bounds;
  metresPerUnit: Point;
  /** Each new one is zoomed to and marked. */
  focus?: Point | null;
  crop?: Bounds;
  /** If given, a drag crops and the other buttons pan. */
  onCrop?: (crop: Bounds) => void;
}

/** The point in the middle, and how much larger than the whole plan it is shown. */
interface View {
  centre: Point;
  zoom: number;
}

/** Metres from top to bottom around a focus, and pixels under which a drag is a slip. */
const CLOSE_UP = 40;
const SLIP = 6;

/** A plan in its own coordinates, to zoom, pan and crop. */
export function PlanCanvas({ inks, bounds, metresPerUnit, focus, crop, onCrop }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [[width, height], setSize] = useState<Point>([1, 1]);
  const [moved, setMoved] = useState<View | null>(null);
  const [followed, setFollowed] = useState(focus);
  const [drag, setDrag] = useState<{ from: Point; to: Point; crops: boolean } | null>(null);

  const spans = [0, 1].map((axis) => (bounds[axis + 2] - bounds[axis]) * metresPerUnit[axis]);
  const fitted = 0.86 * Math.min(width / (spans[0] || spans[1] || 1), height / (spans[1] || spans[0] || 1));
  if (focus !== followed) {
    setFollowed(focus);
    if (focus) setMoved({ centre: focus, zoom: Math.max(2, height / CLOSE_UP / fitted) });
  }
  const { centre, zoom } = moved ?? { centre: centreOf(bounds), zoom: 1 };
  const [[middleX, middleY], [scaleX, scaleY]] = [
    centre,
    metresPerUnit.map((metres) => metres * fitted * zoom),
  ];
  const toPixel = ([x, y]: Point): Point => [
    width / 2 + (x - middleX) * scaleX,
    height / 2 - (y - middleY) * scaleY,
  ];
  const toPlan = ([x, y]: Point): Point => [
    middleX + (x - width / 2) / scaleX,
    middleY - (y - height / 2) / scaleY,
  ];

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize([contentRect.width, contentRect.height]),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const context = canvas.current?.getContext('2d');
      if (!context) return;
      Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
      context.scale(devicePixelRatio, devicePixelRatio);
      paint(context, inks, ([x, y]) => [
        width / 2 + (x - middleX) * scaleX,
        height / 2 - (y - middleY) * scaleY,
      ]);
    });
    return () => cancelAnimationFrame(frame);
  }, [inks, width, height, middleX, middleY, scaleX, scaleY]);

  const pixelOf = ({ nativeEvent }: PointerEvent | WheelEvent): Point => [
    nativeEvent.offsetX,
    nativeEvent.offsetY,
  ];

  function onPointerDown(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    const crops = onCrop !== undefined && event.button === 0 && !event.shiftKey;
    setDrag({ from: pixelOf(event), to: pixelOf(event), crops });
  }

  function onPointerMove(event: PointerEvent): void {
    if (!drag) return;
    const to = pixelOf(event);
    setDrag({ ...drag, to });
    if (!drag.crops)
      setMoved({ centre: toPlan([width / 2 + drag.to[0] - to[0], height / 2 + drag.to[1] - to[1]]), zoom });
  }

  const dragged =
    drag?.crops && distance(drag.from, drag.to) > SLIP ? boundsOf([drag.from, drag.to].map(toPlan)) : null;

  function onPointerUp(): void {
    if (dragged && dragged[2] > dragged[0] && dragged[3] > dragged[1]) onCrop?.(dragged);
    setDrag(null);
  }

  function onWheel(event: WheelEvent): void {
    const next = Math.min(5000, Math.max(0.2, zoom * 1.25 ** -Math.max(-2, Math.min(2, event.deltaY / 100))));
    const [x, y] = toPlan(pixelOf(event));
    setMoved({ centre: [x + ((middleX - x) * zoom) / next, y + ((middleY - y) * zoom) / next], zoom: next });
  }

  const box = dragged ?? crop;
  const [[left, top], [right, bottom]] = box
    ? [toPixel([box[0], box[3]]), toPixel([box[2], box[1]])]
    : [centre, centre];
  return (
    <div className="plan-canvas">
      <canvas
        ref={canvas}
        role="img"
        aria-label="Preview of the plan"
        data-crops={onCrop !== undefined}
        {...{ onPointerDown, onPointerMove, onPointerUp, onWheel }}
        onPointerCancel={() => setDrag(null)}
        onContextMenu={(event) => event.preventDefault()}
      />
      {box && <div className="crop" style={{ left, top, width: right - left, height: bottom - top }} />}
      {focus && (
        <div
          className="focus"
          data-testid="preview-focus"
          style={{ left: toPixel(focus)[0], top: toPixel(focus)[1] }}
        />
      )}
      <Yardstick pixelsPerMetre={fitted * zoom} />
      <IconButton
        label="Show the Whole Plan"
        icon={Maximize}
        disabled={!moved}
        onClick={() => setMoved(null)}
      />
    </div>
  );
}
