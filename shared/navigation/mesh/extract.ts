// From a triangulation of the whole plane to the mesh of the ground.
import type { Point } from '../../geometry/shapes.ts';
import { groupInBuckets } from '../../maths/buckets.ts';
import { sharedFloat64, sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import { classify } from './classify.ts';
import {
  nextEdge,
  NOWHERE,
  previousEdge,
  renumberEdge,
  triangleOf,
  type LineEdge,
  type Mesh,
} from './mesh.ts';
import { inTileOrder } from './order.ts';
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

/** `renumbered` gives the mesh's number for each triangle of the plane, or `NOWHERE`. */
export function extractMesh(plane: Triangulation, drawing: Drawing): { mesh: Mesh; renumbered: Int32Array } {
  const { classOf, insides } = classify(
    plane,
    drawing.firstLine,
    (segment) => drawing.segments[segment].owner,
  );
  const patchZones: number[][] = [[]];
  const patchOfClass = insides.map(([first, ...others]) => {
    if (first !== ROOM) return NOWHERE;
    return others.length === 0 ? 0 : patchZones.push(others.map((owner) => owner - 1)) - 1;
  });

  const kept = inTileOrder(plane, drawing, (triangle) => patchOfClass[classOf[triangle]] !== NOWHERE);
  const renumbered = new Int32Array(classOf.length).fill(NOWHERE);
  const patch = sharedInt32(kept.length);
  for (let triangle = 0; triangle < kept.length; triangle++) {
    renumbered[kept[triangle]] = triangle;
    patch[triangle] = patchOfClass[classOf[kept[triangle]]];
  }
  const twins = new Int32Array(3 * kept.length);
  const across = sharedInt32(twins.length);
  for (let edge = 0; edge < twins.length; edge++) {
    twins[edge] = renumberEdge(plane.twins[3 * kept[triangleOf(edge)] + (edge % 3)], renumbered);
    across[edge] = twins[edge] === NOWHERE ? NOWHERE : triangleOf(twins[edge]);
  }

  const lineEdges = findLineEdges(plane, renumbered, drawing);
  const touchesLine = sharedUint8(kept.length);
  for (const edge of lineEdges.keys()) touchesLine[triangleOf(edge)] = 1;
  const mesh = { ...numberVertices(plane, kept, twins), across, patch, patchZones, lineEdges, touchesLine };
  return { mesh, renumbered };
}

/** Each fan of joined triangles gets a vertex of its own, so that no route slips through a point of contact. */
function numberVertices(
  plane: Triangulation,
  kept: Int32Array,
  twins: Int32Array,
): Pick<Mesh, 'x' | 'y' | 'corners' | 'fans'> {
  const corners = sharedInt32(twins.length).fill(NOWHERE);
  const points: Point[] = [];
  for (let first = 0; first < corners.length; first++) {
    if (corners[first] !== NOWHERE) continue;
    const vertex = points.push(plane.points[plane.corners[3 * kept[triangleOf(first)] + (first % 3)]]) - 1;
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
  points.forEach((point, vertex) => {
    x[vertex] = point[0] / MM;
    y[vertex] = point[1] / MM;
  });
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
