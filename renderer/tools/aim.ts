import { pathsOf } from '../../shared/editing/figure.ts';
import { around } from '../../shared/editing/pick.ts';
import { offsetTo, shifted } from '../../shared/editing/points.ts';
import { gridStep, snap, unsnapped, type Snap } from '../../shared/editing/snap.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { reachOf, type Gesture, type Situation } from './gesture.ts';

/** The grid's lines are at least this many pixels apart. */
const FINEST_GRID = 6;

export const gridFor = (pixel: number): number => gridStep(FINEST_GRID * pixel);

function trailOf(gesture: Gesture): Point[] {
  if (gesture.phase === 'sketching') return gesture.points;
  return gesture.phase === 'moving' ? [gesture.anchor] : [];
}

/** Where the point that the gesture is about would land. What is being moved attracts nothing. */
export function aim(gesture: Gesture, { catalogue, selected, pointer }: Omit<Situation, 'spot'>): Snap {
  const isMoving = gesture.phase === 'moving';
  const at = isMoving ? shifted(gesture.anchor, offsetTo(gesture.grip, pointer.at)) : pointer.at;
  if (pointer.free) return unsnapped(at);
  const reach = reachOf(pointer);
  const lifted = new Set(isMoving ? selected : []);
  const near = catalogue.search(around(at, reach)).filter((figure) => !lifted.has(figure));
  return snap(at, {
    paths: near.flatMap(pathsOf),
    trail: trailOf(gesture),
    reach,
    grid: gridFor(pointer.pixel),
    moving: gesture.phase === 'reshaping' ? gesture.handle.at : undefined,
  });
}
