import { Camera, RedFormat, Vector3, WebGLRenderTarget, type Texture, type WebGLRenderer } from 'three';
import { disposeOf, fullScreen, type FullScreen } from '../drawing/full-screen.ts';
import type { Patch, ShadowMap } from './shadow-map.ts';
import { SHADOW_CEILING } from './uniforms.ts';

const PIXELS = 768;

// The top of the shadow lies between a dark height and a lit one, and halving finds it to 4 cm.
const FIND_TOP = /* glsl */ `
  uniform highp sampler2DShadow shadows;
  uniform mat4 matrix;
  uniform vec3 ground;
  in vec2 at;

  bool isLit(float share) {
    vec4 place = vec4(ground.xy + (2.0 * at - 1.0) * ground.z, 0.05 + share * ${SHADOW_CEILING}, 1.0);
    return textureLod(shadows, (matrix * place).xyz, 0.0) > 0.5;
  }

  void main() {
    float dark = 0.0;
    if (!isLit(1.0)) dark = 1.0;
    else if (!isLit(0.0)) {
      for (float rise = 0.5; rise > 0.01; rise *= 0.5) if (!isLit(dark + rise)) dark += rise;
    }
    gl_FragColor = vec4(dark);
  }
`;

/** Tecchia's shadow height map: for each point of the ground, how far up the city's shadow reaches. */
export class ShadowHeights {
  private readonly target = new WebGLRenderTarget(PIXELS, PIXELS, { format: RedFormat, depthBuffer: false });
  private readonly ground = new Vector3();
  private readonly camera = new Camera();
  private readonly sheet: FullScreen;

  constructor({ texture, matrix }: ShadowMap) {
    this.sheet = fullScreen({
      fragmentShader: FIND_TOP,
      uniforms: { shadows: { value: texture }, matrix: { value: matrix }, ground: { value: this.ground } },
    });
  }

  get texture(): Texture {
    return this.target.texture;
  }

  draw(renderer: WebGLRenderer, { x, y, reach }: Patch): void {
    this.ground.set(x, y, reach);
    renderer.setRenderTarget(this.target);
    renderer.render(this.sheet, this.camera);
    renderer.setRenderTarget(null);
  }

  dispose(): void {
    this.target.dispose();
    disposeOf(this.sheet);
  }
}
