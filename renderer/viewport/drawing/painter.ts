import { Matrix4, Vector2, type Scene, type WebGLRenderer } from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Lens } from '../camera/lens.ts';
import type { Counts } from '../frame/counts.ts';
import { Diorama } from '../frame/diorama.ts';
import { EVERYBODY, type Content } from '../frame/part.ts';
import type { Quality } from './backdrop.ts';
import { Pacer } from './pacer.ts';

/** Milliseconds. If fine frames take longer, the camera moves over drafts. */
const SLOW_FRAME = 80;

/** Milliseconds for which the camera must rest before a draft is refined. */
const SETTLING = 250;

/** The controls set the camera anew for every frame, and its last digits wander. */
const alike = (a: Matrix4, b: Matrix4): boolean =>
  a.elements.every((value, i) => Math.abs(value - b.elements[i]) < 1e-6);

/** Decides when the studio draws, and how well: the city only if it or the camera has changed, then the people. */
export class Painter {
  readonly diorama: Diorama;
  private readonly renderer: WebGLRenderer;
  private readonly wake: () => void;
  private readonly pacer: Pacer;
  private readonly size = new Vector2();
  private readonly drawn = { size: new Vector2(), place: new Matrix4(), projection: new Matrix4() };
  private snapshot: Snapshot | null = null;
  private stale = true;
  private slow: boolean;
  private fineFrames = 0;
  private settled = true;
  private settling = 0;

  /** `wake` asks for `paint` to be called. */
  constructor(renderer: WebGLRenderer, city: Scene, wake: () => void) {
    this.renderer = renderer;
    this.wake = wake;
    this.diorama = new Diorama(renderer, city, { wake, redraw: () => this.cityChanged() });
    this.slow = this.diorama.software;
    this.pacer = new Pacer(renderer.getContext() as WebGL2RenderingContext, this.slow, wake);
  }

  show(content: Content): void {
    this.diorama.show(content);
    this.cityChanged();
  }

  receive(snapshot: Snapshot | null): void {
    this.snapshot = snapshot;
    for (const part of this.diorama.parts) part.receive?.(snapshot, performance.now());
    this.wake();
  }

  cityChanged(): void {
    this.stale = true;
    this.wake();
  }

  /** May put the frame off. */
  paint(camera: Lens, onDrawn: (counts: Counts, cityToo: boolean) => void): void {
    const { renderer, diorama, drawn, size } = this;
    renderer.getDrawingBufferSize(size);
    if (size.x === 0 || size.y === 0) return;
    const moved =
      !drawn.size.equals(size) ||
      !alike(drawn.place, camera.matrixWorld) ||
      !alike(drawn.projection, camera.projectionMatrix);
    const redraw = moved || this.stale || (diorama.quality === 'draft' && this.settled);
    const quality: Quality = moved && this.slow && this.fineFrames > 0 ? 'draft' : 'fine';

    const draw = (): void => {
      if (redraw) this.noteCity(camera);
      const counts = diorama.draw({
        camera,
        size,
        pixelRatio: renderer.getPixelRatio(),
        snapshot: this.snapshot,
        now: performance.now(),
        towards: null,
        share: EVERYBODY,
        detail: 1,
        city: redraw ? quality : null,
        shows: 'all',
        target: null,
      });
      Object.assign(renderer.domElement.dataset, { people: counts.people.total, quality: diorama.quality });
      onDrawn(counts, redraw);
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
    this.pacer.dispose();
    this.diorama.dispose();
  }

  private noteCity(camera: Lens): void {
    this.drawn.size.copy(this.size);
    this.drawn.place.copy(camera.matrixWorld);
    this.drawn.projection.copy(camera.projectionMatrix);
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
