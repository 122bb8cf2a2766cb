import {
  ColorManagement,
  DepthTexture,
  LinearSRGBColorSpace,
  PerspectiveCamera,
  Scene,
  Vector2,
  WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import { entriesOf, type Work } from '../../../shared/project/files.ts';
import type { Viewpoint } from '../../../shared/project/views.ts';
import { holdAll } from '../../store/files.ts';
import { placeAt, type Size } from '../camera/lens.ts';
import { stageOf } from '../camera/stage.ts';
import type { Counts } from '../frame/counts.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { CANNOT_DERIVE, NO_CITY } from '../city/status.ts';
import { Diorama, type Shot } from '../frame/diorama.ts';
import { EVERYBODY, type Content, type Frame } from '../frame/part.ts';
import { DEFAULT_SETTINGS, type ViewSettings } from '../frame/settings.ts';
import { PALETTES } from '../palette.ts';
import { TargetReader } from './target-reader.ts';

export interface Photograph extends Partial<Pick<Frame, 'towards' | 'share'>> {
  viewpoint: Viewpoint;
  snapshot: Snapshot | null;
  /** The crowd alone is drawn on nothing (alpha 0), and no building hides it unless it is culled. */
  shows?: 'all' | 'city' | 'crowd';
}

interface Layer {
  /** Red, green, blue and alpha, top row first. */
  colour: Uint8Array<ArrayBuffer>;
  /** From 0 at the near plane to 1, which the ground and the sky also have. */
  depth: Float32Array<ArrayBuffer>;
  counts: Counts;
}

/** Draws the studio's scene on a canvas of its own, at full quality and whatever the clock says. */
export class Photographer {
  readonly canvas = document.createElement('canvas');
  private readonly renderer: WebGLRenderer;
  private readonly diorama: Diorama;
  private readonly reader: TargetReader;
  private readonly target: WebGLRenderTarget;
  private readonly size: Vector2;
  private readonly camera = new PerspectiveCamera();
  private content: Content;
  /** The viewpoint of the kept picture of the city. */
  private kept = '';
  private city = NO_CITY;
  /** Milliseconds that developing spent on snapshots, which drawing would otherwise have had to. */
  private spentAhead = 0;

  constructor({ project, files }: Work, { width, height }: Size, settings: Partial<ViewSettings> = {}) {
    ColorManagement.enabled = false;
    this.renderer = new WebGLRenderer({ canvas: this.canvas, antialias: true, preserveDrawingBuffer: true });
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.setSize(width, height, false);
    this.renderer.setClearAlpha(0);
    this.size = new Vector2(width, height);
    this.target = new WebGLRenderTarget(width, height, { depthTexture: new DepthTexture(width, height) });
    this.reader = new TargetReader(this.renderer);
    this.diorama = new Diorama(this.renderer, new Scene(), {
      wake() {},
      redraw: () => (this.kept = ''),
      report: (status) => (this.city = status),
    });
    this.content = {
      project,
      files: holdAll(entriesOf(files)),
      stage: stageOf(project.site),
      view: '3d',
      alone: null,
      palette: PALETTES.light,
      settings: { ...DEFAULT_SETTINGS, ...settings },
    };
    this.diorama.show(this.content);
  }

  /** What is wrong with the city and its rules. It is complete after `ready`. */
  get problems(): Problem[] {
    return this.city.problems;
  }

  /** Changes the hour or the techniques, for example. Wait for `ready` afterwards. */
  set(settings: Partial<ViewSettings>): void {
    this.content = { ...this.content, settings: { ...this.content.settings, ...settings } };
    this.diorama.show(this.content);
    this.kept = '';
  }

  /** Settles once the city is derived, and its textures, the impostors and the visibility are made. */
  async ready(): Promise<void> {
    await this.diorama.ready();
    // A picture of a crowd in a city that is missing would mislead.
    const failure = this.problems.find(({ code }) => code === CANNOT_DERIVE);
    if (failure) throw new Error(failure.message);
  }

  /** Settles once all that depends on this view is made. Call it before `draw` or `layer`. */
  async develop(photograph: Photograph): Promise<void> {
    await this.ready();
    // Facades that arrive may leave room in the budget for more.
    for (let before = -1; before !== this.city.revision; await this.ready()) {
      before = this.city.revision;
      this.spentAhead += this.diorama.prepare(this.shotOf(photograph, null)).snapshotMilliseconds;
    }
  }

  resize({ width, height }: Size): void {
    this.renderer.setSize(width, height, false);
    this.target.setSize(width, height);
    this.size.set(width, height);
    this.kept = '';
  }

  /** Draws on `canvas`, with smooth edges. */
  draw(photograph: Photograph): Counts {
    return this.expose(photograph, null);
  }

  /** For compositing by depth, so people's edges are not smoothed. */
  layer(photograph: Photograph): Layer {
    const counts = this.expose(photograph, this.target);
    return { counts, colour: this.reader.colour(this.target), depth: this.reader.depth(this.target) };
  }

  dispose(): void {
    for (const owned of [this.diorama, this.reader, this.target, this.renderer]) owned.dispose();
    this.renderer.forceContextLoss();
  }

  private expose(photograph: Photograph, target: WebGLRenderTarget | null): Counts {
    const shot = this.shotOf(photograph, target);
    this.kept = JSON.stringify(photograph.viewpoint);
    const counts = this.diorama.draw(shot);
    counts.scriptMilliseconds += this.spentAhead;
    counts.snapshotMilliseconds += this.spentAhead;
    this.spentAhead = 0;
    return counts;
  }

  private shotOf(photograph: Photograph, target: WebGLRenderTarget | null): Shot {
    const { viewpoint, snapshot, towards = null, share = EVERYBODY, shows = 'all' } = photograph;
    const { camera, size } = this;
    placeAt(camera, viewpoint, this.content.stage, size.x / size.y);
    for (const part of this.diorama.parts) part.receive?.(snapshot, 0);
    const city = JSON.stringify(viewpoint) === this.kept ? null : 'fine';
    const fixed = { pixelRatio: 1, now: null, detail: 1 };
    return { camera, size, snapshot, towards, share, city, shows, target, ...fixed };
  }
}
