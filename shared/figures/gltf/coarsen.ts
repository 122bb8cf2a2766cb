// A coarse mesh by merging the vertices in each cell of a grid. meshoptimizer would do better, but it is
// WebAssembly, which the studio's security policy does not allow.
import { minus, plus, times, type Vector } from '../../geometry/vectors.ts';
import { REGIONS, type FigureMesh } from '../figure.ts';

const MOST_TRIANGLES = 1000;

const vectorAt = (vectors: Float32Array, vertex: number): Vector => [
  vectors[3 * vertex],
  vectors[3 * vertex + 1],
  vectors[3 * vertex + 2],
];

const meanOf = (vectors: Vector[]): Vector => times(vectors.reduce(plus), 1 / vectors.length);

function nearest(choices: Vector[], to: Vector): number {
  const distances = choices.map((choice) => Math.hypot(...minus(choice, to)));
  return distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
}

/** The given vertices alone, with no triangles between them. */
export function verticesOf(mesh: FigureMesh, vertices: number[]): FigureMesh {
  const take = (values: ArrayLike<number>, size: number): number[] =>
    vertices.flatMap((vertex) => Array.from({ length: size }, (_, i) => values[size * vertex + i]));
  return {
    positions: new Float32Array(take(mesh.positions, 3)),
    normals: new Float32Array(take(mesh.normals, 3)),
    joints: new Uint8Array(take(mesh.joints, 4)),
    weights: new Float32Array(take(mesh.weights, 4)),
    regions: new Uint8Array(take(mesh.regions, 1)),
    shades: new Uint8Array(take(mesh.shades, 1)),
    indices: new Uint32Array(0),
    twoSided: mesh.twoSided,
  };
}

/** Triangles, each as the three groups of vertices that its corners stand for. */
function merge({ indices, joints }: FigureMesh, points: Float32Array, cell: number): number[][][] {
  const groups = new Map<string, { number: number; vertices: number[] }>();
  const groupOf = Array.from({ length: points.length / 3 }, (_, vertex) => {
    // The joint keeps an arm from being merged with the side that it hangs by.
    const key = [
      joints[4 * vertex],
      ...vectorAt(points, vertex).map((metres) => Math.floor(metres / cell)),
    ].join();
    const group = groups.get(key) ?? { number: groups.size, vertices: [] };
    groups.set(key, group);
    group.vertices.push(vertex);
    return group;
  });
  const triangles = new Map<string, number[][]>();
  for (let i = 0; i < indices.length; i += 3) {
    const corners = [groupOf[indices[i]], groupOf[indices[i + 1]], groupOf[indices[i + 2]]];
    if (new Set(corners).size < 3) continue;
    const key = corners.map(({ number }) => number).sort((a, b) => a - b);
    triangles.set(
      key.join(),
      corners.map(({ vertices }) => vertices),
    );
  }
  return [...triangles.values()];
}

/** By k-means, from colours that lie far apart. */
function paletteOf(colours: Vector[]): Vector[] {
  let palette = [colours[0]];
  while (palette.length < REGIONS - 1) {
    const gaps = colours.map((colour) => Math.hypot(...minus(colour, palette[nearest(palette, colour)])));
    palette.push(colours[gaps.indexOf(Math.max(...gaps))]);
  }
  for (let round = 0; round < 4; round++) {
    const owners = colours.map((colour) => nearest(palette, colour));
    palette = palette.map((old, i) =>
      owners.includes(i) ? meanOf(colours.filter((_, at) => owners[at] === i)) : old,
    );
  }
  return palette;
}

/** `points` are the vertices as the figure stands. Returns the mesh, and 0xRRGGBB for each of its regions. */
export function coarsen(
  mesh: FigureMesh,
  points: Float32Array,
  colourOf: (vertex: number) => Vector,
): { mesh: FigureMesh; colours: number[] } {
  let triangles = merge(mesh, points, 0.02);
  for (let cell = 0.03; triangles.length > MOST_TRIANGLES && cell < 1; cell *= 1.15)
    triangles = merge(mesh, points, cell);
  const groups = new Map(
    [...new Set(triangles.flat())].map((group) => {
      const places = group.map((vertex) => vectorAt(points, vertex));
      return [group, { vertex: group[nearest(places, meanOf(places))], colour: meanOf(group.map(colourOf)) }];
    }),
  );
  const corners = triangles.map((triangle) => triangle.flatMap((group) => groups.get(group) ?? []));
  const colours = corners.map((triangle) => meanOf(triangle.map(({ colour }) => colour)));
  const palette = colours.length > 0 ? paletteOf(colours) : [];
  const vertices = corners.flat().map(({ vertex }) => vertex);
  return {
    mesh: {
      ...verticesOf(mesh, vertices),
      regions: new Uint8Array(colours.flatMap((colour) => Array(3).fill(1 + nearest(palette, colour)))),
      indices: new Uint32Array(vertices.keys()),
    },
    colours: [
      0,
      ...palette.map((colour) => colour.reduce((all, channel) => 256 * all + Math.round(channel), 0)),
    ],
  };
}
