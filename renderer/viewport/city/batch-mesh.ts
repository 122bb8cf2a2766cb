import { BufferAttribute, BufferGeometry, DynamicDrawUsage, Mesh, Sphere, type Material } from 'three';
import type { Batch, Piece } from './derive/messages.ts';
import type { CityMaterials } from './material.ts';

/** Before the ground, which is then shaded only where it shows. */
const DRAWING_ORDER = -30;

/** Some of a batch's pieces, in one draw call. Their triangles are listed again only when the choice changes. */
class Selection {
  readonly mesh: Mesh;
  private readonly batch: Batch;
  private readonly endOf: 'end' | 'solidEnd';
  private readonly chosen: Uint8Array;
  private readonly listed: Uint8Array;

  constructor(
    batch: Batch,
    attributes: BufferGeometry['attributes'],
    material: Material,
    endOf: Selection['endOf'],
  ) {
    const geometry = Object.assign(new BufferGeometry(), { attributes, boundingSphere: new Sphere() });
    this.mesh = new Mesh(geometry, material);
    Object.assign(this.mesh, { frustumCulled: false, matrixAutoUpdate: false, visible: false });
    this.mesh.renderOrder = DRAWING_ORDER;
    this.batch = batch;
    this.endOf = endOf;
    this.chosen = new Uint8Array(batch.pieces.length);
    this.listed = new Uint8Array(batch.pieces.length);
  }

  choose(piece: number): void {
    this.chosen[piece] = 1;
  }

  /** Draws what was chosen since the last call. */
  commit(): void {
    const { chosen, listed, mesh, batch } = this;
    mesh.visible = chosen.includes(1);
    if (mesh.visible && chosen.some((flag, i) => flag !== listed[i])) {
      const { geometry } = mesh;
      const index = geometry.index ?? new BufferAttribute(new Uint32Array(batch.triangles.length), 1);
      let count = 0;
      for (const [i, piece] of batch.pieces.entries()) {
        if (!chosen[i]) continue;
        index.array.set(batch.triangles.subarray(piece.start, piece[this.endOf]), count);
        count += piece[this.endOf] - piece.start;
      }
      index.setUsage(DynamicDrawUsage).clearUpdateRanges();
      index.addUpdateRange(0, count);
      index.needsUpdate = true;
      geometry.setIndex(index).setDrawRange(0, count);
      listed.set(chosen);
    }
    chosen.fill(0);
  }
}

/** A batch on the GPU: what the camera sees of it, and what the sun does. */
export class BatchMesh {
  readonly batch: Batch;
  readonly seen: Selection;
  /** Masses that are giving way to their facades. */
  readonly fading: Selection;
  readonly lit: Selection;
  /** Each piece's number among the fades. */
  readonly fades: number[];
  private readonly places: Map<string, number>;

  constructor(batch: Batch, materials: CityMaterials, level: 'masses' | 'facades') {
    const { position, normal, uv, paint, finish } = batch.vertices;
    const fade = new Float32Array(position.length / 3);
    this.fades = batch.pieces.map((piece) => materials.fades.numberOf(piece));
    batch.pieces.forEach(({ vertices }, i) => fade.fill(this.fades[i], ...vertices));
    const attributes = {
      position: new BufferAttribute(position, 3),
      facing: new BufferAttribute(normal, 4, true),
      uv: new BufferAttribute(uv, 2),
      paint: new BufferAttribute(paint, 4, true),
      finish: new BufferAttribute(finish, 4, true),
      fade: new BufferAttribute(fade, 1),
    };
    this.batch = batch;
    this.seen = new Selection(batch, attributes, materials[level], 'end');
    this.fading = new Selection(batch, attributes, materials.fadingMasses, 'end');
    this.lit = new Selection(batch, attributes, materials[level], 'solidEnd');
    this.places = new Map(batch.pieces.map(({ kind, id }, i) => [`${kind} ${id}`, i]));
  }

  /** The place here of another batch's piece, unless it is older than that. */
  placeOf({ kind, id, serial }: Piece): number | undefined {
    const place = this.places.get(`${kind} ${id}`);
    return place !== undefined && this.batch.pieces[place].serial >= serial ? place : undefined;
  }

  dispose(): void {
    for (const { mesh } of [this.seen, this.fading, this.lit]) mesh.removeFromParent().geometry.dispose();
  }
}
