import { Group, Scene, type WebGLRenderer, type WebGLRenderTarget } from 'three';
import { noCounts, type Counts } from './counts.ts';
import { Backdrop, type Quality } from '../drawing/backdrop.ts';
import { drawsInSoftware } from '../drawing/pacer.ts';
import { Shadows } from '../light/shadows.ts';
import { daylightAt } from '../light/sun.ts';
import { createLightUniforms } from '../light/uniforms.ts';
import { Culler } from './culler.ts';
import type { Content, Frame, Part, PartHost } from './part.ts';
import { PARTS } from './parts.ts';

export interface Shot extends Omit<
  Frame,
  'content' | 'culler' | 'counts' | 'drawsCity' | 'occluders' | 'smooth'
> {
  /** How to draw the city. Null uses the kept picture again. */
  city: Quality | null;
  shows: 'all' | 'city' | 'crowd';
  /** Null for the canvas. */
  target: WebGLRenderTarget | null;
}

/** The whole scene, without React and without a clock. The studio and photographs both draw through it. */
export class Diorama {
  readonly parts: readonly Part[];
  readonly software: boolean;
  readonly light = createLightUniforms();
  private readonly culler = new Culler();
  private readonly backdrop = new Backdrop();
  private readonly still = new Group();
  private readonly moving = new Group();
  private readonly foreground = new Scene().add(this.backdrop.screen, this.moving);
  private readonly shadows: Shadows;
  private readonly renderer: WebGLRenderer;
  private readonly city: Scene;
  private content: Content | null = null;
  private readonly smooth: boolean;
  private aimed = false;
  /** What the kept picture took. */
  private kept = noCounts();

  /** `city` may hold more, such as the studio's markings. */
  constructor(renderer: WebGLRenderer, city: Scene, { wake, redraw }: Pick<PartHost, 'wake' | 'redraw'>) {
    this.renderer = renderer;
    this.city = city.add(this.still);
    this.software = drawsInSoftware(renderer.getContext() as WebGL2RenderingContext);
    this.smooth = renderer.getContextAttributes()?.antialias ?? false;
    const { software, light, backdrop } = this;
    const reshadow = (): void => {
      this.shadows.forget();
      redraw();
    };
    const host = {
      renderer,
      software,
      light,
      cityDepth: backdrop.depth,
      cityColour: backdrop.colour,
      wake,
      redraw,
      reshadow,
    };
    this.parts = PARTS.map((create) => create(host));
    this.shadows = new Shadows(renderer, light, this.parts);
    for (const part of this.parts) {
      if (part.city) this.still.add(part.city);
      if (part.crowd) this.moving.add(part.crowd);
    }
    renderer.info.autoReset = false;
  }

  get quality(): Quality {
    return this.backdrop.quality;
  }

  show(content: Content): void {
    this.content = content;
    const { toLight, sun, sky, bounce, horizon, night } = daylightAt(content.settings.hour);
    const { light } = this;
    light.toSun.value.copy(toLight);
    light.sunColour.value.copy(sun);
    light.skyColour.value.copy(sky);
    light.bounceColour.value.copy(bounce);
    light.hazeColour.value.copy(horizon);
    light.night.value = night;
    for (const part of this.parts) part.show?.(content);
  }

  async ready(): Promise<void> {
    for (const part of this.parts) await part.ready?.();
  }

  /** The counts are those of a whole frame: the kept picture's share is added, whenever it was drawn. */
  draw(shot: Shot): Counts {
    const { renderer, content, culler, backdrop } = this;
    const counts = noCounts();
    if (!content) return counts;
    const started = performance.now();
    const { render } = renderer.info;
    const smooth = !shot.target && this.smooth;
    const frame: Frame = {
      ...shot,
      content,
      culler,
      counts,
      occluders: null,
      smooth,
      drawsCity: shot.city !== null,
    };
    if (!content.settings.frozen || !this.aimed) culler.aim(shot.camera, shot.size.y);
    this.aimed = true;
    culler.begin(content.settings.techniques);

    renderer.info.reset();
    this.shadows.update(frame, shot.city === 'draft');
    const [shadowCalls, shadowTriangles] = [render.calls, render.triangles];
    for (const part of this.parts) part.prepare?.(frame);
    // What parts bake into targets of their own is not a frame's work.
    renderer.info.reset();
    if (shot.city) {
      backdrop.draw(renderer, this.city, shot.camera, shot.size, shot.city);
      this.kept = { ...counts, drawCalls: render.calls, triangles: render.triangles };
      renderer.info.reset();
    }
    backdrop.screen.visible = shot.shows !== 'crowd';
    this.moving.visible = shot.shows !== 'city';
    renderer.setRenderTarget(shot.target);
    renderer.render(this.foreground, shot.camera);
    renderer.setRenderTarget(null);

    counts.buildings = this.kept.buildings;
    counts.drawCalls = shadowCalls + this.kept.drawCalls + render.calls;
    counts.triangles = shadowTriangles + this.kept.triangles + render.triangles;
    counts.scriptMilliseconds = performance.now() - started;
    return counts;
  }

  restore(): void {
    this.shadows.restore();
    for (const part of this.parts) part.restore?.();
  }

  dispose(): void {
    this.still.removeFromParent();
    for (const owned of [...this.parts, this.shadows, this.backdrop]) owned.dispose();
  }
}
