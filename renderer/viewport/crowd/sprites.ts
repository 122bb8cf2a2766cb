import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DynamicDrawUsage,
  Points,
  ShaderMaterial,
  Vector2,
  type Texture,
} from 'three';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Palette } from '../palette.ts';
import { CrowdMotion } from './motion.ts';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.ts';
import { speedColours } from './speed-scale.ts';

/** CSS pixels across, however far away somebody is. */
const SMALLEST_DOT = 2.6;

/** The whole crowd in one draw call. Points, because instancing is very slow without a GPU. */
export class CrowdSprites {
  readonly motion = new CrowdMotion();
  readonly points = new Points(
    new BufferGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      transparent: true,
      uniforms: {
        pictureSize: { value: new Vector2() },
        smallestDot: { value: SMALLEST_DOT },
        speedColours: { value: [] },
        cityDepth: { value: null },
      },
    }),
  );

  constructor() {
    this.points.frustumCulled = false;
  }

  setPalette(palette: Palette): void {
    this.points.material.uniforms.speedColours.value = speedColours(palette).map((css) => new Color(css));
  }

  setPicture(size: Vector2, pixelRatio: number, cityDepth: Texture | null): void {
    const { uniforms } = this.points.material;
    uniforms.pictureSize.value = size;
    uniforms.smallestDot.value = SMALLEST_DOT * pixelRatio;
    uniforms.cityDepth.value = cityDepth;
  }

  /** Returns how many people are on the ground. */
  update(now: number, sceneOrigin: Point): number {
    const { motion, points } = this;
    if (points.geometry.attributes.position?.array !== motion.people) {
      points.geometry.dispose();
      points.geometry = new BufferGeometry();
      points.geometry.setAttribute(
        'position',
        new BufferAttribute(motion.people, 3).setUsage(DynamicDrawUsage),
      );
    }
    const count = motion.sample(now);
    points.visible = count > 0;
    points.geometry.setDrawRange(0, count);
    points.geometry.attributes.position.needsUpdate = true;
    points.position.set(motion.origin[0] - sceneOrigin[0], motion.origin[1] - sceneOrigin[1], 0);
    return count;
  }

  dispose(): void {
    this.points.geometry.dispose();
    this.points.material.dispose();
  }
}
