import type { ReactNode } from 'react';
import type { Project } from '../../shared/project/project.ts';
import type { HeldFiles } from '../store/files.ts';
import type { Counts } from './frame/counts.ts';
import type { ViewSettings } from './frame/settings.ts';
import type { Snapshot } from '../../shared/drill/result.ts';
import type { Bounds, Point, Ring } from '../../shared/geometry/shapes.ts';
import type { SavedView, Viewpoint } from '../../shared/project/views.ts';
import type { CityStatus } from './city/status.ts';
import type { CrowdPlan, Incident } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';
import type { Theme } from '../../shared/protocol/methods.ts';

export type { Theme };

/** `plan` looks straight down, without perspective and with north up. */
export type View = 'plan' | '3d';

/** How the 3D view is moved: round a point of the ground, on foot, or behind the chosen person. */
export type CameraMode = 'orbit' | 'walk' | 'follow';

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
  | { target: 'bounds'; bounds: Bounds }
  | { target: 'view'; view: SavedView };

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
  /** The scenario's, whether or not they have begun. */
  incidents: readonly Incident[];
  theme: Theme;
  view: View;
  camera: CameraMode;
  /** The viewport asks for another camera, as when the person whom it follows has left. */
  onCamera: (camera: CameraMode) => void;
  onViewpoint: (viewpoint: Viewpoint) => void;
  onCity: (status: CityStatus) => void;
  /** The id of a building to show by itself in 3D. The camera goes to it. */
  alone?: string | null;
  /** The selection is not tinted, so that its materials can be judged. */
  outlineOnly?: boolean;
  /** Pixels at the left that something else covers, and which labels keep out of. */
  covered?: number;
  /** An index into the snapshot. Null for a click on anything else. */
  onPickPerson: (person: number | null) => void;
  /** After `onSelect`, for a click on a building: the eye and the point that was hit, in stored coordinates. */
  onPickPart?: (pick: { building: string; from: Viewpoint['eye']; towards: Viewpoint['eye'] }) => void;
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
