import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  Vector3,
  type Points,
  type ShaderMaterial,
} from 'three';
import type { CrowdMotion } from '../motion.ts';
import type { Tints } from '../tints.ts';
import { createPoints } from './dots.ts';
import type { Uniforms } from './materials.ts';

const attributeOf = (values: Float32Array | Uint32Array, size: number): BufferAttribute =>
  new BufferAttribute(values, size).setUsage(DynamicDrawUsage);

/** The farthest people, a point each. The GPU holds the whole crowd and moves it, so a frame only names them. */
export class Swarm {
  /** Who is drawn. There is room for everybody. */
  people = new Uint32Array(0);
  count = 0;
  /** From the snapshot's origin to the scene's, and how far people are on their way. */
  readonly glide = new Vector3();
  readonly mesh: Points<BufferGeometry, ShaderMaterial>;
  /** 256 times the look, plus the tint. */
  private styles = new Float32Array(0);
  private loaded = '';

  constructor(uniforms: Uniforms) {
    this.mesh = createPoints({ ...uniforms, glide: { value: this.glide } }, { GLIDING: true });
    this.mesh.name = 'swarm';
  }

  load({ from, to, looks, revision }: CrowdMotion, tints: Tints): void {
    const stamp = `${revision} ${tints.revision}`;
    if (stamp === this.loaded) return;
    this.loaded = stamp;
    const { mesh } = this;
    if (mesh.geometry.attributes.start?.array !== from.places) {
      [this.people, this.styles] = [new Uint32Array(looks.length), new Float32Array(looks.length)];
      mesh.geometry.dispose();
      mesh.geometry = new BufferGeometry()
        .setIndex(attributeOf(this.people, 1))
        .setAttribute('start', attributeOf(from.places, 2))
        .setAttribute('end', attributeOf(to.places, 2))
        .setAttribute('style', attributeOf(this.styles, 1));
    }
    writeStyles(this.styles, looks, tints.tints);
    for (const attribute of Object.values(mesh.geometry.attributes)) attribute.needsUpdate = true;
  }

  flush(): void {
    const { mesh, count } = this;
    const { index } = mesh.geometry;
    mesh.visible = count > 0;
    if (!index) return;
    index.clearUpdateRanges();
    index.addUpdateRange(0, count);
    index.needsUpdate = true;
    mesh.geometry.setDrawRange(0, count);
  }

  dispose(): void {
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }
}

function writeStyles(styles: Float32Array, looks: Uint16Array, tints: Uint8Array): void {
  for (let person = 0; person < styles.length; person++)
    styles[person] = (looks[person] << 8) | tints[person];
}
