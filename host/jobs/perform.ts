import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { filesFrom, type FileEntry, type Work } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import { Mailbox } from './mailbox.ts';
import type { FromJob, Steering, Task, ToJob } from './messages.ts';
import { playDrill, type Stage } from './play-drill.ts';

/** A job process's link to its host. */
export interface Parent {
  send(message: FromJob): void;
  /** Settles when all that was sent has left. A pipe takes some 200 kB for each turn of the event loop. */
  flushed?(): Promise<void>;
  listen(onMessage: (message: ToJob) => void): void;
}

const PROGRESS_GAP = 0.05;

/** Passes on each new stage, and otherwise no more than a screen can use. */
function progressTo(stage: Stage): OnProgress {
  let last = { name: '', at: -Infinity };
  return (progress) => {
    if (progress.stage === last.name && stage.now() - last.at < PROGRESS_GAP) return;
    last = { name: progress.stage, at: stage.now() };
    stage.report({ kind: 'progress', progress });
  };
}

const workOf = (task: { project: Project; files?: FileEntry[] }): Work => ({
  project: task.project,
  files: filesFrom(task.files),
});

/** Each kind of job loads only its own code, so that it starts sooner. */
async function perform(task: Task, stage: Stage): Promise<Outcome<unknown>> {
  const onProgress = progressTo(stage);
  if (task.kind === 'import') {
    const { importPlan } = await import('../../shared/importing/import-plan.ts');
    return importPlan(task.file, task.options, task.into, onProgress);
  }
  if (task.kind === 'export') {
    const { writeExport } = await import('../exporting/write-export.ts');
    return writeExport(workOf(task), task.options, task.draft, { onProgress });
  }
  if (task.kind === 'preview') {
    const { previewPlan } = await import('../../shared/importing/preview/preview-plan.ts');
    return previewPlan(task.file, task.options, task.into);
  }
  if (task.kind === 'trial') {
    const { runTrial } = await import('../studies/trial-job.ts');
    return runTrial(workOf(task), task.trial, task.threads);
  }
  if (task.kind === 'report') {
    const { writeReport } = await import('../reports/report-job.ts');
    return writeReport(task, onProgress);
  }
  if (task.kind === 'portrait') {
    const { portray } = await import('../studies/portrait-job.ts');
    return portray(workOf(task), task.options, { onProgress });
  }
  if (task.kind === 'track analysis') {
    const { workOnTracks } = await import('../tracks/tracks-job.ts');
    return workOnTracks(task, onProgress);
  }
  if (task.kind === 'tracking') {
    const { trackFile } = await import('../video/track-file.ts');
    return trackFile(task.video, task.settings, onProgress);
  }
  if (task.kind === 'analysis') {
    const { analyseRecording } = await import('../recordings/analysis-job.ts');
    return analyseRecording(task, onProgress);
  }
  const { recordOn } = await import('../recordings/recorded-stage.ts');
  const { startDrill } = await import('../drills/start.ts');
  const work = workOf(task);
  const created = await startDrill(work, task.options, { onProgress, activeAt: task.activeAt });
  if (!created.ok) return created;
  const drill = created.value;
  try {
    const recorded = recordOn(stage, task.recordIn ?? [], drill, work, task.options);
    await playDrill(drill, task.pace, recorded.stage);
    const result = drill.result();
    return succeed(result, [...result.problems, ...recorded.close()]);
  } finally {
    drill.dispose();
  }
}

const STEERINGS: string[] = ['pace', 'seen', 'repaint', 'person', 'follow'] satisfies Steering['kind'][];

const isSteering = (message: ToJob): message is Steering => STEERINGS.includes(message.kind);

/** Does the task that the parent sends, and answers. The parent then ends the process. */
export function workFor(parent: Parent): void {
  const mailbox = new Mailbox<Steering>();
  const stage: Stage = {
    now: () => performance.now() / 1000,
    // Between slow ticks, a large snapshot would otherwise trickle out over dozens of them.
    async receive(seconds) {
      const started = stage.now();
      await parent.flushed?.();
      return mailbox.receive(seconds - (stage.now() - started));
    },
    report: (report) => parent.send(report),
  };
  parent.listen((message) => {
    if (isSteering(message)) return mailbox.post(message);
    perform(message, stage)
      .then((outcome) => parent.send({ kind: 'done', outcome }))
      .catch((cause: unknown) => parent.send({ kind: 'fault', cause: String(cause) }));
  });
}
