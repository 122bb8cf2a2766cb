import type { DrillResult, Snapshot } from '../../shared/drill/result.ts';
import type { TrackSource } from '../../shared/formats/trajectories/read.ts';
import type { ImportOptions, PlanFile } from '../../shared/importing/types.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import type { FileStamps } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import type { CurvePoint, Pace, Welcome } from '../../shared/protocol/methods.ts';
import type { ShelvedRecording } from '../../shared/protocol/recordings.ts';
import type { AutosaveEntry, FolderNews } from '../../shared/protocol/recovery.ts';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import type { ViewSettings } from '../viewport/frame/settings.ts';
import type { CityStatus } from '../viewport/city/status.ts';
import type { CameraMode, FrameRequest, Subject, Theme, View } from '../viewport/types.ts';
import type { Desk, Drawing } from './drawing.ts';
import type { HeldFiles } from './files.ts';
import type { History } from './history.ts';
import type { ResultsState } from './results.ts';
import type { StudiesState } from './studies.ts';
import type { RulesDesk } from './rules.ts';
import type { OpenScript } from './scripts.ts';
import type { Brush, Easel } from './paint.ts';

export const WORKSPACES = ['Site', 'Rules', 'Paint', 'Drill', 'Results'] as const;
export type Workspace = (typeof WORKSPACES)[number];

/** What a drill was run on. Whether that is still so, `freshness.ts` tells. */
export interface DrillInputs {
  site: Project['site'];
  scenario: Scenario;
  fingerprint: string;
  engineVersion: number;
  /** Only for measured tracks, which no edit puts out of date. */
  measured?: StoredRecording['measured'];
}

/** A drill that no longer runs, with all that is needed to show it again. */
export interface PastDrill {
  /** The id of its recording. */
  recording: string;
  /** Null if it was stopped or killed. */
  result: DrillResult | null;
  inputs: DrillInputs;
  problems: Problem[];
  curve: readonly CurvePoint[];
  /** How it ended. Null until that is read from the recording. */
  snapshot: Snapshot | null;
}

export interface FinishedDrill extends PastDrill {
  result: DrillResult;
}

/** What the Drill workspace can inspect that has no place on the site. */
export type Sheet =
  { kind: 'occupants' | 'dailyLife' } | { kind: 'profile'; id: string } | { kind: 'incident'; index: number };

export interface Run {
  job: string;
  inputs: DrillInputs;
  recording: ShelvedRecording;
  /** It is the active grid's preview, which is not recorded. */
  active?: boolean;
  paused: boolean;
  /** While it is paused: whether its recording has caught up. */
  recorded: boolean;
  /** Null once people are on the ground. */
  preparing: Progress | null;
}

export interface ImportRequest {
  file: PlanFile;
  options: ImportOptions;
  /** The project that the plan is added to; null makes a new one. */
  into: Project | null;
  /** True if it takes the place of an import that succeeded. */
  again: boolean;
}

export interface Choice {
  id: string;
  title: string;
  tone: 'primary' | 'danger';
}

/** Dialogs with an `answer` get null when they are dismissed. */
export type Dialog =
  | { kind: 'palette' }
  | { kind: 'welcome' }
  | { kind: 'shortcuts' }
  | { kind: 'new' }
  | { kind: 'open' }
  | { kind: 'generate' }
  | { kind: 'sideBySide' }
  | { kind: 'exportResults' }
  | { kind: 'study' }
  | { kind: 'walkers' }
  | { kind: 'motion'; clips?: File[] }
  | { kind: 'report' }
  | { kind: 'working'; title: string; job: string; progress: Progress }
  | { kind: 'export' }
  | { kind: 'lab' }
  | { kind: 'tracking' }
  | { kind: 'tracks'; source?: TrackSource }
  | { kind: 'video'; recording: StoredRecording }
  | { kind: 'exporting'; job: string; progress: Progress }
  | { kind: 'saveAs'; name: string; answer: (name: string | null) => void }
  | {
      kind: 'rename';
      title: string;
      name: string;
      complain: (name: string) => string | null;
      answer: (name: string | null) => void;
    }
  | { kind: 'question'; title: string; text: string; choices: Choice[]; answer: (id: string | null) => void }
  | { kind: 'import'; request: ImportRequest; problems: Problem[] }
  | { kind: 'importing'; job: string; fileName: string; progress: Progress }
  | { kind: 'failure'; title: string; problems: Problem[] };

export interface Notice {
  tone: 'done' | 'warning' | 'error';
  text: string;
  /** The id of a command to offer beside the text. */
  offer?: string;
}

export type ProblemSource =
  'rules' | 'open' | 'save' | 'import' | 'failedImport' | 'export' | 'layers' | 'files' | 'traces' | 'drill';

export interface DocumentState extends ResultsState, StudiesState {
  /** Changes whenever another project takes this one's place. */
  documentKey: string;
  history: History<Project>;
  folder: string | null;
  /** What could be had again by opening the folder or the template; null if nothing could. */
  kept: Project | null;
  keptFiles: HeldFiles;
  /** The folder as it was when it was last read or written. */
  stamps: FileStamps;
  folderNews: FolderNews;
  scenarioIndex: number;
  /** The last is the one picked most recently. */
  selection: readonly Subject[];
  /** Shown while nothing is selected. */
  sheet: Sheet | null;
  frame: FrameRequest;
  drawing: Drawing;
  rules: RulesDesk;
  easel: Easel;
  script: OpenScript | null;
  run: Run | null;
  /** The drill whose curve and problems are on show. */
  last: PastDrill | null;
  /** A recording that was chosen in place of the scenario's latest. */
  picked: PastDrill | null;
  /** Each scenario's latest, by its id. */
  results: ReadonlyMap<string, FinishedDrill>;
  lastImport: ImportRequest | null;
  reports: Record<ProblemSource, Problem[]>;
}

export interface StudioState extends DocumentState, Pick<Welcome, 'shell' | 'version' | 'projectsFolder'> {
  link: 'up' | 'down' | 'connecting';
  theme: Theme;
  view: View;
  camera: CameraMode;
  viewSettings: ViewSettings;
  city: CityStatus;
  /** Whether the rendering statistics are on show. */
  statistics: boolean;
  desk: Desk;
  brush: Brush;
  workspace: Workspace;
  dock: 'timeline' | 'problems';
  /** The speed at which a drill plays when it is not paused. */
  pace: Pace;
  /** The folding sections that the user opened or closed, by title. */
  unfolded: ReadonlyMap<string, boolean>;
  dialog: Dialog | null;
  notice: Notice | null;
  /** Unsaved work that windows left behind. */
  autosaves: AutosaveEntry[];
  /** Why the last autosave failed, if it did. */
  autosaveFault: Problem | null;
  /** The step of the tour that is on show. */
  tour: number | 'offered' | null;
}
