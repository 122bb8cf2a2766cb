import type { BuildingModel } from '../city/model/model.ts';
import type { Point } from '../geometry/shapes.ts';
import type { Prism } from '../city/massing/solids.ts';
import type { Site } from '../project/site.ts';

export const ENDINGS = { gltf: '.glb', obj: '.obj', dxf: '.dxf', cityjson: '.city.json' } as const;

export type ExportFormat = keyof typeof ENDINGS;

export const EXPORT_FORMATS = Object.keys(ENDINGS) as ExportFormat[];

export const DETAILS = ['full', 'masses'] as const;

/** How glTF repeats a window: a node for each copy, EXT_mesh_gpu_instancing, or merged into its building. */
export const INSTANCINGS = ['nodes', 'gpu', 'none'] as const;

export type Instancing = (typeof INSTANCINGS)[number];

export interface ExportOptions {
  format: ExportFormat;
  detail?: (typeof DETAILS)[number];
  /** A bare id stands for every item that has it. Everything, if left out. */
  only?: (string | { kind: string; id: string })[];
  /** Replaces the site's. */
  seed?: number;
  instancing?: Instancing;
}

export interface ExportSummary {
  format: ExportFormat;
  detail: (typeof DETAILS)[number];
  seed: number;
  buildings: number;
  /** With every copy counted. */
  triangles: number;
  instances: number;
  /** The stored point that lies at the file's [0, 0]. Left out where the file is in map coordinates. */
  origin?: Point;
}

/** One item of the site, as the writers take it. */
export interface Piece extends Pick<BuildingModel, 'id' | 'origin' | 'surfaces' | 'instances'> {
  kind: 'building' | 'obstacle' | 'wall' | 'furniture';
  /** Set if it is no more than these. */
  prisms?: Prism[];
}

/** It may keep the bytes that it is given only until it returns. */
export interface Sink {
  write(bytes: Uint8Array): void;
}

/** Holds what comes late in a file but is known early. */
export interface Spool extends Sink {
  emptyInto(sink: Sink): void;
}

export interface Destination {
  /** The name of the main file. */
  name: string;
  /** Starts a file, by its path from the main file's folder, and ends the one before. */
  file(name: string): Sink;
  spool(): Spool;
}

/** What a writer is told before the first piece. `site` holds only the chosen items. */
export interface Commission {
  title: string;
  site: Site;
  options: ExportOptions;
  destination: Destination;
}

export interface Writer {
  origin?: Point;
  add(piece: Piece): void;
  finish(): void;
}

export const formatOf = (fileName: string): ExportFormat | undefined =>
  EXPORT_FORMATS.find((format) => fileName.toLowerCase().endsWith(ENDINGS[format]));
