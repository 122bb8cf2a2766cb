// What a page that draws pictures can be asked. The studio asks its own; the command line asks hidden browsers.
import type { HeadCount, Snapshot } from '../drill/result.ts';
import type { Problem } from '../problems/problem.ts';
import type { FileEntry } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import type { Viewpoint } from '../project/views.ts';

export const COLOURINGS = ['natural', 'speed', 'density', 'role', 'exit'] as const;
export const CONTAINERS = ['mp4', 'webm'] as const;

export interface PictureSize {
  width: number;
  height: number;
}

export interface Setup {
  project: Project;
  files: FileEntry[];
  size: PictureSize;
  occlusion: boolean;
  colouring: (typeof COLOURINGS)[number];
}

/** The drill at one time, which may lie between two of its snapshots. */
export interface Moment {
  snapshot: Snapshot | null;
  towards: { snapshot: Snapshot; share: number } | null;
}

/** Where the camera is, and the time of day if that is not the usual one. */
export interface Vantage extends Viewpoint {
  hour?: number;
}

export interface Shot extends Moment {
  vantage: Vantage;
}

/** Of the people on the ground. The last four add up to `total`; dots count as impostors. */
export type PeopleTally = Record<'total' | 'outsideView' | 'occluded' | 'meshes' | 'impostors', number>;

export interface Tally {
  drawCalls: number;
  triangles: number;
  people: PeopleTally;
  /** Main-thread script, in the page. */
  scriptMilliseconds: number;
}

/** The people whose number leaves `index` when divided by `of`. */
export interface Share {
  index: number;
  of: number;
}

/** Rows run from the top. */
export interface Layer {
  /** Red, green, blue and alpha. */
  colour: Uint8Array;
  /** As in a depth buffer: 0 at `near` and 1 at `far`. The sky and the ground both have 1. */
  depth: Float32Array;
  near: number;
  far: number;
  tally: Tally;
}

export interface VideoFormat {
  container: (typeof CONTAINERS)[number];
  fps: number;
}

/** Bytes for a file. A later piece may overwrite an earlier one. */
export interface FilePiece {
  position: number;
  data: Uint8Array;
}

/** It holds one picture at a time. Wait for each call before the next. They reject with a `FilmFailure`. */
export interface Darkroom {
  /**
   * Comes first. Settles when the city is built, with what is wrong in its rules. Given the first camera, it
   * also makes that view's facades and visibility.
   */
  open(setup: Setup, vantage?: Vantage): Promise<Problem[]>;
  /** Makes the picture, with smooth edges. */
  draw(shot: Shot): Promise<Tally>;
  /**
   * Some of the crowd, over the city that their shadows darken. Their edges are not smoothed, since a pixel has
   * only one depth. It leaves the picture alone.
   */
  layer(shot: Shot, share: Share): Promise<Layer>;
  /** Makes these pixels the picture. */
  paste(colour: Uint8Array): Promise<void>;
  /** Writes the clock, the head count and the legend on the picture. */
  caption(seconds: number, people: HeadCount | null): Promise<void>;
  pixels(): Promise<Uint8Array>;
  jpeg(): Promise<Uint8Array>;
  startVideo(format: VideoFormat): Promise<void>;
  /** Adds the picture to the video. */
  addFrame(): Promise<FilePiece[]>;
  finishVideo(): Promise<FilePiece[]>;
}

/** A failure that the user can understand, and perhaps mend. */
export class FilmFailure extends Error {
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems[0].message);
    this.problems = problems;
  }
}
