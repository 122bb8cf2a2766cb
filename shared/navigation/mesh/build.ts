import { clipSegment } from '../../geometry/clip-segment.ts';
import { ringsOf, sidesOf, type Bounds, type Point, type Polygon } from '../../geometry/shapes.ts';
import { earlierNumber, extractMesh, ROOM, type Drawing, type Selection } from './extract.ts';
import { Lattice } from './lattice.ts';
import { mend } from './mend.ts';
import { NOWHERE, type Mesh } from './mesh.ts';
import { Scope } from './scope.ts';
import { compareSegments, MM, type Segment } from './segments.ts';
import { sizeMesh, type Detail } from './sizing.ts';
import { triangulate, type Triangulation } from './triangulate.ts';

/** In metres. Polygons are as `geometry/regions.ts` returns them. */
interface MeshPlan {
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
  /** For a mesh that may be fine all over: it takes more care over the order of its triangles. */
  dense?: boolean;
}

/** What a mesh was cut from. With it, the next of the same site can be made by mending. */
export interface Draft {
  segments: Segment[];
  lattice: Lattice;
  plane: Triangulation;
  selection: Selection;
}

export interface Meshing {
  mesh: Mesh;
  draft: Draft;
  /** Only if it was mended. Per triangle: the very same one in the earlier mesh, or `NOWHERE`. */
  kin: Int32Array | null;
}

/** How far round a changed segment the mesh is sized and made anew. */
const MARGIN = 8 * MM;

/** The share of a site beyond which mending saves nothing. */
const MOST_MENDED = 0.6;

/** A mended mesh is as exact as any, but it keeps the fineness of those before: it is for previews. */
export function buildMesh(plan: MeshPlan, earlier?: Draft): Meshing {
  const { drawing, walls, marks } = drawingOf(plan);
  const { width, height, segments } = drawing;
  const change = earlier && compareSegments(earlier.segments, segments);
  const scopeWith = (boxes: Bounds[]): Scope | undefined =>
    change && new Scope(width, height, boxes, [...change.added, ...change.gone], MARGIN);

  const lattice = new Lattice(width, height, earlier?.lattice);
  sizeMesh(lattice, walls, marks, plan.details ?? [], scopeWith([]));
  lattice.cover((plan.spacing ?? Infinity) * MM);
  const scope = earlier && scopeWith(lattice.gainsOver(earlier.lattice));
  const mended =
    change && scope && scope.share <= MOST_MENDED ? mend(earlier.plane, { ...change, scope, lattice }) : null;
  const numbered = (): Segment[] => segments.map(({ a, b }, owner) => ({ a, b, owner }));
  const plane = mended?.plane ?? triangulate(numbered(), lattice);
  const before = earlier && mended ? { ...earlier.selection, kin: mended.kin } : undefined;
  const { mesh, selection } = extractMesh(plane, drawing, before);
  const draft = { segments, lattice, plane, selection };
  if (!before) return { mesh, draft, kin: null };

  const { renumbered } = selection;
  const kin = new Int32Array(mesh.patch.length);
  for (let triangle = 0; triangle < renumbered.length; triangle++) {
    if (renumbered[triangle] !== NOWHERE) kin[renumbered[triangle]] = earlierNumber(before, triangle);
  }
  return { mesh, draft, kin };
}

/** `walls` are the room's rings, and `marks` all other segments. */
function drawingOf({ size, room, zones, lines, seams = [], dense = false }: MeshPlan): {
  drawing: Drawing;
  walls: Segment[][];
  marks: Segment[];
} {
  const withinSite = (line: Point[]): [Point, Point][] =>
    line
      .slice(1)
      .map((b, i) => clipSegment(line[i], b, [0, 0, ...size]))
      .filter((piece) => piece !== null);
  const firstLine = 1 + zones.length;
  const owners = { firstLine, seams: firstLine + lines.length };
  const walls = room.flatMap(ringsOf).map((ring) => toSegments(sidesOf(ring), ROOM));
  const marks = [
    ...zones.flatMap((zone, i) => toSegments(zone.flatMap(ringsOf).flatMap(sidesOf), 1 + i)),
    ...lines.flatMap((line, i) => toSegments(withinSite(line), firstLine + i)),
    ...seams.flatMap((line) => toSegments(withinSite(line), owners.seams)),
  ];
  const [width, height] = size.map((metres) => Math.ceil(metres * MM));
  return {
    drawing: { width, height, dense, segments: [...walls.flat(), ...marks], ...owners },
    walls,
    marks,
  };
}

function toSegments(sides: [Point, Point][], owner: number): Segment[] {
  const whole = ([x, y]: Point): Point => [Math.round(x * MM), Math.round(y * MM)];
  return sides
    .map(([a, b]) => ({ a: whole(a), b: whole(b), owner }))
    .filter(({ a, b }) => a[0] !== b[0] || a[1] !== b[1]);
}
