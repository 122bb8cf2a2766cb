// Collects a building's triangles, terminals and derivation tree.
import type { Point, Polygon } from '../../../geometry/shapes.ts';
import type { TerminalDefinition } from '../../grammar/rule-set.ts';
import { triangulate } from '../../massing/triangulate.ts';
import type { RoofFace } from '../../roofs/types.ts';
import {
  PLACEMENT,
  type BuildingModel,
  type DerivationNode,
  type Instances,
  type Material,
  type Surface,
} from '../model.ts';
import type { Finish, Palette } from './palette.ts';

export class Sheet {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly uvs: number[] = [];
  readonly triangles: number[] = [];
  readonly nodes: number[] = [];

  vertex(x: number, y: number, z: number, normal: readonly number[], u: number, v: number): void {
    this.positions.push(x, y, z);
    this.normals.push(normal[0], normal[1], normal[2]);
    this.uvs.push(u, v);
  }

  /** Joins the last four vertices, which run anticlockwise. */
  quad(node: number): void {
    const first = this.positions.length / 3 - 4;
    this.triangles.push(first, first + 1, first + 2, first, first + 2, first + 3);
    this.nodes.push(node, node);
  }

  /** `corners` count from the first of the last `vertices` vertices. */
  join(vertices: number, corners: readonly number[], node: number): void {
    const first = this.positions.length / 3 - vertices;
    for (const corner of corners) this.triangles.push(first + corner);
    for (let i = 0; i < corners.length; i += 3) this.nodes.push(node);
  }
}

interface Batch {
  terminal: Instances['terminal'];
  materials: Material[];
  placements: number[];
  nodes: number[];
}

type Role = Surface['role'];

export class Workshop {
  /** Kept only when it was asked for. The nodes are numbered either way. */
  readonly tree: DerivationNode[] | null;
  nodeCount = 0;
  recess = 0;
  private readonly sheets = new Map<Role, Map<Material, Sheet>>();
  private readonly batches = new Map<string, Batch>();
  private readonly shortcuts = new Map<TerminalDefinition, Map<Finish, Batch>>();

  constructor(
    readonly origin: Point,
    readonly palette: Palette,
    explains: boolean,
  ) {
    this.tree = explains ? [] : null;
  }

  node(node: DerivationNode): number {
    this.tree?.push(node);
    return this.nodeCount++;
  }

  sheet(role: Role, { material }: Finish): Sheet {
    let sheets = this.sheets.get(role);
    if (!sheets) this.sheets.set(role, (sheets = new Map()));
    let sheet = sheets.get(material);
    if (!sheet) sheets.set(material, (sheet = new Sheet()));
    return sheet;
  }

  /** A level surface: a roof looks up, and a soffit down. */
  cap(plan: Polygon[], z: number, role: 'roof' | 'soffit', finish: Finish, node: number): void {
    const sheet = this.sheet(role, finish);
    const normal = [0, 0, role === 'roof' ? 1 : -1];
    for (const polygon of plan) {
      const { corners, triangles } = triangulate(polygon, this.origin);
      for (let i = 0; i < corners.length; i += 2) {
        sheet.vertex(
          corners[i],
          corners[i + 1],
          z,
          normal,
          corners[i] / finish.size,
          -corners[i + 1] / finish.size,
        );
      }
      sheet.join(corners.length / 2, role === 'roof' ? triangles : triangles.toReversed(), node);
    }
  }

  roofFace(
    { positions, uvs, normal, triangles }: RoofFace,
    eaves: number,
    role: Role,
    finish: Finish,
    node: number,
  ): void {
    const sheet = this.sheet(role, finish);
    const [originX, originY] = this.origin;
    const count = positions.length / 3;
    for (let i = 0; i < count; i++) {
      const [u, v] = [uvs[2 * i] / finish.size, -uvs[2 * i + 1] / finish.size];
      sheet.vertex(
        positions[3 * i] - originX,
        positions[3 * i + 1] - originY,
        eaves + positions[3 * i + 2],
        normal,
        u,
        v,
      );
    }
    sheet.join(count, triangles, node);
  }

  /** Counts a copy, and returns the list that its placement must be pushed to. */
  copyOf(definition: TerminalDefinition, around: Finish, node: number): number[] {
    let byFinish = this.shortcuts.get(definition);
    if (!byFinish) this.shortcuts.set(definition, (byFinish = new Map()));
    let batch = byFinish.get(around);
    if (!batch) {
      const { terminal } = definition;
      const materials = this.palette.dress(definition, around);
      const key = [terminal, ...materials].map((item) => item.key).join();
      batch = this.batches.get(key) ?? { terminal, materials, placements: [], nodes: [] };
      this.batches.set(key, batch);
      byFinish.set(around, batch);
    }
    batch.nodes.push(node);
    return batch.placements;
  }

  finish(): Pick<BuildingModel, 'origin' | 'surfaces' | 'instances' | 'bounds' | 'recess'> {
    const surfaces = [...this.sheets].flatMap(([role, sheets]) =>
      [...sheets]
        .filter(([, sheet]) => sheet.nodes.length > 0)
        .map(([material, sheet]): Surface => ({
          role,
          material,
          positions: new Float32Array(sheet.positions),
          normals: new Float32Array(sheet.normals),
          uvs: new Float32Array(sheet.uvs),
          triangles: new Uint32Array(sheet.triangles),
          nodes: new Uint32Array(sheet.nodes),
        })),
    );
    const instances = [...this.batches.values()]
      .filter(({ terminal }) => terminal.parts.length > 0)
      .map((batch) => ({
        ...batch,
        placements: new Float32Array(batch.placements),
        nodes: new Uint32Array(batch.nodes),
      }));
    return {
      origin: this.origin,
      surfaces,
      instances,
      bounds: boundsAround(surfaces, instances),
      recess: this.recess,
    };
  }
}

type Box = BuildingModel['bounds'];

const emptyBox = (): Box => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

function widen(box: Box, axis: number, value: number): void {
  if (value < box[axis]) box[axis] = value;
  if (value > box[axis + 3]) box[axis + 3] = value;
}

function boxOf(meshes: { positions: Float32Array }[]): Box {
  const box = emptyBox();
  for (const { positions } of meshes) {
    for (let i = 0; i < positions.length; i++) widen(box, i % 3, positions[i]);
  }
  return box;
}

function boundsAround(surfaces: Surface[], instances: Instances[]): Box {
  const box = boxOf(surfaces);
  for (const { terminal, placements: all } of instances) {
    const unit = boxOf(terminal.parts);
    for (let at = 0; at < all.length; at += PLACEMENT) {
      for (let corner = 0; corner < 4; corner++) {
        const x = unit[corner & 1 ? 3 : 0] * all[at + 5];
        const y = unit[corner & 2 ? 4 : 1] * all[at + 6];
        widen(box, 0, all[at] + all[at + 3] * x - all[at + 4] * y);
        widen(box, 1, all[at + 1] + all[at + 4] * x + all[at + 3] * y);
        widen(box, 2, all[at + 2] + unit[corner & 1 ? 5 : 2] * all[at + 7]);
      }
    }
  }
  return box[0] <= box[3] ? box : [0, 0, 0, 0, 0, 0];
}
