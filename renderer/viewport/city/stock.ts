import { Box3, Group, Vector3, type Ray } from 'three';
import { USUAL_RECESS, type Occluder } from '../../../shared/visibility/occluders.ts';
import type { Casters } from '../frame/part.ts';
import { BatchMesh } from './batch-mesh.ts';
import type { Layout, Piece } from './derive/messages.ts';
import { plotOf, type Plot } from './levels.ts';
import type { CityMaterials } from './material.ts';
import type { Delivery } from './supply.ts';

/** Triangles of facades that are kept, for the camera may come back. */
const KEPT_TRIANGLES = 2_000_000;

/** The batches that are on the GPU. */
export class Stock {
  readonly seen = new Group();
  readonly lit = new Group();
  plots: Plot[] = [];
  /** Null while the sectors are of different ages. */
  occluders: readonly Occluder[] | null = null;
  private readonly materials: CityMaterials;
  private readonly forget: (name: string) => void;
  /** The least recently wanted come first. */
  private readonly meshes = new Map<string, BatchMesh>();
  /** By the serial of their masses: buildings whose facades have turned out to have deep recesses. */
  private readonly recessed = new Map<number, Occluder>();
  private occluding: { serials: string; occluders: Occluder[] } | null = null;

  /** `forget` is told of each batch that is thrown away. */
  constructor(materials: CityMaterials, forget: (name: string) => void) {
    this.materials = materials;
    this.forget = forget;
  }

  /** Returns the coarsest level at which anything changed. */
  take({ layout, batches, textures, whole }: Delivery, wanted: readonly string[]): Casters | null {
    const { meshes, materials } = this;
    materials.add(textures);
    for (const batch of batches) {
      meshes.get(batch.name)?.dispose();
      const mesh = new BatchMesh(batch, materials, layout.sectors.has(batch.name) ? 'masses' : 'facades');
      meshes.set(batch.name, mesh);
      this.seen.add(mesh.seen.mesh, mesh.fading.mesh);
      this.lit.add(mesh.lit.mesh);
    }
    const gone = [...meshes.keys()].filter((name) => !layout.sectors.has(name) && !layout.chunks.has(name));
    for (const name of gone) this.drop(name);
    this.trim(layout, wanted);

    const sectors = [...layout.sectors.keys()].flatMap((name) => meshes.get(name) ?? []);
    this.plots = sectors.flatMap((mesh) =>
      mesh.batch.pieces.flatMap((piece, place) =>
        piece.end > piece.start ? plotOf({ mesh, place, piece }, meshes.get(piece.chunk ?? '')) : [],
      ),
    );
    this.occluders = whole ? this.occludersNow() : null;
    if (gone.length > 0 || batches.some(({ name }) => layout.sectors.has(name))) return 'masses';
    return batches.length > 0 ? 'facades' : null;
  }

  /** Draws the pieces that have been chosen. */
  commit(by: 'seen' | 'fading' | 'lit'): void {
    for (const mesh of this.meshes.values()) mesh[by].commit();
  }

  /** The first piece along a ray. */
  pick(ray: Ray): { piece: Piece; metres: number } | null {
    const [box, a, b, c, hit] = [new Box3(), new Vector3(), new Vector3(), new Vector3(), new Vector3()];
    let nearest: { piece: Piece; metres: number } | null = null;
    for (const { mass, full, reach } of this.plots) {
      box.min.fromArray(reach);
      box.max.fromArray(reach, 3);
      if (!ray.intersectsBox(box)) continue;
      const { mesh, piece } = full ?? mass;
      const { triangles, vertices } = mesh.batch;
      for (let i = piece.start; i < piece.end; i += 3) {
        [a, b, c].forEach((corner, n) => corner.fromArray(vertices.position, 3 * triangles[i + n]));
        const metres = ray.intersectTriangle(a, b, c, true, hit)?.distanceTo(ray.origin) ?? Infinity;
        if (metres < (nearest?.metres ?? Infinity)) nearest = { piece, metres };
      }
    }
    return nearest;
  }

  clear(): void {
    for (const name of this.meshes.keys()) this.drop(name);
    [this.plots, this.occluders, this.occluding] = [[], null, null];
  }

  private drop(name: string): void {
    this.meshes.get(name)?.dispose();
    this.meshes.delete(name);
    this.forget(name);
  }

  private trim(layout: Layout, wanted: readonly string[]): void {
    const { meshes } = this;
    for (const [name, mesh] of [...meshes].filter(([each]) => wanted.includes(each))) {
      meshes.delete(name);
      meshes.set(name, mesh);
    }
    let triangles = 0;
    for (const [name, { batch }] of [...meshes].filter(([each]) => layout.chunks.has(each)).reverse()) {
      triangles += batch.triangles.length / 3;
      if (triangles > KEPT_TRIANGLES && !wanted.includes(name)) this.drop(name);
    }
  }

  /** The same array for as long as the buildings are the same, since visibility is slow to work out. */
  private occludersNow(): Occluder[] {
    const pieces = this.plots.map(({ mass }) => mass.piece).filter(({ occluder }) => occluder !== null);
    for (const { mass, full } of this.plots) {
      const occluder = full?.piece.occluder;
      if (occluder && occluder.recess > USUAL_RECESS) this.recessed.set(mass.piece.serial, occluder);
    }
    const serials = pieces.map(({ serial }) => (this.recessed.has(serial) ? `${serial}r` : serial)).join();
    if (this.occluding?.serials !== serials) {
      this.occluding = {
        serials,
        occluders: pieces.flatMap(({ serial, occluder }) => this.recessed.get(serial) ?? occluder ?? []),
      };
    }
    return this.occluding.occluders;
  }
}
