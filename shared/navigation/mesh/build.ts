import { clipSegment } from '../../geometry/clip-segment.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import { groupInBuckets } from '../../maths/buckets.ts';
import { sharedFloat64, sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import { classify } from './classify.ts';
import { nextEdge, NOWHERE, previousEdge, triangleOf, type LineEdge, type Mesh } from './mesh.ts';
import { MM, type Segment } from './segments.ts';
import { sizeMesh, type Detail } from './sizing.ts';
import { triangulate, type Triangulation } from './triangulate.ts';

/** In metres. Polygons are as `geometry/regions.ts` returns them. */
export interface MeshPlan {
  /** The room and the zones lie between (0, 0) and this. Lines are cut to it. */
  size: Point;
  room: Polygon[];
  /** Regions, such as exits, whose outlines the triangles follow. They may overlap each other. */
  zones: Polygon[][];
  /** Open lines, such as gates, that no triangle straddles. */
  lines: Point[][];
  /** More lines that no triangle straddles, but that nobody counts: where the ground's cost jumps. */
  seams?: Point[][];
  /** Where the ground's cost changes gradually. */
  details?: Detail[];
  /** The most metres across that a triangle may be anywhere. */
  spacing?: number;
}

/** The room's outlines have owner 0; the zones follow, then the lines. */
const ROOM = 0;

/** Triangles are stored tile by tile, so that neighbours are close in memory. */
const TILE = 32 * MM;

export function buildMesh({
  size,
  room,
  zones,
  lines,
  seams = [],
  details = [],
  spacing = Infinity,
}: MeshPlan): Mesh {
  const withinSite = (line: Point[]): [Point, Point][] =>
    line
      .slice(1)
      .map((b, i) => clipSegment(line[i], b, [0, 0, ...size]))
      .filter((piece) => piece !== null);
  const firstLine = 1 + zones.length;
  const walls = room.flatMap(ringsOf).map((ring) => toSegments(sidesOf(ring), ROOM));
  const marks = [
    ...zones.flatMap((zone, i) => toSegments(zone.flatMap(ringsOf).flatMap(sidesOf), 1 + i)),
    ...[...lines, ...seams].flatMap((line, i) => toSegments(withinSite(line), firstLine + i)),
  ];
  const segments = [...walls.flat(), ...marks];
  const [width, height] = size.map((metres) => Math.ceil(metres * MM));
  const lattice = sizeMesh(walls, marks, details, width, height);
  lattice.cover(spacing * MM);
  const plane = triangulate(segments, lattice);

  const { classOf, insides } = classify(plane, firstLine);
  const patchZones: number[][] = [[]];
  const patchOfClass = insides.map(([first, ...others]) => {
    if (first !== ROOM) return NOWHERE;
    return others.length === 0 ? 0 : patchZones.push(others.map((owner) => owner - 1)) - 1;
  });

  const kept = inTileOrder(plane, width, height, (triangle) => patchOfClass[classOf[triangle]] !== NOWHERE);
  const renumbered = new Int32Array(classOf.length).fill(NOWHERE);
  const patch = sharedInt32(kept.length);
  kept.forEach((old, triangle) => {
    renumbered[old] = triangle;
    patch[triangle] = patchOfClass[classOf[old]];
  });
  const twins = renumberTwins(plane, kept, renumbered);
  const across = sharedInt32(twins.length);
  twins.forEach((twin, edge) => (across[edge] = twin === NOWHERE ? NOWHERE : triangleOf(twin)));

  const lineEdges = findLineEdges(plane, renumbered, firstLine, lines.length);
  const touchesLine = sharedUint8(kept.length);
  for (const edge of lineEdges.keys()) touchesLine[triangleOf(edge)] = 1;
  return { ...numberVertices(plane, kept, twins), across, patch, patchZones, lineEdges, touchesLine };
}

function toSegments(sides: [Point, Point][], owner: number): Segment[] {
  const whole = ([x, y]: Point): Point => [Math.round(x * MM), Math.round(y * MM)];
  return sides
    .map(([a, b]) => ({ a: whole(a), b: whole(b), owner }))
    .filter(({ a, b }) => a[0] !== b[0] || a[1] !== b[1]);
}

function inTileOrder(
  { points, corners }: Triangulation,
  width: number,
  height: number,
  keep: (triangle: number) => boolean,
): Int32Array {
  const columns = Math.floor(width / TILE) + 1;
  return groupInBuckets(columns * (Math.floor(height / TILE) + 1), (put) => {
    for (let triangle = 0; triangle < corners.length / 3; triangle++) {
      const [x, y] = points[corners[3 * triangle]];
      if (keep(triangle)) put(Math.floor(y / TILE) * columns + Math.floor(x / TILE), triangle);
    }
  }).items;
}

function renumberEdge(edge: number, renumbered: Int32Array): number {
  const triangle = edge < 0 ? NOWHERE : renumbered[triangleOf(edge)];
  return triangle === NOWHERE ? NOWHERE : 3 * triangle + (edge % 3);
}

const renumberTwins = ({ twins }: Triangulation, kept: Int32Array, renumbered: Int32Array): Int32Array =>
  new Int32Array(3 * kept.length).map((_, edge) =>
    renumberEdge(twins[3 * kept[triangleOf(edge)] + (edge % 3)], renumbered),
  );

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
  const fans = groupInBuckets(points.length, (put) =>
    corners.forEach((vertex, corner) => put(vertex, corner)),
  );
  return { x, y, corners, fans };
}

function findLineEdges(
  plane: Triangulation,
  renumbered: Int32Array,
  firstLine: number,
  lines: number,
): Mesh['lineEdges'] {
  const lineEdges = new Map<number, LineEdge[]>();
  const note = (oldEdge: number, entry: LineEdge): void => {
    const edge = renumberEdge(oldEdge, renumbered);
    if (edge !== NOWHERE) lineEdges.set(edge, [...(lineEdges.get(edge) ?? []), entry]);
  };
  for (const [edge, owners] of plane.owners) {
    for (const owner of owners) {
      if (owner < firstLine || owner >= firstLine + lines) continue;
      note(edge, { line: owner - firstLine, sign: 1 });
      note(plane.twins[edge], { line: owner - firstLine, sign: -1 });
    }
  }
  return lineEdges;
}
