import { DoubleSide, Frustum, Matrix4, MeshBasicMaterial, Scene, Vector3, type WebGLRenderer } from 'three';
import type { Frame, Part } from '../frame/part.ts';
import { ShadowHeights } from './shadow-heights.ts';
import { DETAILED_SHADOWS, ShadowMap, type Patch } from './shadow-map.ts';
import type { LightUniforms } from './uniforms.ts';

const PIXELS = 2048;

/** Metres: the smallest reach of the near map. */
const LEAST_REACH = 64;

/** The ground before the camera. It moves in coarse steps, because each one draws the shadows again. */
function patchBefore({ camera, content: { stage } }: Frame): Patch {
  const eye = new Vector3().setFromMatrixPosition(camera.matrixWorld);
  const ahead = camera.getWorldDirection(new Vector3());
  const away = Math.min(eye.z / Math.max(-ahead.z, 0.01), 3 * eye.z + 35);
  const span = 0.8 * away;
  const reach = LEAST_REACH * 2 ** Math.max(0, Math.ceil(Math.log2(span / LEAST_REACH)));
  if (reach >= stage.radius) return { x: 0, y: 0, reach: stage.radius };
  const { x, y } = eye.addScaledVector(ahead, away);
  const snap = (metres: number): number => (Math.round((4 * metres) / reach) * reach) / 4;
  return { x: snap(x), y: snap(y), reach };
}

/** The city's shadows: sharp near the camera, and coarse over the rest of a site of any size. */
export class Shadows {
  private readonly near = new ShadowMap(PIXELS);
  private readonly far = new ShadowMap(PIXELS);
  private readonly heights = new ShadowHeights(this.near);
  private readonly casters = new Scene();
  private readonly renderer: WebGLRenderer;
  private readonly light: LightUniforms;
  private readonly parts: readonly Part[];
  private patch: Patch = { x: 0, y: 0, reach: 1 };
  private drawn = { near: '', far: '', heights: '' };
  private blank = true;
  /** The near map was drawn from masses alone. */
  private drafted = false;

  constructor(renderer: WebGLRenderer, light: LightUniforms, parts: readonly Part[]) {
    this.renderer = renderer;
    this.light = light;
    this.parts = parts;
    this.casters.overrideMaterial = new MeshBasicMaterial({
      colorWrite: false,
      side: DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1.5,
      polygonOffsetUnits: 4,
    });
    for (const { casters } of parts) if (casters) this.casters.add(casters);
    light.nearShadows.value = this.near.texture;
    light.nearShadowMatrix.value = this.near.matrix;
    light.shadowHeights.value = this.heights.texture;
  }

  /** Call it when anything that casts a shadow has changed. */
  forget(): void {
    this.drawn = { near: '', far: '', heights: '' };
  }

  restore(): void {
    this.blank = true;
    this.forget();
  }

  /** Draws the maps that are out of date. A `hasty` frame does not move them. */
  update(frame: Frame): void {
    const { light, drawn } = this;
    const { hasty } = frame;
    const { stage, view, settings } = frame.content;
    const { buildingShadows, shadowsOnPeople } = settings.techniques;
    const wanted = buildingShadows && view === '3d';
    light.shadowStrength.value = wanted ? 1 : 0;
    // A map that was never drawn into cannot be bound, even by a shader that does not read it.
    if (frame.drawsCity && (wanted || this.blank)) {
      const sun = light.toSun.value.toArray().join();
      if (!hasty || drawn.near === '') this.patch = patchBefore(frame);
      const { x, y, reach } = this.patch;
      const far = reach < stage.radius && wanted ? this.far : this.near;
      if (far === this.far && sun !== drawn.far) {
        this.drawMap(far, { x: 0, y: 0, reach: stage.radius }, stage.height, true);
        drawn.far = sun;
      }
      const near = `${sun} ${x} ${y} ${reach}`;
      if (near !== drawn.near || (this.drafted && !hasty && reach <= DETAILED_SHADOWS)) {
        this.drawMap(this.near, this.patch, stage.height, hasty);
        [drawn.near, drawn.heights, this.drafted] = [near, '', hasty];
      }
      light.farShadows.value = far.texture;
      light.farShadowMatrix.value = far.matrix;
      light.shadowTexels.value.set(2 * reach, 2 * far.camera.right, 1).divideScalar(PIXELS);
      this.blank = false;
    }
    const onPeople = wanted && shadowsOnPeople && frame.snapshot !== null;
    if (onPeople && drawn.heights !== drawn.near) {
      this.heights.draw(this.renderer, this.patch);
      drawn.heights = drawn.near;
    }
    const { x, y, reach } = this.patch;
    light.shadowHeightsPlace.value.set(x - reach, y - reach, 0.5 / reach, onPeople ? 1 : 0);
  }

  dispose(): void {
    for (const owned of [this.near, this.far, this.heights, this.casters.overrideMaterial]) owned?.dispose();
  }

  private drawMap(map: ShadowMap, patch: Patch, height: number, hasty: boolean): void {
    map.aim(patch, this.light.toSun.value, height);
    const { projectionMatrix, matrixWorldInverse } = map.camera;
    const lit = new Frustum().setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(projectionMatrix, matrixWorldInverse),
    );
    for (const part of this.parts) part.prepareCasters?.(lit, patch, hasty);
    map.draw(this.renderer, this.casters);
  }
}
