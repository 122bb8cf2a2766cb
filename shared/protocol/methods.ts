// What the studio may ask of its host, and what the host tells it unasked. Both shells speak this.
import type {
  DrillOptions,
  DrillResult,
  HeadCount,
  PersonState,
  Repaint,
  Snapshot,
} from '../drill/result.ts';
import type { ExportOptions, ExportSummary } from '../exporting/types.ts';
import type { Point } from '../geometry/shapes.ts';
import type { ImportOptions, ImportedPlan, PlanFile, PlanPreview } from '../importing/types.ts';
import type { Outcome, Problem } from '../problems/problem.ts';
import type { Progress } from '../problems/progress.ts';
import type { FileChanges, FileEntry, FileStamps } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import type { Portrait } from '../study/walkers/portrait.ts';
import type { DeliveryMethods } from './delivery.ts';
import type { RecordingMethods, ShelvedRecording } from './recordings.ts';
import type { RecoveryMethods } from './recovery.ts';
import type { StudyMethods } from './studies.ts';
import type { VideoMethods } from './videos.ts';
import type { TrackMethods } from './tracks.ts';

export interface OpenProject {
  project: Project;
  files?: FileEntry[];
  /** Null until the project is first saved. */
  folder: string | null;
  stamps?: FileStamps;
}

export interface ProjectEntry {
  name: string;
  folder: string;
}

export const THEMES = ['dark', 'light'] as const;
export type Theme = (typeof THEMES)[number];

export interface Welcome {
  shell: 'desktop' | 'browser';
  version: string;
  /** The project named on the command line, or else the built-in district. */
  opened: Outcome<OpenProject>;
  /** True for the built-in district, whose drill plays at once. */
  autoplay: boolean;
  /** True for the built-in district, until the tour has been taken or declined. */
  offerTour: boolean;
  /** The one chosen last, if any was. */
  theme?: Theme;
  /** Where the browser shell, which has no native dialogs, keeps projects. */
  projectsFolder: string;
}

/** Simulated seconds per real second. 0 pauses; `max` runs flat out. */
export type Pace = number | 'max';

export interface MenuCommand {
  id: string;
  title: string;
  menu: string;
  /** Commands of one group stand together between separators. */
  group: string;
  /** An Electron accelerator, such as `CmdOrCtrl+S`. */
  shortcut?: string;
  enabled: boolean;
}

/** The studio chooses each job's id, so that it can match events and cancel before any reply. */
interface JobParams {
  job: string;
}

interface PlanParams extends JobParams {
  file: PlanFile;
  options: ImportOptions;
  into: Project | null;
}

