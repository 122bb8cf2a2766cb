import type { Point } from '../../shared/geometry/shapes.ts';
import type { Raster } from '../../shared/paint/raster.ts';
import type { Stroke } from '../../shared/paint/tools/stroke.ts';
import type { Progress } from '../../shared/problems/progress.ts';

export type PaintTool = 'pan' | 'brush' | 'eraser' | 'line' | 'rectangle' | 'polygon' | 'fill' | 'picker';

/** What outlasts a project. */
export interface Brush {
  tool: PaintTool;
  /** Metres across. */
  size: number;
  /** From 0 to 1: the level that is painted, or the share that is erased. */
  strength: number;
  /** The share of the brush's radius that fades. */
  softness: number;
  /** Metres over which the edge of a rectangle or a polygon fades. */
  feather: number;
  /** Lines, shapes and fills take paint away. */
  erases: boolean;
  /** For layers that are read by colour, as `#rrggbb`. */
  colour: string | null;
}

type PaintGesture =
  | { phase: 'idle' }
  /** `wet` is shown in place of `over` until the stroke ends. */
  | { phase: 'brushing'; stroke: Stroke; last: Point; over: Raster; wet: Raster }
  | { phase: 'sketching'; points: Point[] };

/** What belongs to one project. */
export interface Easel {
  /** The id of the layer that is painted on. */
  layer: string | null;
  gesture: PaintGesture;
  /** A map that is being computed. */
  task: { progress: Progress; cancel: () => void } | null;
}

export const FIRST_BRUSH: Brush = {
  tool: 'brush',
  size: 4,
  strength: 1,
  softness: 0.3,
  feather: 0,
  erases: false,
  colour: null,
};

export const NO_GESTURE: PaintGesture = { phase: 'idle' };

export const BARE_EASEL: Easel = { layer: null, gesture: NO_GESTURE, task: null };
