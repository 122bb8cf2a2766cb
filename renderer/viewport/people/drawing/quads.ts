import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  FloatType,
  Mesh,
  RGBAFormat,
  type ShaderMaterial,
} from 'three';
import { Records } from './records.ts';

const PER_ROW = 1024;

const CORNERS = [0, 1, 2, 2, 1, 3];

/** Finds a vertex's record. */
export const QUAD = /* glsl */ `
  uniform highp sampler2D records;

  vec4 recordPart(int part) {
    int record = gl_VertexID >> 2;
    return texelFetch(records, ivec2(2 * (record % ${PER_ROW}) + part, record / ${PER_ROW}), 0);
  }

  vec2 quadCorner() {
    return vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  }
`;

/** A quad for each record, all in one geometry, because instancing is very slow without a GPU. */
export class QuadBatch {
  /** x, y and heading; look, the frame's row plus 1024 times its mirror's, tint, and the share that shows. */
  readonly records = new Records(8, PER_ROW);
  readonly mesh: Mesh<BufferGeometry, ShaderMaterial>;
  private texture: DataTexture | null = null;

  constructor(material: ShaderMaterial, name: string, renderOrder: number) {
    material.uniforms.records = { value: null };
    this.mesh = Object.assign(new Mesh(new BufferGeometry(), material), {
      name,
      renderOrder,
      frustumCulled: false,
    });
  }

  flush(): void {
    const { mesh } = this;
    const { numbers, count } = this.records;
    mesh.visible = count > 0;
    if (count === 0) return;
    if (this.texture?.image.data !== numbers) {
      const room = numbers.length / 8;
      const indices = new Uint32Array(6 * room).map((_, i) => 4 * Math.floor(i / 6) + CORNERS[i % 6]);
      mesh.geometry.dispose();
      mesh.geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
      this.texture?.dispose();
      this.texture = new DataTexture(numbers, 2 * PER_ROW, room / PER_ROW, RGBAFormat, FloatType);
      mesh.material.uniforms.records.value = this.texture;
    }
    this.texture.clearUpdateRanges();
    for (let first = 0; first < count; first += PER_ROW) {
      this.texture.addUpdateRange(8 * first, 8 * Math.min(PER_ROW, count - first));
    }
    this.texture.needsUpdate = true;
    mesh.geometry.setDrawRange(0, 6 * count);
  }

  dispose(): void {
    for (const owned of [this.texture, this.mesh.geometry, this.mesh.material]) owned?.dispose();
  }
}
