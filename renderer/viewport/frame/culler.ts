import { Frustum, Matrix4, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import type { Occlusion } from '../../../shared/visibility/occlusion.ts';
import type { Lens } from '../camera/lens.ts';
import type { Techniques } from './settings.ts';

/** Least x, y and z, then greatest. */
export type Box = readonly [number, number, number, number, number, number];

/** Metres beyond which the haze has swallowed everything, for an eye on the ground. */
const VISIBILITY = 4000;

/** Metres added to that for each metre that the eye rises. */
const VISIBILITY_PER_HEIGHT = 12;

export const visibilityFrom = (height: number): number =>
  VISIBILITY + VISIBILITY_PER_HEIGHT * Math.max(0, height);

/** Decides what need not be drawn. Its tests allocate nothing, and heed the switches. */
export class Culler {
  /** A copy of the camera that was aimed last. */
  camera: Lens = new PerspectiveCamera();
  readonly eye = new Vector3();
  /** From scene coordinates to clip space. */
  readonly matrix = new Matrix4();
  /** Four numbers for each of six planes: a point is inside where ax + by + cz + d ≥ 0. */
  readonly planes = new Float64Array(24);
  /** False in plan, where sizes do not depend on distance and nothing hides anything. */
  perspective = true;
  /** Device pixels that a metre covers: at a distance of one metre, or anywhere in plan. */
  focalLength = 1;
  /** Metres from the eye. Infinite while distance culling is off. */
  reach = Infinity;
  /** Null at the start of each frame. The part that knows better sets it before the others ask. */
  occlusion: Occlusion | null = null;
  private readonly frustum = new Frustum();
  private readonly flat = new OrthographicCamera();
  private readonly deep = new PerspectiveCamera();
  private clips = true;

  aim(lens: Lens, pictureHeight: number): void {
    if (lens instanceof OrthographicCamera) this.camera = this.flat.copy(lens);
    else this.camera = this.deep.copy(lens);
    this.eye.setFromMatrixPosition(lens.matrixWorld);
    this.matrix.multiplyMatrices(lens.projectionMatrix, lens.matrixWorldInverse);
    this.perspective = !(lens instanceof OrthographicCamera);
    this.focalLength = (lens.projectionMatrix.elements[5] * pictureHeight) / 2;
    this.frustum.setFromProjectionMatrix(this.matrix);
    for (const [i, { normal, constant }] of this.frustum.planes.entries()) {
      this.planes.set([normal.x, normal.y, normal.z, constant], 4 * i);
    }
  }

  begin({ frustum, distance }: Techniques): void {
    this.clips = frustum;
    this.reach = distance && this.perspective ? visibilityFrom(this.eye.z) : Infinity;
    this.occlusion = null;
  }

  /** Device pixels that a metre covers at that distance from the eye. */
  pixelsPerMetre(metres: number): number {
    return this.perspective ? this.focalLength / Math.max(metres, 0.1) : this.focalLength;
  }

  /** Whether any of a ball is in the frustum and within reach. */
  seesBall(x: number, y: number, z: number, radius: number): boolean {
    const { planes, eye } = this;
    for (let i = 0; this.clips && i < 24; i += 4) {
      if (planes[i] * x + planes[i + 1] * y + planes[i + 2] * z + planes[i + 3] < -radius) return false;
    }
    return (x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2 <= (this.reach + radius) ** 2;
  }

  /** Whether any of a box may be in the frustum and within reach. */
  seesBox(box: Box): boolean {
    const { planes } = this;
    for (let i = 0; this.clips && i < 24; i += 4) {
      const farthest =
        planes[i] * box[planes[i] > 0 ? 3 : 0] +
        planes[i + 1] * box[planes[i + 1] > 0 ? 4 : 1] +
        planes[i + 2] * box[planes[i + 2] > 0 ? 5 : 2];
      if (farthest + planes[i + 3] < 0) return false;
    }
    return this.metresTo(box) <= this.reach;
  }

  hidesBox(box: Box): boolean {
    return this.occlusion?.hidesBox(box[0], box[1], box[3], box[4], box[5]) ?? false;
  }

  /** From the eye to the nearest point of a box. */
  metresTo(box: Box): number {
    const { x, y, z } = this.eye;
    const east = Math.max(box[0] - x, 0, x - box[3]);
    const north = Math.max(box[1] - y, 0, y - box[4]);
    const up = Math.max(box[2] - z, 0, z - box[5]);
    return Math.sqrt(east * east + north * north + up * up);
  }
}
