// The few solids that furniture is made of.
import { length } from '../../geometry/measure.ts';
import type { Vector } from '../../geometry/vectors.ts';
import { unitAt } from '../../maths/angles.ts';
import type { Mesh } from '../model/model.ts';

/** A grid of vertices as quads. `vertexAt` gives a place and a normal. */
function sheet(columns: number, rows: number, vertexAt: (column: number, row: number) => Vector[]): Mesh {
  const [positions, normals, triangles]: number[][] = [[], [], []];
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const [place, normal] = vertexAt(column, row);
      const size = length(length(normal[0], normal[1]), normal[2]);
      positions.push(...place);
      normals.push(...normal.map((part) => part / size));
      const [here, above] = [row * (columns + 1) + column, (row + 1) * (columns + 1) + column];
      if (row < rows && column < columns) triangles.push(here, here + 1, above + 1, here, above + 1, above);
    }
  }
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    uvs: new Float32Array((2 * positions.length) / 3),
    triangles: new Uint32Array(triangles),
  };
}

/** Turns a profile of radii and heights, from the bottom up, round an upright axis. */
export const lathe = (sides: number, profile: [radius: number, z: number][]): Mesh =>
  sheet(sides, profile.length - 1, (column, row) => {
    const [cos, sin] = unitAt((360 * (column + 0.5)) / sides);
    const [below, above] = [profile[Math.max(0, row - 1)], profile[Math.min(profile.length - 1, row + 1)]];
    const [radius, z] = profile[row];
    const rise = above[1] - below[1];
    return [
      [radius * cos, radius * sin, z],
      [rise * cos, rise * sin, below[0] - above[0]],
    ];
  });

/** A lumpy ball, such as a clump of leaves. `phase` chooses the lumps. */
export const clump = (middle: Vector, radii: Vector, sides: number, phase: number): Mesh => {
  const rows = Math.ceil(0.6 * sides);
  return sheet(sides, rows, (column, row) => {
    const [east, north] = unitAt(360 * (column / sides + phase));
    const [level, up] = unitAt(180 * (row / rows - 0.5));
    const out: Vector = [level * east, level * north, up];
    const wave = (turns: number): number => unitAt(360 * (turns + phase))[1];
    const lump = 1 + 0.13 * wave(1.1 * out[0]) * wave(out[1] + 0.8 * out[2]);
    return [out.map((part, axis) => middle[axis] + part * radii[axis] * lump) as Vector, out];
  });
};

/** All six sides of a box between two corners. */
export const box = (least: Vector, most: Vector): Mesh[] =>
  [0, 1, 2].flatMap((axis) =>
    [false, true].map((far) =>
      sheet(1, 1, (column, row) => {
        const [across, up] = far ? [column, row] : [row, column];
        const [place, normal]: Vector[] = [[...least], [0, 0, 0]];
        if (far) place[axis] = most[axis];
        if (across) place[(axis + 1) % 3] = most[(axis + 1) % 3];
        if (up) place[(axis + 2) % 3] = most[(axis + 2) % 3];
        normal[axis] = far ? 1 : -1;
        return [place, normal];
      }),
    ),
  );
