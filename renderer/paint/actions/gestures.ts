// What the pointer does with each tool. Points are on the ground, in stored coordinates.
import { distance } from '../../../shared/geometry/measure.ts';
import { rectangle, solid, type Point } from '../../../shared/geometry/shapes.ts';
import { pixelOfHex } from '../../../shared/paint/colours.ts';
import { paintAt, WHITE, type Raster } from '../../../shared/paint/raster.ts';
import { barriersOf, floodFill } from '../../../shared/paint/tools/fill.ts';
import { paintLine, paintPolygon } from '../../../shared/paint/tools/shapes.ts';
import { Stroke, type Canvas, type Ink, type Nib } from '../../../shared/paint/tools/stroke.ts';
import { isColoured, type Layer } from '../../../shared/project/layers.ts';
import { editFiles } from '../../actions/files.ts';
import { NO_GESTURE } from '../../store/paint.ts';
import { siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { isGraded } from '../model/kinds.ts';
import { holdPicture } from '../model/pictures.ts';
import { chosenLayer, colourFor, hindrance, isErasing, rasterOf } from '../model/selectors.ts';
import { swatchFinder } from '../model/swatches.ts';
import { PAINT_TOOLS } from '../model/tools.ts';
import { setBrush, setEasel } from './brush.ts';

interface Kit {
  layer: Layer;
  canvas: Canvas;
  ink: Ink;
  nib: Nib;
  feather: number;
}

function inkFor(state: StudioState, layer: Layer): Ink {
  const strength = isGraded(layer.kind) ? state.brush.strength : 1;
  if (isErasing(state)) return { value: 0, pressure: strength };
  return {
    value: isColoured(layer.kind)
      ? pixelOfHex(colourFor(state, layer) ?? '#0')
      : Math.round(WHITE * strength),
  };
}

/** Null if there is nothing to paint on. Solid paint and colours are there or not, so their edges are hard. */
function kitOf(state: StudioState): Kit | null {
  const layer = chosenLayer(state);
  const raster = layer && rasterOf(state, layer);
  if (!layer || !raster || hindrance(state) !== null) return null;
  const { size, softness, feather } = state.brush;
  const graded = isGraded(layer.kind);
  return {
    layer,
    canvas: { raster, origin: layer.origin, cell: layer.cell },
    ink: inkFor(state, layer),
    nib: { size, softness: graded ? softness : 0 },
    feather: graded ? feather : 0,
  };
}

/** One gesture is one undo. One that changed no pixel is none, and leaves the file untouched. */
function commit(studio: Studio, { layer, canvas }: Kit, raster: Raster): void {
  const state = studio.store.getState();
  const label = isErasing(state) ? 'Erase' : PAINT_TOOLS[state.brush.tool].deed;
  if (raster !== canvas.raster) editFiles(studio, label, { files: [[layer.file, holdPicture(raster)]] });
  setEasel(studio, { gesture: NO_GESTURE });
}

/** Takes the paint at a point in hand. Bare ground has none. */
export function pickPaint(studio: Studio, at: Point): void {
  const state = studio.store.getState();
  const layer = chosenLayer(state);
  const raster = layer && rasterOf(state, layer);
  const value = raster ? paintAt(raster, layer, ...at) : 0;
  if (!layer || value === 0) return;
  if (!isColoured(layer.kind)) return setBrush(studio, { strength: value / WHITE });
  const swatch = swatchFinder(layer)(value);
  if (swatch) setBrush(studio, { colour: swatch.colour });
}

/** Paints the line, rectangle or polygon of these points. */
function paintShape(studio: Studio, kit: Kit, points: Point[]): void {
  const { tool } = studio.store.getState().brush;
  const { canvas, ink, nib, feather } = kit;
  if (tool === 'line') return commit(studio, kit, paintLine(canvas, points, ink, nib));
  const outline = tool === 'rectangle' ? rectangle(...points[0], ...points[1]) : points;
  commit(studio, kit, paintPolygon(canvas, solid(outline), ink, feather));
}

export function finishPolygon(studio: Studio): void {
  const state = studio.store.getState();
  const [{ gesture }, kit] = [state.easel, kitOf(state)];
  if (kit && gesture.phase === 'sketching' && gesture.points.length > 2)
    paintShape(studio, kit, gesture.points);
}

/** `reach` is how many metres a click may miss by. False if the tool has no use for the press. */
export function press(studio: Studio, at: Point, reach: number): boolean {
  const state = studio.store.getState();
  const [{ tool }, { gesture }, kit] = [state.brush, state.easel, kitOf(state)];
  if (!kit || tool === 'pan') return false;
  const { canvas, ink, nib } = kit;
  if (tool === 'picker') pickPaint(studio, at);
  else if (tool === 'fill') commit(studio, kit, floodFill(canvas, at, ink, barriersOf(siteOf(state))));
  else if (tool === 'brush' || tool === 'eraser') {
    const stroke = new Stroke(canvas, ink);
    stroke.line(at, at, nib);
    setEasel(studio, {
      gesture: { phase: 'brushing', stroke, last: at, over: canvas.raster, wet: stroke.raster() },
    });
  } else if (gesture.phase !== 'sketching')
    setEasel(studio, { gesture: { phase: 'sketching', points: [at] } });
  else if (tool === 'polygon') {
    // A click on the first corner closes it, and so does a second one on the last.
    const { points } = gesture;
    if ([points[0], points[points.length - 1]].some((end) => distance(end, at) <= reach))
      finishPolygon(studio);
    else setEasel(studio, { gesture: { ...gesture, points: [...points, at] } });
  }
  return true;
}

/** Every place that the pointer has passed since it last reported. */
export function drag(studio: Studio, path: readonly Point[]): void {
  const state = studio.store.getState();
  const [{ gesture }, kit] = [state.easel, kitOf(state)];
  if (!kit || gesture.phase !== 'brushing') return;
  let { last } = gesture;
  for (const point of path) {
    gesture.stroke.line(last, point, kit.nib);
    last = point;
  }
  setEasel(studio, { gesture: { ...gesture, last, wet: gesture.stroke.raster() } });
}

/** A line or a rectangle is dragged out, or clicked at both ends. */
export function release(studio: Studio, at: Point, reach: number): void {
  drag(studio, [at]);
  const state = studio.store.getState();
  const [{ gesture }, kit] = [state.easel, kitOf(state)];
  // A stroke over a picture that has since been changed would bring the old one back.
  if (!kit || (gesture.phase === 'brushing' && gesture.over !== kit.canvas.raster)) cancelGesture(studio);
  else if (gesture.phase === 'brushing') commit(studio, kit, gesture.wet);
  else if (
    gesture.phase === 'sketching' &&
    state.brush.tool !== 'polygon' &&
    distance(gesture.points[0], at) > reach
  ) {
    paintShape(studio, kit, [gesture.points[0], at]);
  }
}

export const cancelGesture = (studio: Studio): void => setEasel(studio, { gesture: NO_GESTURE });

/** Takes back a polygon's last corner, or else the whole gesture. */
export function stepBack(studio: Studio): void {
  const { gesture } = studio.store.getState().easel;
  if (gesture.phase !== 'sketching' || gesture.points.length < 2) return cancelGesture(studio);
  setEasel(studio, { gesture: { ...gesture, points: gesture.points.slice(0, -1) } });
}
