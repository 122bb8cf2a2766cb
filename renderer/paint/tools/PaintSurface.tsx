import { useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { rectangle, type Point } from '../../../shared/geometry/shapes.ts';
import { hexOfPixel } from '../../../shared/paint/colours.ts';
import { extentOf, paintAt, WHITE, type Raster } from '../../../shared/paint/raster.ts';
import { covers } from '../../../shared/paint/tools/rework.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import { useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import type { Sight } from '../../viewport/camera/sight.ts';
import { isGraded, KINDS } from '../model/kinds.ts';
import { chosenLayer, hindrance, isErasing, wetRasterOf } from '../model/selectors.ts';
import { swatchFinder } from '../model/swatches.ts';
import { hasNib, PAINT_TOOLS } from '../model/tools.ts';
import { measureOf, Nib, Outline, Shape } from './marks.tsx';
import { useGestureKeys } from './use-gesture-keys.ts';
import { useHand } from './use-hand.ts';

/** What the paint at a point stands for. */
function readingAt(layer: Layer, raster: Raster, at: Point): string {
  const value = paintAt(raster, layer, ...at);
  if (value === 0) return '';
  if (raster.form === 'colour') {
    return swatchFinder(layer)(value)?.title ?? hexOfPixel(value);
  }
  return KINDS[layer.kind].measure?.format(value / WHITE, layer) ?? (2 * value >= WHITE ? 'Solid' : '');
}

interface Props {
  sight: Sight;
  /** Below the viewport, where the hints go. */
  bar: HTMLElement;
}

/** Lies over the picture, takes the pointer for the tool in hand, and shows what it will do. */
export function PaintSurface({ sight, bar }: Props): ReactNode {
  const state = useStudioState((all) => all);
  const svg = useRef<SVGSVGElement>(null);
  const at = useHand(svg, sight);
  useGestureKeys();

  const { brush, easel } = state;
  const { title, hint } = PAINT_TOOLS[brush.tool];
  const layer = chosenLayer(state);
  const raster = layer && wetRasterOf(state, layer);
  const hindered = brush.tool === 'pan' ? null : hindrance(state);
  const works = brush.tool !== 'pan' && hindered === null;
  const points = easel.gesture.phase === 'sketching' ? [...easel.gesture.points, ...(at ? [at] : [])] : [];
  const isBox = brush.tool === 'rectangle';
  const reading = points.length > 1 ? measureOf(points, isBox) : raster && at && readingAt(layer, raster, at);

  return (
    <>
      <svg
        ref={svg}
        className="sketch"
        aria-hidden
        data-testid="sketch"
        data-cursor={works ? 'crosshair' : 'default'}
        data-erasing={isErasing(state)}
        data-sheet={[...sight.centre, sight.pixelsPerMetre, sight.height].join()}
      >
        {raster && !covers({ ...layer, raster }, siteOf(state).boundary) && (
          <Outline sight={sight} ring={rectangle(...extentOf(raster, layer))} look="edge" />
        )}
        {works && at && layer && hasNib(brush.tool) && (
          <Nib sight={sight} from={points[0] ?? at} to={at} brush={brush} soft={isGraded(layer.kind)} />
        )}
        {points.length > 0 && !hasNib(brush.tool) && <Shape sight={sight} points={points} isBox={isBox} />}
      </svg>
      {createPortal(
        <>
          <p>
            <strong>{title}</strong>
            <span className={hindered && layer ? 'error' : undefined}>{hindered ?? hint}</span>
          </p>
          <span className="paint-reading clipped">{reading}</span>
        </>,
        bar,
      )}
    </>
  );
}
