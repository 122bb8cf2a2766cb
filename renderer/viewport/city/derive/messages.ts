// What the viewport and the worker that derives its city say to each other. Each request gets one answer.
import type { Point } from '../../../../shared/geometry/shapes.ts';
import type { Problem } from '../../../../shared/problems/problem.ts';
import type { Occluder } from '../../../../shared/visibility/occluders.ts';
import type { Box } from '../../frame/culler.ts';
import type { SitePatch } from './site-patch.ts';

/** Pixels along each side of every texture. */
export const TEXTURE_SIZE = 256;

export interface CityChange {
  site: SitePatch;
  /** Null for a file that is gone. */
  files: Map<string, Uint8Array | null>;
  origin: Point;
  /** The one building to draw, if not all. */
  alone: string | null;
}

/** The city's batches by name, each with a stamp that changes whenever it would. */
export interface Layout {
  /** Large, and together they hold the whole city as masses. */
  sectors: Map<string, string>;
  /** Small, with full facades. They are built only when the camera comes near. */
  chunks: Map<string, string>;
  /** Faults in the text of the rules. */
  problems: Problem[];
}

export interface Vertices {
  /** x, y, z in scene coordinates. */
  position: Float32Array;
  /** x, y, z and a spare. */
  normal: Int8Array;
  uv: Float32Array;
  /** Red, green, blue, and how glossy it is. */
  paint: Uint8Array;
  /** The texture's layer, a `FINISHES` value, a random number, and whether that stands for one window. */
  finish: Uint8Array;
}

export const FINISHES = { plain: 0, cutout: 1, glass: 2, lantern: 3, leaves: 4 };

/** A building, an obstacle, a wall or a piece of furniture, as it lies in a batch. */
export interface Piece {
  kind: 'building' | 'obstacle' | 'wall' | 'furniture';
  id: string;
  /** It rises whenever the piece changes. */
  serial: number;
  /** The chunk that has it in more detail, if any does. */
  chunk: string | null;
  box: Box;
  /** Its stretch of the batch's `triangles`. Those from `solidEnd` on have holes, and cast no shadow. */
  start: number;
  solidEnd: number;
  end: number;
  /** Its stretch of the vertices. */
  vertices: [start: number, end: number];
  occluder: Occluder | null;
  problems: Problem[];
  /** Its rules fail, and it is shown as they last worked. */
  kept: boolean;
}

export interface Batch {
  name: string;
  stamp: string;
  vertices: Vertices;
  triangles: Uint32Array;
  pieces: Piece[];
}

export interface BuiltBatch {
  batch: Batch;
  /** Those that no earlier batch used: red, green, blue and alpha, top row first. */
  textures: { layer: number; pixels: Uint8ClampedArray }[];
}

export type Request = { change: CityChange } | { build: string };

/** Works out a city, wherever it runs. Ask one thing at a time. */
export interface Deriver {
  change(change: CityChange): Promise<Layout>;
  build(name: string): Promise<BuiltBatch>;
}
