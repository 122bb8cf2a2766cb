import { PLACEMENT, type BuildingModel, type Instances, type Mesh, type Surface } from './model.ts';

/** The whole building as triangles, measured from its origin. Several surfaces may share a material. */
export const flatten = ({ surfaces, instances }: BuildingModel): Surface[] => [
  ...surfaces,
  ...instances.flatMap(flattenInstances),
];

export const triangleCountOf = ({ surfaces, instances }: BuildingModel): number =>
  instances.reduce(
    (sum, { terminal, nodes }) => sum + nodes.length * trianglesIn(terminal.parts),
    trianglesIn(surfaces),
  );

export const trianglesIn = (meshes: Mesh[]): number =>
  meshes.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);

/** One surface for each part of the terminal. */
export const flattenInstances = (instances: Instances): Surface[] =>
  instances.terminal.parts.map((part, i) => ({
    ...copies(part, instances),
    role: instances.terminal.role,
    material: instances.materials[i],
  }));

function copies(part: Mesh, { placements, nodes }: Instances): Mesh & Pick<Surface, 'nodes'> {
  const [numbers, corners] = [part.positions.length, part.triangles.length];
  const all = {
    positions: new Float32Array(nodes.length * numbers),
    normals: new Float32Array(nodes.length * numbers),
    uvs: new Float32Array(nodes.length * part.uvs.length),
    triangles: new Uint32Array(nodes.length * corners),
    nodes: new Uint32Array((nodes.length * corners) / 3),
  };
  for (let copy = 0; copy < nodes.length; copy++) {
    const at = copy * PLACEMENT;
    const cos = placements[at + 3];
    const sin = placements[at + 4];
    for (let i = 0, to = copy * numbers; i < numbers; i += 3, to += 3) {
      const x = part.positions[i] * placements[at + 5];
      const y = part.positions[i + 1] * placements[at + 6];
      all.positions[to] = placements[at] + cos * x - sin * y;
      all.positions[to + 1] = placements[at + 1] + sin * x + cos * y;
      all.positions[to + 2] = placements[at + 2] + part.positions[i + 2] * placements[at + 7];
      const nx = part.normals[i] / placements[at + 5];
      const ny = part.normals[i + 1] / placements[at + 6];
      const nz = part.normals[i + 2] / placements[at + 7];
      const size = Math.sqrt(nx * nx + ny * ny + nz * nz);
      all.normals[to] = (cos * nx - sin * ny) / size;
      all.normals[to + 1] = (sin * nx + cos * ny) / size;
      all.normals[to + 2] = nz / size;
    }
    all.uvs.set(part.uvs, copy * part.uvs.length);
    for (let i = 0; i < corners; i++)
      all.triangles[copy * corners + i] = part.triangles[i] + (copy * numbers) / 3;
    all.nodes.fill(nodes[copy], (copy * corners) / 3, ((copy + 1) * corners) / 3);
  }
  return all;
}
