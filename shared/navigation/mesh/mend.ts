// Cuts a hole in a triangulation and fills it anew, which costs by the size of the hole and not of the site.
import { boundsOf } from '../../geometry/measure.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import type { Lattice } from './lattice.ts';
import { nextEdge, NOWHERE, renumberEdge, triangleOf } from './mesh.ts';
import type { Scope } from './scope.ts';
import { MM, type Change, type Segment } from './segments.ts';
import { arrange, constrain, type Triangulation } from './triangulate.ts';

interface Mending extends Change {
  /** It holds every segment that is added or gone, and every point that the lattice has gained. */
  scope: Scope;
  lattice: Lattice;
}

interface Mended {
  plane: Triangulation;
  /** Per triangle: the same one in the old triangulation, or `NOWHERE`. */
  kin: Int32Array;
}

interface Hole {
  /** Per old triangle: its new number, or `NOWHERE` if it is cut out. */
  places: Int32Array;
  kept: number;
  /** The edges of the triangles that are cut out: those at the rim, and the others. */
  rim: number[];
  inner: number[];
}

/** The rim's edges get negative owners, and the same sum undoes that. */
const rimOwner = (number: number): number => -1 - number;

/** Whole millimetres within 67 km of the origin. */
const keyOf = ([x, y]: Point): number => x * 0x8000000 + y;

function holeIn({ points, corners, twins }: Triangulation, scope: Scope): Hole {
  const places = new Int32Array(corners.length / 3);
  const cut: number[] = [];
  let kept = 0;
  const beyond = new Uint8Array(points.length);
  for (let point = 0; point < beyond.length; point++) beyond[point] = scope.sidesBeyond(points[point]);
  for (let triangle = 0; triangle < places.length; triangle++) {
    if (
      beyond[corners[3 * triangle]] &
      beyond[corners[3 * triangle + 1]] &
      beyond[corners[3 * triangle + 2]]
    ) {
      places[triangle] = kept++;
      continue;
    }
    const a = points[corners[3 * triangle]];
    const b = points[corners[3 * triangle + 1]];
    const c = points[corners[3 * triangle + 2]];
    const isCut = scope.touches(
      Math.min(a[0], b[0], c[0]),
      Math.min(a[1], b[1], c[1]),
      Math.max(a[0], b[0], c[0]),
      Math.max(a[1], b[1], c[1]),
    );
    places[triangle] = isCut ? NOWHERE : kept++;
    if (isCut) cut.push(3 * triangle, 3 * triangle + 1, 3 * triangle + 2);
  }
  const isRim = (edge: number): boolean => twins[edge] < 0 || places[triangleOf(twins[edge])] !== NOWHERE;
  return { places, kept, rim: cut.filter(isRim), inner: cut.filter((edge) => !isRim(edge)) };
}

/** Triangulates a box round the hole. `known` gives the old number of each point that has one and is needed. */
function fillingFor(
  old: Triangulation,
  { rim, inner }: Hole,
  { scope, lattice, added, heirs }: Mending,
): { filling: Triangulation; known: Map<number, number> } {
  const along = (edge: number, owner: number): Segment => ({
    a: old.points[old.corners[edge]],
    b: old.points[old.corners[nextEdge(edge)]],
    owner,
  });
  const remaining = inner
    .flatMap((edge) => old.owners.get(edge)?.map((owner) => along(edge, heirs[owner])) ?? [])
    .filter(({ owner }) => owner !== NOWHERE);
  const rimSegments = rim.map((edge) => along(edge, 0));
  const { points, pieces } = arrange([...remaining, ...added], lattice, { scope, rim: rimSegments });

  const numbers = new Map(points.map((point, number) => [keyOf(point), number]));
  const known = new Map<number, number>();
  const keep = (edge: number): number => {
    const point = old.points[old.corners[edge]];
    const number = numbers.get(keyOf(point)) ?? points.push(point) - 1;
    numbers.set(keyOf(point), number);
    known.set(number, old.corners[edge]);
    return number;
  };
  rim.forEach((edge, i) => pieces.push({ from: keep(edge), to: keep(nextEdge(edge)), owner: rimOwner(i) }));
  for (const edge of inner) if (!scope.holds(old.points[old.corners[edge]])) keep(edge);
  // Without a hole, any box will do.
  const [west, south, east, north] = points.length > 0 ? boundsOf(points) : [0, 0, 0, 0];
  points.push(...rectangle(west - MM, south - MM, east + MM, north + MM));
  return { filling: constrain({ points, pieces }), known };
}

/** Null in the rare case that rounding bends a segment over the hole's rim. */
export function mend(old: Triangulation, mending: Mending): Mended | null {
  const hole = holeIn(old, mending.scope);
  let filled: ReturnType<typeof fillingFor>;
  try {
    filled = fillingFor(old, hole, mending);
  } catch {
    return null;
  }
  const { filling, known } = filled;
  const { places, kept, rim } = hole;

  // Per edge of the filling at the rim: the old edge that it stands for.
  const seams = new Map<number, number>();
  for (const [edge, owners] of filling.owners)
    for (const owner of owners) if (owner < 0) seams.set(edge, rim[rimOwner(owner)]);
  const inside = new Set([...seams.keys()].map(triangleOf));
  for (const triangle of inside) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
      if (!seams.has(edge)) inside.add(triangleOf(filling.twins[edge]));
  }
  const newPlaces = new Int32Array(filling.corners.length / 3).fill(NOWHERE);
  [...inside].forEach((triangle, i) => (newPlaces[triangle] = kept + i));

  const kin = new Int32Array(kept + inside.size).fill(NOWHERE);
  const corners = new Uint32Array(3 * kin.length);
  const twins = new Int32Array(corners.length);
  for (let triangle = 0; triangle < places.length; triangle++) {
    if (places[triangle] === NOWHERE) continue;
    kin[places[triangle]] = triangle;
    for (let k = 0; k < 3; k++) {
      corners[3 * places[triangle] + k] = old.corners[3 * triangle + k];
      twins[3 * places[triangle] + k] = renumberEdge(old.twins[3 * triangle + k], places);
    }
  }
  const points = old.points.slice();
  for (const triangle of inside) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const [at, point, seam] = [renumberEdge(edge, newPlaces), filling.corners[edge], seams.get(edge)];
      corners[at] = known.get(point) ?? points.push(filling.points[point]) - 1;
      known.set(point, corners[at]);
      twins[at] =
        seam === undefined
          ? renumberEdge(filling.twins[edge], newPlaces)
          : renumberEdge(old.twins[seam], places);
      if (twins[at] !== NOWHERE) twins[twins[at]] = at;
    }
  }

  const owners = new Map<number, number[]>();
  const own = (edge: number, more: number[]): void => {
    if (edge !== NOWHERE && more.length > 0) owners.set(edge, owners.get(edge)?.concat(more) ?? more);
  };
  const heirsOf = (list: number[] = []): number[] => list.map((owner) => mending.heirs[owner]);
  old.owners.forEach((list, edge) => own(renumberEdge(edge, places), heirsOf(list)));
  for (const [edge, seam] of seams) own(renumberEdge(edge, newPlaces), heirsOf(old.owners.get(seam)));
  for (const [edge, list] of filling.owners) {
    const real = list.filter((owner) => owner >= 0);
    const [at, twin] = [edge, filling.twins[edge]].map((side) => renumberEdge(side, newPlaces));
    if (at === NOWHERE && twin === NOWHERE) return null;
    own(at === NOWHERE ? twins[twin] : at, real);
  }
  return { plane: { points, corners, twins, owners }, kin };
}
