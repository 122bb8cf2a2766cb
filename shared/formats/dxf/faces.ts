// Each reader gives the corners of an entity's faces. A corner that does not exist comes out as NaN.
import earcut from 'earcut';
import { cross, type Vector } from '../../geometry/vectors.ts';
import { numberOf, numbersOf, sliceOf, splitAt, type Groups } from './records.ts';
import { vectorOf } from './space.ts';

const NOWHERE: Vector = [NaN, NaN, NaN];
const VERTEX = { ofMesh: 64, ofPolyface: 128 };
const CLOSED = { down: 1, across: 32 };

/** Of a 3DFACE or a SOLID, in the order of their codes. A triangle repeats its third corner or has no fourth. */
export const cornersOf = (groups: Groups): Vector[] =>
  [10, 11, 12, groups.codes.includes(13) ? 13 : 12].map((code) => vectorOf(groups, code));

export function polyfaceFaces(vertices: Groups[]): Vector[][] {
  const isFace = (vertex: Groups): boolean =>
    (numberOf(vertex, 70, 0) & (VERTEX.ofMesh | VERTEX.ofPolyface)) === VERTEX.ofPolyface &&
    vertex.codes.includes(71);
  const corners = vertices.filter((vertex) => !isFace(vertex)).map((vertex) => vectorOf(vertex, 10));
  // A negative number only hides the edge.
  return vertices.filter(isFace).map((face) =>
    [71, 72, 73, 74]
      .map((code) => Math.abs(numberOf(face, code, 0)))
      .filter((number) => number !== 0)
      .map((number) => corners[number - 1] ?? NOWHERE),
  );
}

export function gridFaces(mesh: Groups, vertices: Groups[]): Vector[][] {
  const [rows, columns, flags] = [71, 72, 70].map((code) => numberOf(mesh, code, 0));
  if (rows < 1 || columns < 1 || rows * columns > vertices.length) return [[NOWHERE, NOWHERE, NOWHERE]];
  const at = (row: number, column: number): Vector =>
    vectorOf(vertices[Math.floor((row % rows) * columns + (column % columns))] ?? vertices[0], 10);
  const faces: Vector[][] = [];
  for (let row = 0; row < rows - (flags & CLOSED.down ? 0 : 1); row++) {
    for (let column = 0; column < columns - (flags & CLOSED.across ? 0 : 1); column++) {
      faces.push([at(row, column), at(row + 1, column), at(row + 1, column + 1), at(row, column + 1)]);
    }
  }
  return faces;
}

/** A MESH lists each face as a count and then that many corners. */
export function meshFaces(mesh: Groups): Vector[][] {
  const start = mesh.codes.indexOf(93);
  const corners = splitAt(sliceOf(mesh, 0, start), 10).map((run) => vectorOf(run, 10));
  const list = numbersOf(sliceOf(mesh, start), 90).slice(0, numberOf(mesh, 93, 0));
  const faces: Vector[][] = [];
  for (let i = 0; list[i] >= 1; i += list[i] + 1) {
    faces.push(list.slice(i + 1, i + 1 + list[i]).map((number) => corners[number] ?? NOWHERE));
  }
  return faces;
}

/** Three corners for each triangle. A face may be concave. */
export function triangulated(all: Vector[]): Vector[] {
  const face = all.filter((corner, i) =>
    corner.some((value, axis) => value !== all[(i + 1) % all.length][axis]),
  );
  if (face.length < 3) return [];
  if (face.length === 3 || !face.flat().every(Number.isFinite)) return face.length === 3 ? face : [NOWHERE];
  const local = face.map(([x, y, z]): Vector => [x - face[0][0], y - face[0][1], z - face[0][2]]);
  const normals = local.map((corner, i) => cross(corner, local[(i + 1) % local.length]));
  const facing = [0, 1, 2].map((axis) => normals.reduce((sum, normal) => sum + normal[axis], 0));
  const along = facing.map(Math.abs).indexOf(Math.max(...facing.map(Math.abs)));
  // Earcut's triangles run anticlockwise, so the face is seen from the side that keeps its winding.
  const flat = local.flatMap((corner) => [
    corner[(along + 1) % 3],
    Math.sign(facing[along]) * corner[(along + 2) % 3],
  ]);
  return earcut(flat).map((number) => face[number]);
}