/** Every reply is an `Outcome` of the `result` named here. A cancelled job fails with `job.cancelled`. */
export interface Methods
  extends RecordingMethods, RecoveryMethods, StudyMethods, TrackMethods, VideoMethods, DeliveryMethods {
  'session.start': { params: null; result: Welcome };
  'session.tourSeen': { params: null; result: null };
  'session.themeChosen': { params: { theme: Theme }; result: null };
  /** Keeps the native menus, the title and the question before closing in step with the studio. */
  'window.update': { params: { title: string; unsaved: boolean; commands: MenuCommand[] }; result: null };
  /** Desktop only. Closes the window without asking; the answer to `window.saveAndClose`. */
  'window.close': { params: null; result: null };

  'project.create': { params: { template: string }; result: OpenProject };
  'project.open': { params: { folder: string }; result: OpenProject };
  /**
   * Without `replace`, a folder that already holds a project is refused with `project.exists`.
   * `from` is where the project has lived so far; the files that it names are copied from there.
   * If a file no longer matches its stamp, the save is refused with `project.changedOnDisk`. `keepOld` keeps
   * a copy of the project.json that is replaced. The result is the stamps to send next time.
   */
  'project.save': {
    params: {
      folder: string;
      project: Project;
      files?: FileChanges;
      replace: boolean;
      from: string | null;
      stamps?: FileStamps;
      keepOld?: boolean;
    };
    result: FileStamps;
  };
  /** Recent projects, newest first, and those in `projectsFolder`. */
  'project.list': { params: null; result: { recent: ProjectEntry[]; others: ProjectEntry[] } };
  /** A folder for `name` inside `projectsFolder`. Nothing is written. */
  'project.folderFor': { params: { name: string }; result: string };

  /**
   * Takes a PNG or JPEG, and names the file by its content. The host holds it, and writes it into the folder
   * whenever a project that names it is saved.
   */
  'image.store': { params: { name: string; bytes: Uint8Array }; result: { file: string } };
  /** A picture that the host holds, or that lies in the project's folder. */
  'image.read': { params: { folder: string | null; file: string }; result: Uint8Array };

  /** Desktop only. Null if the user cancelled. */
  'dialog.openProject': { params: null; result: string | null };
  'dialog.saveProject': { params: { name: string }; result: string | null };
  'dialog.openPlan': { params: null; result: PlanFile | null };

  'plan.import': { params: PlanParams; result: ImportedPlan };
  /** What the import would give with these options, and the plan's outlines to draw. */
  'plan.preview': { params: PlanParams; result: PlanPreview };
  /** Writes the file of a ticket from `delivery.open`. A name that ends in .zip gets an archive. */
  'city.export': {
    params: JobParams & { ticket: string; project: Project; files: FileEntry[]; options: ExportOptions };
    result: ExportSummary;
  };
  /** Replies when the drill has ended. */
  'drill.run': {
    params: JobParams & {
      project: Project;
      files?: FileEntry[];
      options: DrillOptions;
      pace: Pace;
      record?: ShelvedRecording;
      /** Runs the active grid's preview, round this stored point, in place of the drill. */
      activeAt?: Point;
    };
    result: DrillResult;
  };
  'drill.pace': { params: JobParams & { pace: Pace }; result: null };
  /**
   * Goes on with these layers, and with these pictures in place of their files. The drill is a preview from
   * then on, and its result has no clearance time.
   */
  'drill.repaint': { params: JobParams & Repaint; result: null };
  /** Asks for a `drill.personState` event about person 1, 2, … */
  'drill.person': { params: JobParams & { id: number }; result: null };
  /** Tells the active grid where the camera looks. */
  'drill.follow': { params: JobParams & { at: Point }; result: null };
  /** Runs the drill flat out under a walker, for comparing it with others. */
  'drill.portray': {
    params: JobParams & { project: Project; files: FileEntry[]; options: DrillOptions; walker: string };
    result: Portrait;
  };
  'job.cancel': { params: JobParams; result: null };
}

export interface CurvePoint extends HeadCount {
  seconds: number;
}

export interface Events {
  'job.progress': JobParams & Progress;
  /** Some are skipped when the studio falls behind; never the first or the last. */
  'drill.snapshot': JobParams & { snapshot: Snapshot };
  /** New points of the clearance curve: one per simulated second, and the last moment. None is skipped. */
  'drill.curve': JobParams & { points: CurvePoint[] };
  'drill.personState': JobParams & { person: PersonState };
  /** What a repaint had to say. After an error the drill goes on as it was. */
  'drill.repainted': JobParams & { problems: Problem[] };
  /** The drill has paused, and its recording holds every frame so far. */
  'drill.recorded': JobParams;
  /** The user chose a command from a native menu. */
  'menu.command': { id: string };
  /** The user is closing the window and chose Save. The studio saves and, if that worked, calls `window.close`. */
  'window.saveAndClose': null;
}

export type MethodName = keyof Methods;

/** The host's side of some of the methods. */
export type HandlersOf<Some> = {
  [M in keyof Some & MethodName]: (params: Methods[M]['params']) => Promise<Outcome<Methods[M]['result']>>;
};
export type EventName = keyof Events;
