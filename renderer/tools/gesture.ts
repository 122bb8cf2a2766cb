// A tool is a state machine: an input takes it from one gesture to the next, and may give a deed to be done.
import type { Catalogue } from '../../shared/editing/catalogue.ts';
import type { Figure } from '../../shared/editing/figure.ts';
import type { Segment } from '../../shared/geometry/lines.ts';
import type { Point, Ring } from '../../shared/geometry/shapes.ts';
import type { Site } from '../../shared/project/site.ts';

/** A corner of the selected figure, or the middle of a `side`, where a drag makes a new corner. */
export interface Handle {
  at: Point;
  side?: Segment;
}

export type Gesture =
  | { phase: 'idle' }
  /** The button is down, and a drag belongs to the camera. */
  | { phase: 'pressed' }
  | { phase: 'boxing'; from: Point }
  /** The `anchor` snaps. It keeps its offset from the pointer, which took hold at `grip`. */
  | { phase: 'moving'; anchor: Point; grip: Point }
  | { phase: 'reshaping'; handle: Handle }
  | { phase: 'pasting'; figures: readonly Figure[]; anchor: Point }
  | { phase: 'sketching'; points: Point[] }
  | { phase: 'aiming'; area: Ring }
  | { phase: 'measured'; points: Point[] };

export const IDLE: Gesture = { phase: 'idle' };

export interface Pointer {
  /** On the ground, before any snapping. */
  at: Point;
  /** Metres on the ground that a pixel covers. */
  pixel: number;
  shift: boolean;
  dragging: boolean;
  /** Snapping is suspended. */
  free: boolean;
}

export type Input =
  | { type: 'press' }
  | { type: 'release'; dragged: boolean }
  | { type: 'finish' }
  /** Takes back the last point. */
  | { type: 'back' }
  | { type: 'typed'; text: string };

/** What a tool can see. */
export interface Situation {
  site: Site;
  catalogue: Catalogue;
  selected: readonly Figure[];
  pointer: Pointer;
  /** Where the pointer snaps to. */
  spot: Point;
}

export type Deed =
  | { do: 'draw'; points: Point[]; up?: Segment }
  | { do: 'dropGate'; at: Point }
  | { do: 'scale'; between: Segment; metres: number }
  | { do: 'select'; figures: Figure[]; how: 'alone' | 'toggle' | 'add' }
  | { do: 'pickCorner'; at: Point }
  | { do: 'reshape'; handle: Handle; to: Point }
  | { do: 'move'; by: Point }
  | { do: 'paste'; figures: readonly Figure[]; by: Point };

export interface Step {
  gesture: Gesture;
  deed?: Deed;
  complaint?: string;
}

export const done = (deed: Deed): Step => ({ gesture: IDLE, deed });

/** Metres within which the pointer picks and snaps. */
export const reachOf = ({ pixel }: Pointer): number => 8 * pixel;
