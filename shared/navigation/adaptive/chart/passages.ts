// Finds where the mesh has a way that the rectangles lack: an opening finer than a cell, or a slanted one.
import type { Bounds } from '../../../geometry/shapes.ts';
import { NOWHERE, triangleOf, type Mesh } from '../../mesh/mesh.ts';
import type { Links } from '../routes/graph.ts';
import type { Homes } from './homes.ts';
import type { Overlap } from './overlaps.ts';

/** Cells by which a way over rectangles may stray and still stand for one over the mesh. */
const STRAYING = 2;

/** Cells. A longer stretch without rectangles is a way of its own, whatever runs beside it. */
const LONGEST_GAP = 4;

export interface Survey {
  mesh: Mesh;
  cell: number;
  /** Between the rectangles. */
  gates: Links;
  overlaps: Overlap[][];
  homes: Homes;
}

/** The triangles at which such ways join two rectangles' surroundings. */
export function findPassages({ mesh, cell, gates, overlaps, homes }: Survey): number[] {
  const { root, depth } = homes;
  const joined = joinTest(gates, STRAYING * cell);
  const found: number[] = [];
  overlaps.forEach((own, triangle) => {
    if (own.some((other) => !joined(own[0], other))) found.push(triangle);
  });
  mesh.across.forEach((beyond, edge) => {
    const triangle = triangleOf(edge);
    if (beyond < triangle || root[triangle] === NOWHERE || root[beyond] === NOWHERE) return;
    const [here, there] = [overlaps[root[triangle]], overlaps[root[beyond]]];
    // Rectangles that overlap one triangle are joined, as seen to above.
    if (here.some((a) => there.some((b) => a.rectangle === b.rectangle))) return;
    if (depth[triangle] + depth[beyond] > LONGEST_GAP * cell || !joined(here[0], there[0]))
      found.push(triangle, beyond);
  });
  return found;
}

/** Whether gates near two overlaps lead from the one's rectangle to the other's. */
function joinTest({ start, to, ends }: Links, margin: number): (a: Overlap, b: Overlap) => boolean {
  const seenAt = new Int32Array(start.length);
  let search = 0;
  const meets = (link: number, [west, south, east, north]: Bounds): boolean =>
    ends[4 * link + 2] >= west &&
    ends[4 * link] <= east &&
    ends[4 * link + 3] >= south &&
    ends[4 * link + 1] <= north;
  return (a, b) => {
    const least = (k: number): number =>
      Math.min(a.ends[k], a.ends[k + 2], b.ends[k], b.ends[k + 2]) - margin;
    const most = (k: number): number => Math.max(a.ends[k], a.ends[k + 2], b.ends[k], b.ends[k + 2]) + margin;
    const window: Bounds = [least(0), least(1), most(0), most(1)];
    const reached = [a.rectangle];
    seenAt[a.rectangle] = ++search;
    for (const rectangle of reached) {
      if (rectangle === b.rectangle) return true;
      for (let link = start[rectangle]; link < start[rectangle + 1]; link++) {
        if (seenAt[to[link]] === search || !meets(link, window)) continue;
        seenAt[to[link]] = search;
        reached.push(to[link]);
      }
    }
    return false;
  };
}
