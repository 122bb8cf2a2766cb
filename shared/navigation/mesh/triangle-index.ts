// Lists the triangles in a box. A mended mesh keeps the index of the one before, and adds a small one.
import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import { NOWHERE, type Mesh } from './mesh.ts';

export interface TriangleIndex {
  search: BoxSearch;
  /** The last index that was made whole, and how many triangles it holds. */
  whole: { search: BoxSearch; count: number };
  /** Per triangle: its number in that, or `NOWHERE`. Null if that is this one. */
  origins: Int32Array | null;
}

/** The share of new triangles from which a whole index is made again. */
const MOST_NEW = 0.25;

function indexSome({ x, y, corners }: Mesh, count: number, nth: (item: number) => number): BoxSearch {
  return indexBoxes(count, (item) => {
    const a = corners[3 * nth(item)];
    const b = corners[3 * nth(item) + 1];
    const c = corners[3 * nth(item) + 2];
    return [
      Math.min(x[a], x[b], x[c]),
      Math.min(y[a], y[b], y[c]),
      Math.max(x[a], x[b], x[c]),
      Math.max(y[a], y[b], y[c]),
    ];
  });
}

export function indexTriangles(mesh: Mesh): TriangleIndex {
  const count = mesh.patch.length;
  const search = indexSome(mesh, count, (triangle) => triangle);
  return { search, whole: { search, count }, origins: null };
}

/** `kin` gives each triangle's number in the mesh of the earlier index, or `NOWHERE`. */
export function mendIndex(
  mesh: Mesh,
  kin: Int32Array,
  { whole, origins: before }: TriangleIndex,
): TriangleIndex {
  const origins = new Int32Array(kin.length);
  const heirs = new Int32Array(whole.count).fill(NOWHERE);
  const added: number[] = [];
  for (let triangle = 0; triangle < kin.length; triangle++) {
    origins[triangle] = before && kin[triangle] !== NOWHERE ? before[kin[triangle]] : kin[triangle];
    if (origins[triangle] === NOWHERE) added.push(triangle);
    else heirs[origins[triangle]] = triangle;
  }
  if (added.length > MOST_NEW * kin.length) return indexTriangles(mesh);
  const searchAdded = indexSome(mesh, added.length, (item) => added[item]);
  const search: BoxSearch = (...box) =>
    whole
      .search(...box)
      .map((origin) => heirs[origin])
      .filter((triangle) => triangle !== NOWHERE)
      .concat(searchAdded(...box).map((item) => added[item]));
  return { search, whole, origins };
}
