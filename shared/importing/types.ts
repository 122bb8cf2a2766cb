import type { Bounds, Point } from '../geometry/shapes.ts';
import type { Problem } from '../problems/problem.ts';
import type { Project } from '../project/project.ts';

export const ROLES = [
  'footprint',
  'wall',
  'obstacle',
  'walkable',
  'exit',
  'crowd',
  'gate',
  'stair',
  'water',
  'road',
  'ignore',
] as const;
export type Role = (typeof ROLES)[number];

export const UNITS = ['m', 'cm', 'mm', 'in', 'ft'] as const;
export type Unit = (typeof UNITS)[number];

export const MODEL_METHODS = ['triangles', 'depth'] as const;
export type ModelMethod = (typeof MODEL_METHODS)[number];

export interface PlanFile {
  /** Without its folder. */
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** Once any layer is named, the others are ignored. */
  layers?: { name: string; role: Role }[];
  units?: Unit;
  /** Such as `EPSG:28992`. */
  crs?: string;
  /** The part to take, in the plan's own coordinates. */
  crop?: Bounds;
  /** The GeoJSON property that holds the height. */
  heightProperty?: string;
  /** Takes a DXF's frozen and switched-off layers too. */
  includeHidden?: boolean;
  includePaperSpace?: boolean;
  /** Takes a map's trees, lamps, benches, bollards and bins too. */
  furniture?: boolean;
  /** How a 3D model becomes walkable ground. */
  model?: ModelMethod;
  /** The axis that points up in a 3D model. */
  up?: 'y' | 'z';
  /** Metres: how finely a 3D model is sampled. */
  cell?: number;
  /** The earlier file that this one revises, by default the one of the same name. With `false` it only adds. */
  replace?: string | false;
}

/** How many items of each kind. Every key is a plural in -s; those with no number are left out. */
export type Counts = Record<'buildings' | 'obstacles' | 'walls' | 'exits' | 'crowds', number> &
  Partial<Record<'gates' | 'stairs' | 'roads' | 'waters' | 'furnishings', number>>;

export interface ImportedPlan {
  project: Project;
  added: Counts;
  /** The plan's layers and how each was taken. */
  layers: { name: string; role: Role; shapes: number }[];
  /** Set if the file revised an earlier one: how many of that one's items met each fate. */
  revised?: { file: string; unchanged: number; changed: number; removed: number };
}

export interface PreviewLayer {
  name: string;
  /** As named in the options, or else as guessed. */
  role: Role;
  shapes: number;
  /** Frozen or switched off in the drawing. */
  hidden: boolean;
  /** Thinned for drawing. A closed one ends on its first point. */
  outlines: Point[][];
  /** What could not be read. A reason follows its count, as in "12 of type TEXT". */
  skipped: { reason: string; count: number }[];
}

/** What an import would do. Every coordinate, the problems' `at` too, is in the plan's own system. */
export interface PlanPreview {
  format: 'dxf' | 'osm' | 'geojson' | 'wkt' | 'gpx' | 'model';
  /** Of everything drawn, but for far strays; null if nothing is. */
  bounds: Bounds | null;
  /** Ground metres in one unit along x and along y. They differ where the units are degrees. */
  metresPerUnit: [x: number, y: number];
  /** `unit` is null for degrees and for units that cannot be chosen. `why` is a sentence. */
  units: { unit: Unit | null; why: string; plausible: boolean };
  /** The system that the plan is taken to be in. */
  crs: string | null;
  layers: PreviewLayer[];
  /** GeoJSON properties that could be heights, the likeliest first, each with its median in metres. */
  heightProperties: { name: string; count: number; median: number }[];
  attribution: string[];
  /** The options in force, with those taken over from the file that it revises. */
  options: ImportOptions;
  /** Null if the import would fail, and then `problems` holds the error. */
  result: Pick<ImportedPlan, 'added' | 'revised'> | null;
  problems: Problem[];
}
