import { existsSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { startDrill } from '../../../host/drills/start.ts';
import { withRecording } from '../../../host/recordings/file.ts';
import { recordingFile } from '../../../host/recordings/folder.ts';
import { Darkrooms } from '../../../host/rendering/darkrooms.ts';
import { depthStepFor } from '../../../host/rendering/picture-files.ts';
import type { Drill } from '../../../shared/drill/drill.ts';
import { checkFigures } from '../../../shared/figures/check.ts';
import { FilmFailure, type Tally } from '../../../shared/film/darkroom.ts';
import { footageOfDrill, footageOfRecording, NOBODY, type Footage } from '../../../shared/film/footage.ts';
import { shoot, type Take } from '../../../shared/film/shoot.ts';
import { frameCount, type Storyboard } from '../../../shared/film/storyboard.ts';
import {
  error,
  fail,
  hasErrors,
  succeed,
  type Outcome,
  type Problem,
} from '../../../shared/problems/problem.ts';
import { entriesOf, type Work } from '../../../shared/project/files.ts';
import type { Recording } from '../../../shared/recording/reader.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../../answer.ts';
import { openProject } from '../../open-project.ts';
import { progressDisplay } from '../../output/progress.ts';
import { renderLines } from '../../output/render-lines.ts';
import { figure } from '../../output/terminal-text.ts';
import { onStopSignal } from '../../signals.ts';
import { containerOf, storyboardOf, type RenderFlags } from './flags.ts';
import { withDrafts, writeTakes, type Drafts } from './outputs.ts';

const interrupted = error({
  code: 'render.interrupted',
  subject: 'render',
  message: 'Drawing was interrupted, so no file was written.',
  remedy: 'Run it again. A smaller --size or an earlier --until takes less time.',
});

/** One run of the command, with all that it must end again. */
class Rendering {
  readonly problems: Problem[] = [];
  signalled: number | undefined;
  private readonly darkrooms = new Darkrooms();
  private readonly progress = progressDisplay();
  private readonly work: Work;
  private readonly flags: RenderFlags;
  private readonly board: Storyboard;
  private drill: Drill | null = null;

  constructor(work: Work, flags: RenderFlags, board: Storyboard) {
    [this.work, this.flags, this.board] = [work, flags, board];
    onStopSignal((status) => {
      this.signalled = status;
      void this.darkrooms.close();
    });
  }

  /** Returns what the first frame took. */
  async shoot(drafts: Drafts, recording: Recording | null, metresPerStep: number): Promise<Tally> {
    const { work, flags, board, progress } = this;
    const { size, occlusion, colour: colouring, workers: parts = 0 } = flags;
    progress.show({ stage: 'Starting the browser', fraction: 0 });
    const [lead, ...workers] = await Promise.all(
      Array.from({ length: 1 + parts }, () => this.darkrooms.start()),
    );
    const setup = { project: work.project, files: entriesOf(work.files), size, occlusion, colouring };
    // The browsers build the city while the drill is set up.
    const [footage, inRules] = await Promise.all([
      nextTurn().then(() => this.footageOf(recording)),
      ...[lead, ...workers].map((darkroom) => darkroom.open(setup, board.vantages[0])),
    ]);

    this.problems.push(...inRules);
    if (hasErrors(inRules)) throw new FilmFailure(...inRules);

    const caption = flags.caption ?? containerOf(flags.out) !== undefined;
    const crew = { lead, workers, caption, depth: drafts.depth !== null };
    const frames = frameCount(board);
    let first: Tally | undefined;
    async function* takes(): AsyncGenerator<Take> {
      progress.show({ stage: 'Drawing', fraction: 0 });
      for await (const take of shoot(board, footage, crew)) {
        first ??= take.tally;
        yield take;
        const done = take.frame + 1;
        progress.show(
          { stage: 'Drawing', fraction: done / frames },
          `frame ${figure(done)} of ${figure(frames)}`,
        );
      }
    }
    await writeTakes(takes(), lead, drafts, { ...flags, metresPerStep });
    return first!;
  }

  async close(): Promise<void> {
    this.progress.clear();
    await this.darkrooms.close();
    this.drill?.dispose();
  }

  private async footageOf(recording: Recording | null): Promise<Footage> {
    const { work, progress } = this;
    const { scenario, people, seed, at } = this.flags;
    if (recording) return footageOfRecording(recording.summary, (frame) => recording.snapshot(frame));
    const unpeopled = work.project.scenarios.length === 0 && scenario === undefined && people === undefined;
    if (people === 0 || unpeopled) return NOBODY;

    const started = await startDrill(work, { scenario, people, seed }, { onProgress: progress.show });
    if (!started.ok) throw new FilmFailure(...started.problems);
    const drill = (this.drill = started.value);
    const footage = footageOfDrill(drill, async () => {
      if (drill.seconds < at) progress.show({ stage: 'Running the drill', fraction: drill.seconds / at });
      await nextTurn();
      if (this.signalled !== undefined) throw new FilmFailure(interrupted);
    });
    this.problems.push(...started.problems);
    await footage(at);
    return async (seconds) => {
      const moment = await footage(seconds);
      const failures = drill.finished
        ? drill.result().problems.filter(({ severity }) => severity === 'error')
        : [];
      if (failures.length > 0) throw new FilmFailure(...failures);
      return moment;
    };
  }
}

/** Metres from any of the cameras to the farthest corner of the site. */
const farthestOf = ({ project }: Work, { vantages }: Storyboard): number =>
  vantages
    .flatMap(({ eye }) => project.site.boundary.map(([x, y]) => Math.hypot(x - eye[0], y - eye[1], eye[2])))
    .reduce((a, b) => Math.max(a, b));

async function renderWork(present: Work, flags: RenderFlags, recording: Recording | null): Promise<Answer> {
  // A recording shows the city that it was run in, from the views that the project has now.
  const work = recording?.work ?? present;
  const board = storyboardOf(
    { ...work.project, views: present.project.views },
    flags,
    recording?.summary.seconds,
  );
  if (!board.ok) return refusal(board.problems);
  const metresPerStep = depthStepFor(farthestOf(work, board.value));
  const rendering = new Rendering(work, flags, board.value);
  let fault: unknown;
  const made = await withDrafts(flags, async (drafts): Promise<Outcome<Tally>> => {
    try {
      return succeed(await rendering.shoot(drafts, recording, metresPerStep));
    } catch (cause) {
      if (cause instanceof FilmFailure) return fail(cause.problems);
      // The system's errors are the disk's, and `withDrafts` explains them.
      if ((cause as NodeJS.ErrnoException).syscall) throw cause;
      fault = cause;
      return fail([]);
    }
  }).finally(() => rendering.close());
  if (rendering.signalled !== undefined && !made.ok)
    return { status: rendering.signalled, problems: [interrupted] };
  if (fault !== undefined) throw fault;

  const problems = [...board.problems, ...rendering.problems, ...made.problems];
  if (!made.ok) return refusal(problems);
  const { drawCalls, triangles, people } = made.value;
  const { eye, look, fov } = board.value.vantages[0];
  const fields = {
    file: flags.out,
    ...flags.size,
    frames: frameCount(board.value),
    camera: { eye, look, fov },
    drawCalls,
    triangles,
    people,
    ...(flags.depth === undefined ? {} : { depth: { file: flags.depth, metresPerStep } }),
  };
  return { status: STATUS.done, fields, summary: renderLines(fields), problems };
}

async function renderRecording(
  folder: string,
  work: Work,
  flags: RenderFlags,
  name: string,
): Promise<Answer> {
  const file = existsSync(name) || /[/\\.]/.test(name) ? succeed(name) : await recordingFile(folder, name);
  const answer = file.ok
    ? await withRecording(file.value, (recording) => renderWork(work, flags, recording))
    : file;
  return answer.ok ? answer.value : refusal(answer.problems);
}

export async function render(folder: string, flags: RenderFlags): Promise<Answer> {
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);
  const figures = await checkFigures(opened.value);
  if (hasErrors(figures)) return refusal([...opened.problems, ...figures]);
  const answer = await (flags.recording === undefined
    ? renderWork(opened.value, flags, null)
    : renderRecording(folder, opened.value, flags, flags.recording));
  return { ...answer, problems: withoutDuplicates([...opened.problems, ...figures, ...answer.problems]) };
}
