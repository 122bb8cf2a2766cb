// What passes between the host and a job's process.
import type { OutputName } from '../../shared/analysis/outputs/catalogue.ts';
import type { DrillOptions, PersonState, Repaint, Snapshot } from '../../shared/drill/result.ts';
import type { ExportOptions } from '../../shared/exporting/types.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { ImportOptions, PlanFile } from '../../shared/importing/types.ts';
import type { TrackSettings } from '../../shared/learning/video/settings.ts';
import type { Outcome, Problem } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import type { FileEntry } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { CurvePoint, Pace } from '../../shared/protocol/methods.ts';
import type { Trial } from '../../shared/study/plan.ts';
import type { StoredStudy } from '../../shared/study/stored.ts';
import type { Video } from '../video/probe.ts';
import type { TrackTask } from '../tracks/task.ts';

interface PlanTask {
  file: PlanFile;
  options: ImportOptions;
  into: Project | null;
}

export type Task =
  | ({ kind: 'import' } & PlanTask)
  | ({ kind: 'preview' } & PlanTask)
  | { kind: 'export'; project: Project; files: FileEntry[]; options: ExportOptions; draft: string }
  | { kind: 'trial'; project: Project; files: FileEntry[]; trial: Trial; threads: number }
  | {
      kind: 'report';
      project: Project;
      files: FileEntry[];
      options: DrillOptions;
      rate: number;
      study: StoredStudy | null;
      recording: string | null;
      draft: string;
    }
  | { kind: 'portrait'; project: Project; files: FileEntry[]; options: DrillOptions & { walker: string } }
  | TrackTask
  | { kind: 'tracking'; video: Video; settings: TrackSettings }
  | { kind: 'analysis'; file: string; output?: { name: OutputName; file: string } }
  /** It is recorded in the first of `recordIn` that can be written. */
  | {
      kind: 'drill';
      project: Project;
      files?: FileEntry[];
      options: DrillOptions;
      pace: Pace;
      recordIn?: string[];
      activeAt?: Point;
    };

/** Steers a running drill. `seen` says that the page has dealt with one more snapshot. */
export type Steering =
  | { kind: 'pace'; pace: Pace }
  | { kind: 'seen' }
  | { kind: 'follow'; at: Point }
  | { kind: 'repaint'; repaint: Repaint }
  | { kind: 'person'; id: number };

export type ToJob = Task | Steering;

export type Report =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'recorded' }
  | { kind: 'snapshot'; snapshot: Snapshot }
  | { kind: 'person'; person: PersonState }
  | { kind: 'repainted'; problems: Problem[] }
  | { kind: 'curve'; points: CurvePoint[] };

export type FromJob = Report | { kind: 'done'; outcome: Outcome<unknown> } | { kind: 'fault'; cause: string };

interface ProcessWatcher {
  onMessage(message: FromJob): void;
  /** Called once. `how` completes the words "its process". */
  onEnd(how: string): void;
}

interface JobProcess {
  send(message: ToJob): void;
  /** What the process writes to standard error. */
  stderr: NodeJS.ReadableStream | null;
  kill(): void;
}

/** Starts `job-process.js`. Each shell has its own way. */
export type Launcher = (watcher: ProcessWatcher) => JobProcess;
