import type { ReactNode } from 'react';
import type { Project } from '../../shared/project/project.ts';
import type { HeldFiles } from '../store/files.ts';
import type { Counts } from './frame/counts.ts';
import type { ViewSettings } from './frame/settings.ts';
import type { Snapshot } from '../../shared/drill/result.ts';
import type { Bounds, Point, Ring } from '../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';

export type Theme = 'dark' | 'light';

/** `plan` looks straight down, without perspective and with north up. */
export type View = 'plan' | '3d';

export type SubjectKind =
  | 'building'
  | 'obstacle'
  | 'wall'
  | 'gate'
  | 'exit'
  | 'crowd'
  | 'slope'
  | 'assemblyArea'
  | 'countingLine'
  | 'measuringArea'
  | 'water'
  | 'road'
  | 'furniture';

/** Something on the site that can be selected. */
export interface Subject {
  kind: SubjectKind;
  id: string;
}

/** What the camera should show. A point is in stored coordinates. */
export type FrameRequest =
  | { target: 'site' }
  | { target: 'subject'; subject: Subject }
  | { target: 'point'; at: Point }
  | { target: 'bounds'; bounds: Bounds };

/** A picture that lies on the ground. */
export interface Picture {
  image: ImageBitmap;
  /** Anticlockwise from its bottom left. */
  corners: Ring;
  opacity: number;
}

/** Triangles that colour the ground: x, y, z of each corner, in metres from `origin`. */
export interface Shading {
  origin: Point;
  walkable: Float32Array;
  pockets: Float32Array;
}

/** Carries snapshots past React, which would otherwise render once for each. */
export interface SnapshotFeed {
  /** Null when there is no drill to show. */
  latest(): Snapshot | null;
  /** Calls `listener` whenever `latest` changes. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}

/** The viewport fills its parent. It rebuilds what changes identity, so keep unchanged values the same. */
export interface ViewportProps {
  project: Project;
  files: HeldFiles;
  site: Site;
  settings: ViewSettings;
  /** Called after every frame. */
  onFrame?: (counts: Counts) => void;
  /** Objects of three.js to draw with the city; see `useScenery`. */
  children?: ReactNode;
  /** The crowds whose areas and positions are marked on the ground. */
  crowds: readonly CrowdPlan[];
  theme: Theme;
  view: View;
  selection: readonly Subject[];
  /** Null for a click on nothing. `adding` is true while Shift is held. */
  onSelect: (subject: Subject | null, adding: boolean) => void;
  /** False while a drawing tool takes the clicks. */
  picks: boolean;
  pictures: readonly Picture[];
  shading: Shading | null;
  /**
   * Each new object moves the camera once. Edits to the site never do, so ask for `site` when another
   * project is opened. The first view shows the whole site.
   */
  frame: FrameRequest | null;
  feed: SnapshotFeed;
}
