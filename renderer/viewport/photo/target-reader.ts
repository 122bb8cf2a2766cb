import { Camera, NoBlending, WebGLRenderTarget, type WebGLRenderer } from 'three';
import { disposeOf, fullScreen } from '../drawing/full-screen.ts';

const STEPS = 2 ** 24 - 1;

/** Reads a target's pixels, top row first. WebGL cannot read depth, so that is first drawn as a colour. */
export class TargetReader {
  private readonly packed = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly camera = new Camera();
  private readonly sheet = fullScreen({
    fragmentShader: /* glsl */ `
      uniform highp sampler2D depth;
      in vec2 at;
      void main() {
        uint steps = uint(textureLod(depth, at, 0.0).r * ${STEPS}.0);
        gl_FragColor = vec4(uvec4(steps >> 16, steps >> 8, steps, 255) & 255u) / 255.0;
      }`,
    uniforms: { depth: { value: null } },
    blending: NoBlending,
  });
  private readonly renderer: WebGLRenderer;

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
  }

  colour(target: WebGLRenderTarget): Uint8Array<ArrayBuffer> {
    const { width, height } = target;
    const row = 4 * width;
    const [upwards, downwards] = [new Uint8Array(row * height), new Uint8Array(row * height)];
    this.renderer.readRenderTargetPixels(target, 0, 0, width, height, upwards);
    for (let y = 0; y < height; y++)
      downwards.set(upwards.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
    return downwards;
  }

  depth(target: WebGLRenderTarget): Float32Array<ArrayBuffer> {
    const { renderer, packed, sheet } = this;
    packed.setSize(target.width, target.height);
    sheet.material.uniforms.depth.value = target.depthTexture;
    renderer.setRenderTarget(packed);
    renderer.render(sheet, this.camera);
    renderer.setRenderTarget(null);
    const bytes = this.colour(packed);
    return new Float32Array(bytes.length / 4).map(
      (_, i) => ((bytes[4 * i] << 16) | (bytes[4 * i + 1] << 8) | bytes[4 * i + 2]) / STEPS,
    );
  }

  dispose(): void {
    this.packed.dispose();
    disposeOf(this.sheet);
  }
}
