import {
  AlwaysDepth,
  DepthTexture,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  WebGLRenderTarget,
  type Camera,
  type IUniform,
  type Scene,
  type Texture,
  type Vector2,
  type WebGLRenderer,
} from 'three';

/** A draft has half the pixels each way and no smoothing. It stands in while a slow renderer's camera moves. */
export type Quality = 'fine' | 'draft';

const targetWith = (samples: number): WebGLRenderTarget =>
  new WebGLRenderTarget(1, 1, { samples, depthTexture: new DepthTexture(1, 1) });

/** A kept picture of everything that stands still, so that a frame of a drill costs only its people. */
export class Backdrop {
  quality: Quality = 'fine';
  /** Fills the screen with the picture and its depth. */
  readonly screen = new Mesh(
    new PlaneGeometry(2, 2),
    new ShaderMaterial({
      vertexShader: 'out vec2 at; void main() { at = uv; gl_Position = vec4(position.xy, 0.0, 1.0); }',
      fragmentShader: /* glsl */ `
        uniform sampler2D picture;
        uniform highp sampler2D depth;
        in vec2 at;
        void main() {
          gl_FragColor = vec4(textureLod(picture, at, 0.0).rgb, 1.0);
          gl_FragDepth = textureLod(depth, at, 0.0).r;
        }`,
      uniforms: { picture: { value: null }, depth: { value: null } },
      depthFunc: AlwaysDepth,
    }),
  );
  private readonly targets = { fine: targetWith(4), draft: targetWith(0) };

  constructor() {
    this.screen.frustumCulled = false;
    this.screen.renderOrder = -Infinity;
  }

  get colour(): IUniform<Texture | null> {
    return this.screen.material.uniforms.picture;
  }

  get depth(): IUniform<Texture | null> {
    return this.screen.material.uniforms.depth;
  }

  draw(renderer: WebGLRenderer, scene: Scene, camera: Camera, size: Vector2, quality: Quality): void {
    const target = this.targets[quality];
    const scale = quality === 'fine' ? 1 : 0.5;
    target.setSize(Math.ceil(size.x * scale), Math.ceil(size.y * scale));
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    this.screen.material.uniforms.picture.value = target.texture;
    this.screen.material.uniforms.depth.value = target.depthTexture;
    this.quality = quality;
  }

  dispose(): void {
    for (const target of Object.values(this.targets)) target.dispose();
    this.screen.geometry.dispose();
    this.screen.material.dispose();
  }
}
