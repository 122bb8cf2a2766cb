import type { Figure } from '../../shared/editing/figure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { Furniture } from '../../shared/project/site.ts';
import { IDLE, type Gesture } from '../tools/gesture.ts';
import { SIZES, type ToolId } from '../tools/tools.ts';
import type { Subject } from '../viewport/types.ts';

/** The tool in hand. It belongs to one project. */
export interface Drawing {
  tool: ToolId;
  gesture: Gesture;
  /** Why the last input was refused. */
  complaint: string | null;
  /** What was picked more finely than a selection can say. It lapses once the selection is another. */
  picked: { within: readonly Subject[]; boundary: boolean; corner: Point | null } | null;
  /** The id of the underlay that the underlay tools act on. */
  underlay: string | null;
}

/** What outlasts a project. */
export interface Desk {
  sizes: typeof SIZES;
  /** What the furniture tool places. */
  furniture: Furniture['kind'];
  snapping: boolean;
  /** Shows the walkable ground, its sealed pockets and its narrow gaps. */
  survey: boolean;
  clipboard: readonly Figure[];
}

export const NOT_DRAWING: Drawing = {
  tool: 'select',
  gesture: IDLE,
  complaint: null,
  picked: null,
  underlay: null,
};

export const CLEAR_DESK: Desk = {
  sizes: SIZES,
  furniture: 'tree',
  snapping: true,
  survey: false,
  clipboard: [],
};
