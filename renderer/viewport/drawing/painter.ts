import { Matrix4, Vector2, type Scene, type WebGLRenderer } from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Lens } from '../camera/lens.ts';
import type { Counts } from '../frame/counts.ts';
import { Diorama } from '../frame/diorama.ts';
import { EVERYBODY, type Content, type PartHost } from '../frame/part.ts';
import type { Quality } from './backdrop.ts';
import { Easel } from './easel.ts';
import { Governor } from './governor.ts';
import { Pacer } from './pacer.ts';

/** Milliseconds for which things must rest before they are drawn at their best. */
const SETTLING = 350;

/** From either of these, a frame in software takes long enough to be worth the easel's extra copy. */
const HEAVY = { buildings: 500, people: 20_000 };

/** The controls set the camera anew for every frame, and its last digits wander. */
const alike = (a: Matrix4, b: Matrix4): boolean =>
  a.elements.every((value, i) => Math.abs(value - b.elements[i]) < 1e-6);

/** Decides when the studio draws, and how well: the city only if it or the camera has changed, then the people. */
export class Painter {
  readonly diorama: Diorama;
  private readonly renderer: WebGLRenderer;
  private readonly wake: () => void;
  private readonly pacer: Pacer;
  private readonly governor: Governor;
  private readonly easel: Easel;
  private readonly size = new Vector2();
  private readonly drawn = { size: new Vector2(), place: new Matrix4(), projection: new Matrix4() };
  private content: Content | null = null;
  private snapshot: Snapshot | null = null;
  private stale = true;
  /** Whether each has been still for long enough, and the timer that will say so. */
  private readonly rest = { city: { long: true, timer: 0 }, crowd: { long: true, timer: 0 } };

  /** `wake` asks for `paint` to be called. */
  constructor(renderer: WebGLRenderer, city: Scene, { wake, report }: Pick<PartHost, 'wake' | 'report'>) {
    this.renderer = renderer;
    this.wake = wake;
    this.diorama = new Diorama(renderer, city, { wake, report, redraw: () => this.cityChanged() });
    const { software } = this.diorama;
    this.governor = new Governor(software);
    this.easel = new Easel(renderer, wake);
    this.pacer = new Pacer(renderer.getContext() as WebGL2RenderingContext, software, wake);
  }

  show(content: Content): void {
    this.content = content;
    this.diorama.show(content);
    this.cityChanged();
  }

  receive(snapshot: Snapshot | null): void {
    this.snapshot = snapshot;
    for (const part of this.diorama.parts) part.receive?.(snapshot, performance.now());
    this.stir('crowd');
    this.wake();
  }

  cityChanged(): void {
    this.stale = true;
    this.wake();
  }

  /** May put the frame off. */
  paint(camera: Lens, onDrawn: (counts: Counts, cityToo: boolean) => void): void {
    const { renderer, diorama, governor, drawn, size, rest, content } = this;
    renderer.getDrawingBufferSize(size);
    if (size.x === 0 || size.y === 0 || !content || renderer.getContext().isContextLost()) return;
    if (!this.easel.admits()) return;
    const moved =
      !drawn.size.equals(size) ||
      !alike(drawn.place, camera.matrixWorld) ||
      !alike(drawn.projection, camera.projectionMatrix);
    const changed = moved || this.stale;
    const adapts = content.settings.quality === 'auto';
    // An edit in plan is cheap to draw, and must be seen sharply at once.
    const drafts = adapts && governor.slow && (content.view === 'plan' ? moved && drawn.size.x > 0 : changed);
    const refines = diorama.quality === 'draft' && rest.city.long;
    const city: Quality | null = drafts ? 'draft' : changed || refines ? 'fine' : null;
    const detail = adapts && (drafts || !rest.crowd.long) ? governor.detail : 1;
    const heavy =
      diorama.software &&
      (content.project.site.buildings.length >= HEAVY.buildings ||
        (this.snapshot?.speeds.length ?? 0) >= HEAVY.people);

    const draw = (): void => {
      if (city) this.noteCity(camera);
      const { snapshot } = this;
      const live = {
        now: performance.now(),
        towards: null,
        share: EVERYBODY,
        shows: 'all',
        target: heavy ? this.easel.targetFor(size) : null,
      } as const;
      const pixelRatio = renderer.getPixelRatio();
      const counts = diorama.draw({ camera, size, pixelRatio, snapshot, detail, city, ...live });
      Object.assign(renderer.domElement.dataset, { people: counts.people.total, quality: diorama.quality });
      onDrawn(counts, city !== null);
    };
    this.pacer.attempt(city !== null, draw, (cost) => {
      if (heavy) this.easel.show(camera);
      if (city === 'draft') this.stir('city');
      if (city && content.view === '3d') governor.noteCity(city, cost);
      if (!city && detail === governor.detail) governor.noteCrowd(cost);
    });
  }

  dispose(): void {
    for (const { timer } of Object.values(this.rest)) clearTimeout(timer);
    this.pacer.dispose();
    this.easel.dispose();
    this.diorama.dispose();
  }

  private noteCity(camera: Lens): void {
    this.drawn.size.copy(this.size);
    this.drawn.place.copy(camera.matrixWorld);
    this.drawn.projection.copy(camera.projectionMatrix);
    this.stale = false;
    this.rest.city.long = false;
    clearTimeout(this.rest.city.timer);
  }

  /** Starts the wait for rest again. */
  private stir(what: 'city' | 'crowd'): void {
    const rest = this.rest[what];
    clearTimeout(rest.timer);
    rest.long = false;
    rest.timer = window.setTimeout(
      () => {
        rest.long = true;
        this.wake();
      },
      what === 'city' ? SETTLING : 3 * SETTLING,
    );
  }
}
