import { PLACEMENT, type BuildingModel, type Instances, type Mesh, type Terminal } from '../model.ts';

type Box = BuildingModel['bounds'];

const unitBoxes = new WeakMap<Terminal, Box>();

function boxOf(meshes: Mesh[]): Box {
  const box: Box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const { positions } of meshes) {
    for (let i = 0; i < positions.length; i += 3)
      widen(box, positions[i], positions[i + 1], positions[i + 2]);
  }
  return box;
}

function widen(box: Box, x: number, y: number, z: number): void {
  if (x < box[0]) box[0] = x;
  if (y < box[1]) box[1] = y;
  if (z < box[2]) box[2] = z;
  if (x > box[3]) box[3] = x;
  if (y > box[4]) box[4] = y;
  if (z > box[5]) box[5] = z;
}

export function boundsAround(surfaces: Mesh[], instances: Instances[]): Box {
  const box = boxOf(surfaces);
  for (const { terminal, placements: all } of instances) {
    const unit = unitBoxes.get(terminal) ?? boxOf(terminal.parts);
    unitBoxes.set(terminal, unit);
    for (let at = 0; at < all.length; at += PLACEMENT) {
      for (let corner = 0; corner < 4; corner++) {
        const x = unit[corner & 1 ? 3 : 0] * all[at + 5];
        const y = unit[corner & 2 ? 4 : 1] * all[at + 6];
        const z = unit[corner & 1 ? 5 : 2] * all[at + 7];
        widen(
          box,
          all[at] + all[at + 3] * x - all[at + 4] * y,
          all[at + 1] + all[at + 4] * x + all[at + 3] * y,
          all[at + 2] + z,
        );
      }
    }
  }
  return box[0] <= box[3] ? box : [0, 0, 0, 0, 0, 0];
}
