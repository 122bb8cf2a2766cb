import { Matrix4, Scene, Vector2, type WebGLRenderer } from 'three';
import type { Lens, Stage } from '../camera/lens.ts';
import type { Pose } from '../camera/pose.ts';
import { CrowdSprites } from '../crowd/sprites.ts';
import { Backdrop, type Quality } from './backdrop.ts';
import { Daylight } from './daylight.ts';
import { drawsInSoftware, Pacer } from './pacer.ts';

/** Milliseconds. If fine frames take longer, the camera moves over drafts. */
const SLOW_FRAME = 80;

/** Milliseconds for which the camera must rest before a draft is refined. */
const SETTLING = 250;

/** The controls set the camera anew for every frame, and its last digits wander. */
const alike = (a: Matrix4, b: Matrix4): boolean =>
  a.elements.every((value, i) => Math.abs(value - b.elements[i]) < 1e-6);

/** Draws a frame: the city only if it or the camera has changed, then the people over it. */
export class Painter {
  readonly crowd = new CrowdSprites();
  readonly daylight = new Daylight();
  private readonly backdrop = new Backdrop();
  private readonly foreground = new Scene().add(this.backdrop.screen, this.crowd.points);
  private readonly renderer: WebGLRenderer;
  private readonly city: Scene;
  private readonly wake: () => void;
  private readonly pacer: Pacer;
  private readonly size = new Vector2();
  private readonly drawn = { size: new Vector2(), place: new Matrix4(), projection: new Matrix4() };
  private stale = true;
  private slow: boolean;
  private fineFrames = 0;
  private settled = true;
  private settling = 0;

  /** `wake` asks for `paint` to be called. */
  constructor(renderer: WebGLRenderer, city: Scene, wake: () => void) {
    this.renderer = renderer;
    this.city = city;
    this.wake = wake;
    const gl = renderer.getContext() as WebGL2RenderingContext;
    this.slow = drawsInSoftware(gl);
    this.pacer = new Pacer(gl, this.slow, wake);
  }

  cityChanged(): void {
    this.stale = true;
    this.wake();
  }

  /** May put the frame off. Calls `onCityDrawn` if the view may differ from the last. */
  paint(lens: Lens, pose: Pose, stage: Stage, onCityDrawn: () => void): void {
    const { renderer, backdrop, crowd, drawn, size } = this;
    renderer.getDrawingBufferSize(size);
    if (size.x === 0 || size.y === 0) return;
    const moved =
      !drawn.size.equals(size) ||
      !alike(drawn.place, lens.matrixWorld) ||
      !alike(drawn.projection, lens.projectionMatrix);
    const redraw = moved || this.stale || (backdrop.quality === 'draft' && this.settled);
    const quality: Quality = moved && this.slow && this.fineFrames > 0 ? 'draft' : 'fine';

    const draw = (): void => {
      if (redraw) {
        this.drawCity(lens, pose, stage, quality);
        onCityDrawn();
      }
      const now = performance.now();
      crowd.setPicture(size, renderer.getPixelRatio(), backdrop.depth);
      const people = crowd.update(now, stage.origin);
      renderer.render(this.foreground, lens);
      Object.assign(renderer.domElement.dataset, { people, quality: backdrop.quality });
      if (crowd.motion.isMoving(now)) this.wake();
    };
    this.pacer.attempt(redraw, draw, (cost) => {
      if (!redraw) return;
      if (quality === 'draft') this.refineLater();
      // The first frame also compiles the shaders, so it says nothing of the rest.
      else if (this.fineFrames++ > 0) this.slow = cost > SLOW_FRAME;
    });
  }

  dispose(): void {
    clearTimeout(this.settling);
    for (const part of [this.pacer, this.backdrop, this.crowd, this.daylight]) part.dispose();
  }

  private drawCity(lens: Lens, pose: Pose, stage: Stage, quality: Quality): void {
    if (quality === 'fine' || this.stale) this.daylight.follow(pose, stage);
    this.backdrop.draw(this.renderer, this.city, lens, this.size, quality);
    this.drawn.size.copy(this.size);
    this.drawn.place.copy(lens.matrixWorld);
    this.drawn.projection.copy(lens.projectionMatrix);
    this.stale = false;
    this.settled = false;
    clearTimeout(this.settling);
  }

  private refineLater(): void {
    clearTimeout(this.settling);
    this.settling = window.setTimeout(() => {
      this.settled = true;
      this.wake();
    }, SETTLING);
  }
}
