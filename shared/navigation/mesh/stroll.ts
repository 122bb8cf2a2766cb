// Finds a point's triangle by walking there from one nearby. For many points, that beats searching a tree.
import { meanAtCorners, nextEdge, NOWHERE, type Mesh } from './mesh.ts';

const MOST_STEPS = 24;

/** Square metres between a point and an edge, below which it may lie on either side. */
const IN_DOUBT = 1e-9;

/** What it returns gives `NOWHERE` when a wall is in the way or it is in doubt, so a search must back it up. */
export function strollerOn(mesh: Mesh): (px: number, py: number) => number {
  const { x, y, corners, across, patch } = mesh;
  const [width, height] = [x, y].map((values) => values.reduce((a, b) => Math.max(a, b), 1));
  const side = Math.sqrt((width * height) / patch.length);
  const columns = Math.floor(width / side) + 1;
  const cellAt = (px: number, py: number): number => Math.floor(py / side) * columns + Math.floor(px / side);
  const starts = new Int32Array(cellAt(width, height) + 1).fill(NOWHERE);
  for (let triangle = 0; triangle < patch.length; triangle++)
    starts[cellAt(meanAtCorners(mesh, x, triangle), meanAtCorners(mesh, y, triangle))] = triangle;
  for (let cell = 1; cell < starts.length; cell++)
    if (starts[cell] === NOWHERE) starts[cell] = starts[cell - 1];

  return (px, py) => {
    let triangle = starts[cellAt(px, py)] ?? NOWHERE;
    for (let steps = 0; steps < MOST_STEPS && triangle !== NOWHERE; steps++) {
      let leaving = NOWHERE;
      let least = IN_DOUBT;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const a = corners[edge];
        const b = corners[nextEdge(edge)];
        const inside = (x[b] - x[a]) * (py - y[a]) - (y[b] - y[a]) * (px - x[a]);
        if (inside >= least) continue;
        leaving = edge;
        least = inside;
      }
      if (leaving === NOWHERE) return triangle;
      triangle = across[leaving];
    }
    return NOWHERE;
  };
}
