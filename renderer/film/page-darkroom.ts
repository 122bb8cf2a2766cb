import { PerspectiveCamera } from 'three';
import type { HeadCount } from '../../shared/drill/result.ts';
import {
  FilmFailure,
  type Darkroom,
  type FilePiece,
  type Layer,
  type Setup,
  type Share,
  type Shot,
  type Tally,
  type Vantage,
  type VideoFormat,
} from '../../shared/film/darkroom.ts';
import { error, type Problem } from '../../shared/problems/problem.ts';
import { filesFrom } from '../../shared/project/files.ts';
import { placeAt } from '../viewport/camera/lens.ts';
import { stageOf } from '../viewport/camera/stage.ts';
import type { Counts } from '../viewport/frame/counts.ts';
import { DEFAULT_SETTINGS } from '../viewport/frame/settings.ts';
import { PALETTES } from '../viewport/palette.ts';
import { keyOf } from '../viewport/people/colouring.ts';
import { Photographer, type Photograph } from '../viewport/photo/photographer.ts';
import { CAPTION_FONT, writeCaption } from './caption.ts';
import type { VideoWriter } from './video-writer.ts';

const JPEG_QUALITY = 0.88;

const cannotDraw = (message: string, remedy: string): FilmFailure =>
  new FilmFailure(error({ code: 'render.cannotDraw', subject: 'graphics', message, remedy }));

function tallyOf({ drawCalls, triangles, scriptMilliseconds, people }: Counts): Tally {
  const { total, outsideView, occluded, meshes, impostors, dots } = people;
  return {
    drawCalls,
    triangles,
    scriptMilliseconds,
    people: { total, outsideView, occluded, meshes, impostors: impostors + dots },
  };
}

function photographerFor({ project, files, size, occlusion, colouring }: Setup): Photographer {
  const techniques = { ...DEFAULT_SETTINGS.techniques, occlusion };
  try {
    return new Photographer({ project, files: filesFrom(files) }, size, {
      techniques,
      colouring,
      quality: 'full',
    });
  } catch (cause) {
    if (!/WebGL context/i.test(String(cause))) throw cause;
    throw cannotDraw('The browser has no WebGL 2.', 'Update the browser or the graphics driver.');
  }
}

/** Draws in this page, on a canvas that need not be shown. */
export class PageDarkroom implements Darkroom {
  readonly canvas = document.createElement('canvas');
  /** Kept in memory, where its text comes out the same each time. */
  private readonly paper = this.canvas.getContext('2d', { alpha: false, willReadFrequently: true })!;
  private opened: { setup: Setup; photographer: Photographer } | null = null;
  private video: VideoWriter | null = null;
  private hour = DEFAULT_SETTINGS.hour;

  async open(setup: Setup, vantage?: Vantage): Promise<Problem[]> {
    this.opened = { setup, photographer: photographerFor(setup) };
    Object.assign(this.canvas, setup.size);
    this.checkContext();
    await this.opened.photographer.ready();
    if (vantage) await this.develop({ vantage, snapshot: null, towards: null });
    return this.opened.photographer.problems;
  }

  async draw(shot: Shot): Promise<Tally> {
    const { photographer } = this.opened!;
    const counts = photographer.draw(await this.develop(shot));
    this.paper.drawImage(photographer.canvas, 0, 0);
    this.checkContext();
    return tallyOf(counts);
  }

  async layer(shot: Shot, share: Share): Promise<Layer> {
    const { photographer, setup } = this.opened!;
    const { colour, depth, counts } = photographer.layer(await this.develop(shot, share));
    this.checkContext();
    const camera = new PerspectiveCamera();
    placeAt(camera, shot.vantage, stageOf(setup.project.site), 1);
    return { colour, depth, near: camera.near, far: camera.far, tally: tallyOf(counts) };
  }

  async paste(colour: Uint8Array): Promise<void> {
    const image = this.paper.createImageData(this.canvas.width, this.canvas.height);
    image.data.set(colour);
    this.paper.putImageData(image, 0, 0);
  }

  async caption(seconds: number, people: HeadCount | null): Promise<void> {
    const { project, colouring } = this.opened!.setup;
    const settings = { ...DEFAULT_SETTINGS, colouring, hour: this.hour };
    const key =
      colouring === 'natural' ? null : keyOf({ project, view: '3d', palette: PALETTES.light, settings });
    const credit = project.site.attribution.join(' · ');
    await document.fonts.load(`12px ${CAPTION_FONT}`, `0${credit}${JSON.stringify(key)}`);
    writeCaption(this.paper, { seconds, people, credit, key });
  }

  async pixels(): Promise<Uint8Array> {
    return new Uint8Array(this.paper.getImageData(0, 0, this.canvas.width, this.canvas.height).data.buffer);
  }

  async jpeg(): Promise<Uint8Array> {
    const address = this.canvas.toDataURL('image/jpeg', JPEG_QUALITY);
    return Uint8Array.from(atob(address.slice(address.indexOf(',') + 1)), (letter) => letter.charCodeAt(0));
  }

  async startVideo(format: VideoFormat): Promise<void> {
    const { startVideo } = await import('./video-writer.ts');
    this.video = await startVideo(this.canvas, format);
  }

  addFrame(): Promise<FilePiece[]> {
    return this.video!.addFrame();
  }

  finishVideo(): Promise<FilePiece[]> {
    return this.video!.finish();
  }

  dispose(): void {
    this.video?.abandon();
    this.opened?.photographer.dispose();
  }

  private async develop({ vantage, snapshot, towards }: Shot, share?: Share): Promise<Photograph> {
    const { photographer } = this.opened!;
    const { hour = DEFAULT_SETTINGS.hour, eye, look, fov } = vantage;
    if (hour !== this.hour) photographer.set({ hour });
    this.hour = hour;
    const photograph = { viewpoint: { eye, look, fov }, snapshot, towards, share };
    await photographer.develop(photograph);
    return photograph;
  }

  /** Out of memory, a browser quietly shrinks the picture or drops the context. */
  private checkContext(): void {
    const gl = this.opened!.photographer.canvas.getContext('webgl2')!;
    const { width, height } = this.canvas;
    if (!gl.isContextLost() && gl.drawingBufferWidth === width && gl.drawingBufferHeight === height) return;
    throw cannotDraw(
      `The graphics could not hold a picture of ${width} × ${height} pixels.`,
      'Choose a smaller size.',
    );
  }
}
