// How high the city stands round each place, which is what hides the sky from a street.
import {
  LinearMipmapLinearFilter,
  OrthographicCamera,
  RedFormat,
  ShaderMaterial,
  WebGLRenderTarget,
  type Scene,
  type Texture,
  type WebGLRenderer,
} from 'three';
import type { Stage } from '../camera/lens.ts';
import { disposeOf, fullScreen } from '../drawing/full-screen.ts';
import { SKYLINE_CEILING } from './uniforms.ts';

const MOST_PIXELS = 768;

/** Metres. */
const FINEST = 1.25;

/** Metres to the near and the far ring of heights that are averaged. */
const RINGS = [2, 7];

const BLUR = /* glsl */ `
  uniform sampler2D heights;
  uniform float metre, pixels;
  in vec2 at;
  void main() {
    float sum = 0.0;
    for (int i = 0; i < 10; i++) {
      float away = metre * (i % 2 == 0 ? ${RINGS[0]}.0 : ${RINGS[1]}.0);
      float turn = 0.6283 * float(i);
      sum += textureLod(heights, at + away * vec2(cos(turn), sin(turn)), log2(away * pixels)).r;
    }
    gl_FragColor = vec4(0.1 * sum);
  }
`;

export class Skyline {
  readonly camera = new OrthographicCamera();
  private readonly heights = new WebGLRenderTarget(1, 1, {
    format: RedFormat,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
  });
  private readonly blurred = new WebGLRenderTarget(1, 1, { format: RedFormat, depthBuffer: false });
  private readonly blur = fullScreen({
    fragmentShader: BLUR,
    uniforms: { heights: { value: this.heights.texture }, metre: { value: 0 }, pixels: { value: 1 } },
  });
  private readonly byHeight = new ShaderMaterial({
    vertexShader: /* glsl */ `
      out float share;
      void main() {
        share = position.z / ${SKYLINE_CEILING}.0;
        gl_Position = projectionMatrix * (viewMatrix * vec4(position, 1.0));
      }`,
    fragmentShader: 'in float share; void main() { gl_FragColor = vec4(share); }',
  });

  get texture(): Texture {
    return this.blurred.texture;
  }

  aim({ radius, height }: Stage): void {
    const { camera } = this;
    Object.assign(camera, {
      left: -radius,
      right: radius,
      bottom: -radius,
      top: radius,
      near: 0,
      far: height + 1,
    });
    camera.position.z = height;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    const pixels = Math.min(MOST_PIXELS, Math.ceil((2 * radius) / FINEST));
    for (const target of [this.heights, this.blurred]) target.setSize(pixels, pixels);
    this.blur.material.uniforms.metre.value = 0.5 / radius;
    this.blur.material.uniforms.pixels.value = pixels;
  }

  draw(renderer: WebGLRenderer, casters: Scene): void {
    const { overrideMaterial } = casters;
    casters.overrideMaterial = this.byHeight;
    renderer.setRenderTarget(this.heights);
    renderer.render(casters, this.camera);
    casters.overrideMaterial = overrideMaterial;
    renderer.setRenderTarget(this.blurred);
    renderer.render(this.blur, this.camera);
    renderer.setRenderTarget(null);
  }

  dispose(): void {
    for (const owned of [this.heights, this.blurred, this.byHeight]) owned.dispose();
    disposeOf(this.blur);
  }
}
