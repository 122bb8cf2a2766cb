// Collects a building's triangles, terminals and derivation tree.
import type { Point, Polygon } from '../../../geometry/shapes.ts';
import type { TerminalDefinition } from '../../grammar/rule-set.ts';
import { triangulate } from '../../massing/triangulate.ts';
import type { RoofFace } from '../../roofs/types.ts';
import {
  type BuildingModel,
  type DerivationNode,
  type Instances,
  type Material,
  type Surface,
} from '../model.ts';
import { boundsAround } from './bounds.ts';
import type { Finish, Palette } from './palette.ts';
import { Sheet } from './sheet.ts';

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
        .filter(([, sheet]) => sheet.triangleCount > 0)
        .map(([material, sheet]): Surface => ({ role, material, ...sheet.mesh() })),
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
