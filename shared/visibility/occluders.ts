// From buildings to the outlines that hide things: fused into blocks, sliced by height, and shrunk.
import { ramerDouglasPeuckerD } from 'clipper2-ts';
import { boundsOf } from '../geometry/measure.ts';
import { grow, intersect, union } from '../geometry/regions.ts';
import { ringsOf, type Bounds, type Point, type Polygon } from '../geometry/shapes.ts';

export interface Volume {
  plan: Polygon[];
  bottom: number;
  top: number;
}

/** A building as it is drawn, in stored coordinates. */
export interface Occluder {
  /** No ray from outside gets through these, or deeper into their sides than `recess`. */
  cores: readonly Volume[];
  recess: number;
  /** Of the roof. */
  top: number;
}

/** Ground that is solid all the way up to `height`. */
export interface Slice {
  plan: Polygon[];
  height: number;
}

/** A closed outline of a shrunk slice: x, y of each corner in metres from the origin, the first one twice. */
export interface Screen {
  corners: Float64Array;
  bounds: Bounds;
  height: number;
}

/** Metres. Heights between two of these share a slice, which is as high as the lowest of them. */
const SLICE_HEIGHTS = [2.5, 8, 14, 22, 35, 60, 100, 170];

/** Metres. All blocks shrink by this much for their windows. Deeper recesses shrink their own building. */
export const USUAL_RECESS = 0.5;

/** Metres. Plans are rounded to a millimetre, which leaves cracks along the party walls. */
const CRACK = 0.002;

/** Metres by which a screen may stray from its outline, to save corners. */
const STRAY = 0.1;

/**
 * What stands on the ground, or on something that does. What lies over an archway or on stilts hides nothing
 * here, so that whatever is hidden from one eye is also hidden from any eye below it.
 */
function grounded({ cores, recess }: Occluder): Slice[] {
  const columns: Slice[] = [];
  for (const { plan, bottom, top } of cores.toSorted((a, b) => a.bottom - b.bottom)) {
    const below = columns.filter(({ height }) => height >= bottom - 1e-6).flatMap((column) => column.plan);
    columns.push({ plan: bottom <= 0 ? plan : intersect(plan, below), height: top });
  }
  if (recess <= USUAL_RECESS) return columns;
  return columns.map(({ plan, height }) => ({ plan: grow(union(plan), USUAL_RECESS - recess), height }));
}

/** The city's slices, lowest first. Neighbours are fused, or shrinking would open a lane between each two. */
export function slicesOf(occluders: readonly Occluder[]): Slice[] {
  const columns = occluders.flatMap(grounded).filter(({ plan }) => plan.length > 0);
  const slices: Slice[] = [];
  let above: Polygon[] = [];
  for (let i = SLICE_HEIGHTS.length - 1; i >= 0; i--) {
    const [low, high] = [SLICE_HEIGHTS[i], SLICE_HEIGHTS[i + 1] ?? Infinity];
    const members = columns.filter(({ height }) => height >= low && height < high);
    if (members.length === 0) continue;
    above = union([...above, ...grow(union(members.flatMap(({ plan }) => plan)), CRACK)]);
    slices.unshift({ plan: above, height: members.reduce((least, m) => Math.min(least, m.height), high) });
  }
  return slices;
}

/** What these hide from one point is hidden, by the real buildings, from everywhere within `reach` of it. */
export function shrink(slices: readonly Slice[], reach: number, [east, north]: Point): Screen[] {
  const screens = slices.flatMap(({ plan, height }) =>
    grow(plan, -(reach + USUAL_RECESS + STRAY + 3 * CRACK))
      .flatMap(ringsOf)
      .map((ring): Screen => {
        const path = ring.map(([x, y]) => ({ x: x - east, y: y - north }));
        const points = [...ramerDouglasPeuckerD(path, STRAY), path[0]].map(({ x, y }): Point => [x, y]);
        return { corners: new Float64Array(points.flat()), bounds: boundsOf(points), height };
      }),
  );
  // A block of one height has the same outline in several slices, of which the highest comes last.
  return [...new Map(screens.map((screen) => [screen.corners.join(), screen])).values()];
}
