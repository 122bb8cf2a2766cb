import {
  DepthTexture,
  LessEqualCompare,
  LinearFilter,
  Matrix4,
  OrthographicCamera,
  RedFormat,
  Vector3,
  WebGLRenderTarget,
  type Scene,
  type WebGLRenderer,
} from 'three';

/** A square of ground, in scene coordinates. */
export interface Patch {
  x: number;
  y: number;
  /** Half its side. */
  reach: number;
}

/** Metres. A shadow map with a greater reach is too coarse to show a cornice's shadow. */
export const DETAILED_SHADOWS = 128;

const CLIP_TO_TEXTURE = new Matrix4().makeTranslation(0.5, 0.5, 0.5).scale(new Vector3(0.5, 0.5, 0.5));

/** What the sun sees of a patch of the city. */
export class ShadowMap {
  /** From scene coordinates to the map's. */
  readonly matrix = new Matrix4();
  readonly camera = new OrthographicCamera();
  readonly texture = new DepthTexture(1, 1);
  private readonly target: WebGLRenderTarget;

  constructor(pixels: number) {
    this.texture.compareFunction = LessEqualCompare;
    this.texture.minFilter = this.texture.magFilter = LinearFilter;
    this.target = new WebGLRenderTarget(pixels, pixels, { format: RedFormat, depthTexture: this.texture });
    this.camera.up.set(0, 0, 1);
  }

  /** `height` is that of the tallest thing. */
  aim({ x, y, reach }: Patch, toSun: Vector3, height: number): void {
    const { camera } = this;
    const standOff = 1.5 * reach + (height + 10) / toSun.z;
    const level = Math.sqrt(1 - toSun.z ** 2);
    camera.position.set(x, y, 0).addScaledVector(toSun, standOff);
    camera.lookAt(x, y, 0);
    Object.assign(camera, {
      left: -reach,
      right: reach,
      bottom: -reach * toSun.z,
      top: reach * toSun.z + Math.min(height, reach) * level,
      near: 0,
      far: standOff + 1.5 * reach + height,
    });
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.matrix.copy(CLIP_TO_TEXTURE).multiply(camera.projectionMatrix).multiply(camera.matrixWorldInverse);
  }

  prepare(renderer: WebGLRenderer): void {
    renderer.initRenderTarget(this.target);
  }

  draw(renderer: WebGLRenderer, casters: Scene): void {
    renderer.setRenderTarget(this.target);
    renderer.render(casters, this.camera);
    renderer.setRenderTarget(null);
  }

  dispose(): void {
    this.target.dispose();
  }
}
