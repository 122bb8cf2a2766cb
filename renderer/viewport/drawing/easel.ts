import { WebGLRenderTarget, type Camera, type Vector2, type WebGLRenderer } from 'three';
import { disposeOf, fullScreen } from './full-screen.ts';

/**
 * Holds a slow frame until it is finished. Without a GPU the browser reads the canvas back on the page's own thread,
 * so a frame that is drawn straight on to it freezes the page for as long as it takes.
 */
export class Easel {
  private readonly target = new WebGLRenderTarget(1, 1);
  private readonly sheet = fullScreen({
    fragmentShader: /* glsl */ `
      uniform sampler2D picture;
      in vec2 at;
      void main() { gl_FragColor = vec4(textureLod(picture, at, 0.0).rgb, 1.0); }`,
    uniforms: { picture: { value: this.target.texture } },
    depthTest: false,
  });
  private readonly renderer: WebGLRenderer;
  private readonly wake: () => void;
  private showing: { refused: boolean } | null = null;
  private closed = false;

  /** `wake` asks for a frame that was refused earlier. */
  constructor(renderer: WebGLRenderer, wake: () => void) {
    this.renderer = renderer;
    this.wake = wake;
  }

  /** The browser's reading would wait for a new frame too, so none may start until the last is on the screen. */
  admits(): boolean {
    if (this.showing) this.showing.refused = true;
    return this.showing === null;
  }

  targetFor(size: Vector2): WebGLRenderTarget {
    this.target.setSize(size.x, size.y);
    return this.target;
  }

  /** Puts the finished frame on the canvas. Any camera will do. */
  show(camera: Camera): void {
    if (this.showing) return;
    const showing = (this.showing = { refused: false });
    requestAnimationFrame(() => {
      if (this.closed) return;
      this.renderer.render(this.sheet, camera);
      setTimeout(() => {
        this.showing = null;
        if (showing.refused) this.wake();
      });
    });
  }

  dispose(): void {
    this.closed = true;
    this.target.dispose();
    disposeOf(this.sheet);
  }
}
