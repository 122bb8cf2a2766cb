import {
  Color,
  DoubleSide,
  Frustum,
  Matrix4,
  MeshBasicMaterial,
  Scene,
  Vector3,
  type Camera,
  type WebGLRenderer,
} from 'three';
import { tally, type Load } from '../frame/counts.ts';
import type { Casters, Frame, Part } from '../frame/part.ts';
import { ShadowHeights } from './shadow-heights.ts';
import { DETAILED_SHADOWS, ShadowMap, type Patch } from './shadow-map.ts';
import { Skyline } from './skyline.ts';
import type { LightUniforms } from './uniforms.ts';

const PIXELS = 2048;

/** Metres: the smallest reach of the near map. */
const LEAST_REACH = 64;

/** The ground before the camera. It moves in coarse steps, because each one draws the shadows again. */
function patchBefore({ camera, content: { stage } }: Frame): Patch {
  const eye = new Vector3().setFromMatrixPosition(camera.matrixWorld);
  const ahead = camera.getWorldDirection(new Vector3());
  const height = Math.max(eye.z, 0);
  const away = Math.min(height / Math.max(-ahead.z, 0.01), 3 * height + 35);
  const reach = LEAST_REACH * 2 ** Math.max(0, Math.ceil(Math.log2((0.8 * away) / LEAST_REACH)));
  if (reach >= stage.radius) return { x: 0, y: 0, reach: stage.radius };
  const { x, y } = eye.addScaledVector(ahead, away);
  const snap = (metres: number): number => (Math.round((4 * metres) / reach) * reach) / 4;
  return { x: snap(x), y: snap(y), reach };
}

type MapName = 'skyline' | 'far' | 'near' | 'heights';

/** The city's shadows: sharp near the camera, and coarse over the rest of a site of any size. */
export class Shadows {
  /** What the maps in use took, whenever they were drawn. The skyline changes only with the city, and is left out. */
  loads: Load[] = [];
  private readonly near = new ShadowMap(PIXELS);
  private readonly far = new ShadowMap(PIXELS);
  private readonly heights = new ShadowHeights(this.near);
  private readonly skyline = new Skyline();
  private readonly casters = new Scene();
  private readonly renderer: WebGLRenderer;
  private readonly light: LightUniforms;
  private readonly parts: readonly Part[];
  private readonly drawn = new Map<MapName, Load & { key: string }>();
  private patch: Patch = { x: 0, y: 0, reach: 1 };
  /** Whether the near map has facades, or masses alone. */
  private detailed = false;

  constructor(renderer: WebGLRenderer, light: LightUniforms, parts: readonly Part[]) {
    this.renderer = renderer;
    this.light = light;
    this.parts = parts;
    this.casters.background = new Color(0);
    this.casters.overrideMaterial = new MeshBasicMaterial({
      colorWrite: false,
      side: DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1.5,
      polygonOffsetUnits: 4,
    });
    for (const { casters } of parts) if (casters) this.casters.add(casters);
    light.nearShadowMatrix.value = this.near.matrix;
    light.shadowHeights.value = this.heights.texture;
    light.skyline.value = this.skyline.texture;
    this.restore();
  }

  /** Call it when anything that casts a shadow has changed. */
  forget(what: Casters): void {
    if (what === 'masses') this.drawn.clear();
    for (const name of ['near', 'heights'] as const) this.drawn.delete(name);
  }

  /** A map must exist before a shader is run, even one that does not read it. */
  restore(): void {
    this.near.prepare(this.renderer);
    this.light.nearShadows.value = this.light.farShadows.value = this.near.texture;
    this.forget('masses');
  }

  /** Draws the maps that are out of date. */
  update(frame: Frame): void {
    const { light } = this;
    const { view, settings } = frame.content;
    const hasCasters = this.casters.children.some(({ children }) => children.length > 0);
    const wanted = settings.techniques.buildingShadows && view === '3d' && hasCasters;
    light.shadowStrength.value = wanted ? 1 : 0;
    if (!wanted) [this.loads, light.skylineScale.value] = [[], 0];
    else if (frame.drawsCity) this.drawMaps(frame);

    const near = this.drawn.get('near');
    const onPeople = wanted && settings.techniques.shadowsOnPeople && frame.snapshot !== null;
    if (onPeople && near)
      this.refresh('heights', near.key, () => this.heights.draw(this.renderer, this.patch));
    const { x, y, reach } = this.patch;
    light.shadowHeightsPlace.value.set(x - reach, y - reach, 0.5 / reach, onPeople ? 1 : 0);
  }

  dispose(): void {
    const { near, far, heights, skyline, casters } = this;
    for (const owned of [near, far, heights, skyline, casters.overrideMaterial]) owned?.dispose();
  }

  private drawMaps(frame: Frame): void {
    const { renderer, light, casters, skyline } = this;
    const { stage } = frame.content;
    const whole = { x: 0, y: 0, reach: stage.radius };
    const drawMap = (name: MapName, map: ShadowMap, patch: Patch, hasty: boolean): Load =>
      this.refresh(name, JSON.stringify([light.toSun.value, patch, stage.height, hasty]), () => {
        map.aim(patch, light.toSun.value, stage.height);
        this.chooseCasters(map.camera, patch, hasty);
        map.draw(renderer, casters);
      });

    this.refresh('skyline', JSON.stringify(stage), () => {
      skyline.aim(stage);
      this.chooseCasters(skyline.camera, whole, true);
      skyline.draw(renderer, casters);
    });
    // A draft keeps the map that there is, wherever it lies.
    if (!frame.hasty || !this.drawn.has('near')) {
      this.patch = patchBefore(frame);
      this.detailed = !frame.hasty && this.patch.reach <= DETAILED_SHADOWS;
    }
    const far = this.patch.reach < stage.radius ? this.far : this.near;
    this.loads = [
      ...(far === this.far ? [drawMap('far', far, whole, true)] : []),
      drawMap('near', this.near, this.patch, !this.detailed),
    ];
    light.farShadows.value = far.texture;
    light.farShadowMatrix.value = far.matrix;
    light.shadowTexels.value.set(2 * this.patch.reach, 2 * stage.radius, 1).divideScalar(PIXELS);
    light.skylineScale.value = 0.5 / stage.radius;
  }

  private refresh(name: MapName, key: string, draw: () => void): Load {
    const known = this.drawn.get(name);
    const load = known?.key === key ? known : { key, ...tally(this.renderer, draw) };
    this.drawn.set(name, load);
    return load;
  }

  private chooseCasters(
    { projectionMatrix, matrixWorldInverse }: Camera,
    patch: Patch,
    hasty: boolean,
  ): void {
    const lit = new Frustum().setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(projectionMatrix, matrixWorldInverse),
    );
    for (const part of this.parts) part.prepareCasters?.(lit, patch, hasty);
  }
}
