// From a triangulation of the whole plane to the mesh of the ground.
import { groupInBuckets } from '../../maths/buckets.ts';
import { sharedFloat64, sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import { classify, reclassify, type Classes } from './classify.ts';
import {
  nextEdge,
  NOWHERE,
  previousEdge,
  renumberEdge,
  triangleOf,
  type LineEdge,
  type Mesh,
} from './mesh.ts';
import { inEarlierOrder, inTileOrder } from './order.ts';
import { MM, type Segment } from './segments.ts';
import type { Triangulation } from './triangulate.ts';

/** The room's outlines have owner 0; the zones follow, then the lines, then all seams as one. */
export const ROOM = 0;

/** In millimetres. */
export interface Drawing {
  width: number;
  height: number;
  /** Whether the triangles are also put in order within each tile. */
  dense: boolean;
  segments: Segment[];
  /** The owners of the first line and of the seams. */
  firstLine: number;
  seams: number;
}

/** How a plane's triangles became a mesh's. */
export interface Selection extends Classes {
  /** Per triangle of the plane: its number in the mesh, or `NOWHERE`. */
  renumbered: Int32Array;
  /** How many the mesh has. */
  count: number;
}

/** That of the plane which this one was mended from. `kin` gives each triangle's number in that, or `NOWHERE`. */
type Earlier = Selection & { kin: Int32Array };

/** The number of a triangle of the mended plane in the earlier mesh, or `NOWHERE`. */
export const earlierNumber = ({ kin, renumbered }: Earlier, triangle: number): number =>
  kin[triangle] === NOWHERE ? NOWHERE : renumbered[kin[triangle]];

export function extractMesh(
  plane: Triangulation,
  drawing: Drawing,
  earlier?: Earlier,
): { mesh: Mesh; selection: Selection } {
  const ownerOf = (segment: number): number => drawing.segments[segment].owner;
  const { classOf, insides } =
    (earlier && reclassify(plane, drawing.firstLine, ownerOf, earlier)) ??
    classify(plane, drawing.firstLine, ownerOf);
  const patchZones: number[][] = [[]];
  const patchOfClass = insides.map(([first, ...others]) => {
    if (first !== ROOM) return NOWHERE;
    return others.length === 0 ? 0 : patchZones.push(others.map((owner) => owner - 1)) - 1;
  });

  const isGround = (triangle: number): boolean => patchOfClass[classOf[triangle]] !== NOWHERE;
  const kept = earlier
    ? inEarlierOrder(classOf.length, earlier.count, (triangle) => earlierNumber(earlier, triangle), isGround)
    : inTileOrder(plane, drawing, isGround);
  const renumbered = new Int32Array(classOf.length).fill(NOWHERE);
  const patch = sharedInt32(kept.length);
  for (let triangle = 0; triangle < kept.length; triangle++) {
    renumbered[kept[triangle]] = triangle;
    patch[triangle] = patchOfClass[classOf[kept[triangle]]];
  }
  const { twins, across } = joinUp(plane, renumbered, kept.length);

  const lineEdges = findLineEdges(plane, renumbered, drawing);
  const touchesLine = sharedUint8(kept.length);
  for (const edge of lineEdges.keys()) touchesLine[triangleOf(edge)] = 1;
  const mesh = { ...numberVertices(plane, kept, twins), across, patch, patchZones, lineEdges, touchesLine };
  return { mesh, selection: { classOf, insides, renumbered, count: kept.length } };
}

function joinUp(
  plane: Triangulation,
  renumbered: Int32Array,
  count: number,
): { twins: Int32Array; across: Int32Array } {
  const twins = new Int32Array(3 * count);
  const across = sharedInt32(twins.length);
  for (let triangle = 0; triangle < renumbered.length; triangle++) {
    if (renumbered[triangle] === NOWHERE) continue;
    for (let k = 0; k < 3; k++) {
      const twin = renumberEdge(plane.twins[3 * triangle + k], renumbered);
      twins[3 * renumbered[triangle] + k] = twin;
      across[3 * renumbered[triangle] + k] = twin === NOWHERE ? NOWHERE : triangleOf(twin);
    }
  }
  return { twins, across };
}

/** Each fan of joined triangles gets a vertex of its own, so that no route slips through a point of contact. */
function numberVertices(
  plane: Triangulation,
  kept: Int32Array,
  twins: Int32Array,
): Pick<Mesh, 'x' | 'y' | 'corners' | 'fans'> {
  const corners = sharedInt32(twins.length).fill(NOWHERE);
  const points: number[] = [];
  for (let first = 0; first < corners.length; first++) {
    if (corners[first] !== NOWHERE) continue;
    const vertex = points.push(plane.corners[3 * kept[triangleOf(first)] + (first % 3)]) - 1;
    for (let at = first; at !== NOWHERE && corners[at] === NOWHERE; at = twins[previousEdge(at)]) {
      corners[at] = vertex;
    }
    for (let at = twins[first]; at !== NOWHERE && corners[nextEdge(at)] === NOWHERE;) {
      corners[nextEdge(at)] = vertex;
      at = twins[nextEdge(at)];
    }
  }
  const x = sharedFloat64(points.length);
  const y = sharedFloat64(points.length);
  for (let vertex = 0; vertex < points.length; vertex++) {
    x[vertex] = plane.points[points[vertex]][0] / MM;
    y[vertex] = plane.points[points[vertex]][1] / MM;
  }
  const fans = groupInBuckets(points.length, (put) => {
    for (let corner = 0; corner < corners.length; corner++) put(corners[corner], corner);
  });
  return { x, y, corners, fans };
}

function findLineEdges(
  plane: Triangulation,
  renumbered: Int32Array,
  { segments, firstLine, seams }: Drawing,
): Mesh['lineEdges'] {
  const lineEdges = new Map<number, LineEdge[]>();
  const note = (oldEdge: number, entry: LineEdge): void => {
    const edge = renumberEdge(oldEdge, renumbered);
    if (edge !== NOWHERE) lineEdges.set(edge, [...(lineEdges.get(edge) ?? []), entry]);
  };
  for (const [edge, owners] of plane.owners) {
    for (const segment of owners) {
      const { owner } = segments[segment];
      if (owner < firstLine || owner === seams) continue;
      note(edge, { line: owner - firstLine, sign: 1 });
      note(plane.twins[edge], { line: owner - firstLine, sign: -1 });
    }
  }
  return lineEdges;
}
