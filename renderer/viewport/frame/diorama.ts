import { Group, Scene, type WebGLRenderer, type WebGLRenderTarget } from 'three';
import { noCounts, tally, type Counts } from './counts.ts';
import { Backdrop, type Quality } from '../drawing/backdrop.ts';
import { drawsInSoftware } from '../drawing/pacer.ts';
import { Shadows } from '../light/shadows.ts';
import { daylightAt } from '../light/sun.ts';
import { createLightUniforms } from '../light/uniforms.ts';
import { Culler, visibilityFrom } from './culler.ts';
import type { Casters, Content, Frame, Part, PartHost } from './part.ts';
import { PARTS } from './parts.ts';

export interface Shot extends Omit<
  Frame,
  'content' | 'culler' | 'counts' | 'drawsCity' | 'hasty' | 'occluders' | 'smooth'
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
  constructor(
    renderer: WebGLRenderer,
    city: Scene,
    { wake, redraw, report }: Pick<PartHost, 'wake' | 'redraw' | 'report'>,
  ) {
    this.renderer = renderer;
    this.city = city.add(this.still);
    this.software = drawsInSoftware(renderer.getContext() as WebGL2RenderingContext);
    this.smooth = renderer.getContextAttributes()?.antialias ?? false;
    const { software, light, backdrop } = this;
    const reshadow = (changed: Casters): void => {
      this.shadows.forget(changed);
      if (this.content?.view === '3d') redraw();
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
      report,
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

  /** Lets every part see what a shot needs, and draws nothing but shadows. */
  prepare(shot: Shot): Counts {
    const { renderer, content, culler, parts } = this;
    const counts = noCounts();
    if (!content) return counts;
    const frame: Frame = {
      ...shot,
      content,
      culler,
      counts,
      occluders: parts.find((part) => part.occluders)?.occluders ?? null,
      smooth: !shot.target && this.smooth,
      drawsCity: shot.city !== null,
      hasty: shot.city === 'draft',
    };
    if (!content.settings.frozen || !this.aimed) culler.aim(shot.camera, shot.size.y);
    this.aimed = true;
    culler.begin(content.settings.techniques);
    this.light.hazeRate.value = content.view === 'plan' ? 0 : 1 / visibilityFrom(shot.camera.position.z);
    this.shadows.update(frame);
    // What parts bake into targets of their own is not a frame's work, so it is not counted.
    for (const part of parts) part.prepare?.(frame);
    renderer.setRenderTarget(null);
    return counts;
  }

  /** The counts are those of a whole frame: the kept picture's share is added, whenever it was drawn. */
  draw(shot: Shot): Counts {
    const { renderer, backdrop } = this;
    const { camera, size, city, shows, target } = shot;
    const started = performance.now();
    const counts = this.prepare(shot);
    if (city) {
      const load = tally(renderer, () => backdrop.draw(renderer, this.city, camera, size, city));
      this.kept = { ...counts, ...load };
    }
    backdrop.screen.visible = shows !== 'crowd';
    this.moving.visible = shows !== 'city' && this.content?.alone === null;
    renderer.setRenderTarget(target);
    const crowd = tally(renderer, () => renderer.render(this.foreground, camera));
    renderer.setRenderTarget(null);

    counts.buildings = this.kept.buildings;
    for (const { drawCalls, triangles } of [crowd, this.kept, ...this.shadows.loads]) {
      counts.drawCalls += drawCalls;
      counts.triangles += triangles;
    }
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
