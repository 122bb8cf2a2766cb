import type { Project } from '../project/project.ts';

export const ROLES = ['footprint', 'wall', 'obstacle', 'walkable', 'exit', 'crowd', 'ignore'] as const;
export type Role = (typeof ROLES)[number];

export const UNITS = ['m', 'cm', 'mm', 'in', 'ft'] as const;
export type Unit = (typeof UNITS)[number];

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
}

export interface ImportedPlan {
  project: Project;
  /** How many items the plan added. */
  added: { buildings: number; obstacles: number; walls: number; exits: number; crowds: number };
  /** The plan's layers and how each was taken. */
  layers: { name: string; role: Role; shapes: number }[];
}
