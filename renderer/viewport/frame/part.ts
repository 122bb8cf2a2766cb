// How anything joins the picture. Scene coordinates are metres from `stage.origin`, with z up.
import type { Frustum, IUniform, Object3D, Ray, Texture, Vector2, WebGLRenderer } from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Project } from '../../../shared/project/project.ts';
import type { Occluder } from '../../../shared/visibility/occluders.ts';
import type { HeldFiles } from '../../store/files.ts';
import type { Lens, Stage } from '../camera/lens.ts';
import type { Counts } from './counts.ts';
import type { LightUniforms } from '../light/uniforms.ts';
import type { Palette } from '../palette.ts';
import type { CityStatus } from '../city/status.ts';
import type { Patch } from '../light/shadow-map.ts';
import type { Subject, View } from '../types.ts';
import type { Culler } from './culler.ts';
import type { ViewSettings } from './settings.ts';

/** What is on show. A field keeps its identity for as long as it is unchanged. */
export interface Content {
  project: Project;
  files: HeldFiles;
  stage: Stage;
  view: View;
  palette: Palette;
  settings: ViewSettings;
  /** The id of the one building to draw, without the crowd or anything else. */
  alone: string | null;
}

/** One picture in the making. */
export interface Frame {
  content: Content;
  /** What the picture is drawn with. */
  camera: Lens;
  /** What is culled, and how large things are on screen. It follows `camera` unless the view is frozen. */
  culler: Culler;
  /** Device pixels. */
  size: Vector2;
  pixelRatio: number;
  snapshot: Snapshot | null;
  /** Milliseconds, for gliding between snapshots. Null in a photograph, which must not depend on the clock. */
  now: number | null;
  /** In a photograph: how far, from 0 to 1, people are from `snapshot` towards a later one. */
  towards: { snapshot: Snapshot; share: number } | null;
  /** Only people whose index leaves the remainder `index` when divided by `of` are drawn. */
  share: { index: number; of: number };
  /** 1 at full quality, and down to 0.1 while frames are slow. It scales the crowd's budgets. */
  detail: number;
  /** False if the kept picture of the city is used again, so that only `crowd` objects are drawn. */
  drawsCity: boolean;
  /** The city is only a draft, which a sharp picture will replace. */
  hasty: boolean;
  /** The buildings as they are drawn. Null if they hide nothing for certain. */
  occluders: readonly Occluder[] | null;
  /** Whether the crowd is drawn with multisampling, so that alpha to coverage works. */
  smooth: boolean;
  /** Each part writes its own. */
  counts: Counts;
}

export const EVERYBODY: Frame['share'] = { index: 0, of: 1 };

/** Only the nearest shadow map has facades, and all have masses. */
export type Casters = 'masses' | 'facades';

export interface PartHost {
  renderer: WebGLRenderer;
  /** True without a GPU, where instancing is very slow. */
  software: boolean;
  /** Spread these into a material's uniforms, and put `LIGHTING` in its shaders. */
  light: LightUniforms;
  /** The kept picture. Use these very objects as uniforms, and look up at `gl_FragCoord.xy / frame.size`. */
  cityColour: IUniform<Texture | null>;
  cityDepth: IUniform<Texture | null>;
  /** Asks for another frame of the crowd. */
  wake: () => void;
  /** Asks for another frame, with the city drawn again. */
  redraw: () => void;
  /** As `redraw`, after a change to `casters`. */
  reshadow: (changed: Casters) => void;
  report: (status: CityStatus) => void;
}

/** Somebody as they were last drawn, in scene coordinates. */
export interface Whereabouts {
  x: number;
  y: number;
  /** Radians anticlockwise from east. */
  heading: number;
}

/** What a ray meets, and how far along it. */
export interface Solid {
  subject: Subject;
  metres: number;
}

export interface Part {
  /** Stands still: drawn into the kept picture, when the camera or the content changes. */
  readonly city?: Object3D;
  /** Moves: drawn every frame, over that picture and against its depth. The ground leaves no depth. */
  readonly crowd?: Object3D;
  /** A group that is drawn into the sun's shadow maps, and nowhere else. */
  readonly casters?: Object3D;
  /** Called before each such map: what it shows, and the ground that it is for. */
  prepareCasters?(lit: Frustum, patch: Patch, hasty: boolean): void;
  /** The buildings that it draws; see `Frame.occluders`. */
  readonly occluders?: Frame['occluders'];
  /** Called before the first frame, and whenever a field of the content changes. */
  show?(content: Content): void;
  /** Called when a snapshot arrives, whether or not it will be drawn. */
  receive?(snapshot: Snapshot | null, now: number): void;
  /** Called before each frame, in the order of `PARTS`. It may draw into targets of its own. */
  prepare?(frame: Frame): void;
  /** Settles when the background work for the content last shown is done. */
  ready?(): Promise<void>;
  /** The WebGL context was lost and is back. three.js uploads arrays again, but targets are blank. */
  restore?(): void;
  /** The person nearest along a ray, with the metres to them. `slack` gives a pixel's width at a distance. */
  pickPerson?(ray: Ray, slack: (metres: number) => number): { person: number; metres: number } | null;
  pickSolid?(ray: Ray): Solid | null;
  /** Where a person is at `now`. Null once they have left. */
  locatePerson?(person: number, now: number): Whereabouts | null;
  dispose(): void;
}
