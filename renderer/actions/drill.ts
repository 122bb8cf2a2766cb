import type { DrillResult } from '../../shared/drill/result.ts';
import { boundsOf, centreOf } from '../../shared/geometry/measure.ts';
import { hasErrors, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Events, Pace } from '../../shared/protocol/methods.ts';
import { recordingId } from '../../shared/recording/recording.ts';
import { isInScript } from '../callbacks/scripts.ts';
import { shelfOf } from '../results/selectors.ts';
import { inputsOf } from '../store/freshness.ts';
import { bytesOf } from '../store/files.ts';
import { distinct } from '../store/problems.ts';
import { filesOf, projectOf, resultOf, scenarioOf } from '../store/selectors.ts';
import type { PastDrill, Run } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { describeEnding } from '../text/format.ts';
import { hasCode, notify, report } from './messages.ts';

export const PACES: Pace[] = [1, 2, 5, 10, 30, 'max'];

/** Ends the running drill, if any, and takes its people off the site. The last result stays. */
export function stopDrill({ store, playback, host }: Studio): void {
  const { run } = store.getState();
  if (run) void host.call('job.cancel', { job: run.job });
  store.setState({ run: null, last: null });
  playback.clear();
}

export function showPastDrill({ store, playback }: Studio, drill: PastDrill | null): void {
  playback.clear();
  if (drill?.snapshot) playback.show(drill.snapshot);
  if (drill) playback.extendCurve(drill.curve);
  // A copy, so that its replay starts afresh.
  const last = drill && { ...drill };
  store.setState(({ reports }) => ({ last, reports: { ...reports, drill: drill?.problems ?? [] } }));
}

/** Shows how the chosen scenario's last drill ended, unless a drill is running. */
export function recallResult(studio: Studio): void {
  const state = studio.store.getState();
  if (state.run) return;
  studio.store.setState({ picked: null, notice: null });
  showPastDrill(studio, resultOf(state) ?? null);
}

function conclude(
  studio: Studio,
  { inputs, recording, active }: Run,
  project: Project,
  outcome: Outcome<DrillResult>,
): void {
  const { store, playback } = studio;
  if (outcome.ok && outcome.value.preview && !hasErrors(outcome.value.problems)) {
    stopDrill(studio);
    if (active) return notify(studio, { tone: 'done', text: 'The preview has ended. It gives no result.' });
    const text = 'The paint changed while this drill ran, so it gives no result.';
    return notify(studio, { tone: 'warning', text, offer: 'drill.restart' });
  }
  if (outcome.ok && !hasErrors(outcome.value.problems)) {
    const result = outcome.value;
    const { headline, detail } = describeEnding(result);
    report(studio, 'drill', distinct([...result.problems, ...outcome.problems]), project);
    const { reports, results } = store.getState();
    const last = {
      recording: recording.id,
      result,
      inputs,
      problems: reports.drill,
      curve: playback.curve(),
      snapshot: playback.latest(),
    };
    store.setState({ run: null, last, results: new Map(results).set(inputs.scenario.id, last) });
    const tone = result.status === 'cleared' && result.people.placed > 0 ? 'done' : 'warning';
    const offer = store.getState().workspace === 'Results' ? undefined : 'workspace.results';
    notify(studio, { tone, text: `${headline}. ${detail}`, offer });
    return;
  }

  store.setState({ run: null, last: null });
  playback.clear();
  // A lost link has a banner of its own.
  if (hasCode(outcome.problems, 'job.cancelled') || hasCode(outcome.problems, 'link.closed')) return;
  const problems = distinct([...(outcome.ok ? outcome.value.problems : []), ...outcome.problems]);
  report(studio, 'drill', problems, project);
  store.setState({ dock: 'problems' });
  if (problems.some(isInScript)) {
    const text = 'A script failed, so the drill gives no result.';
    return notify(studio, { tone: 'error', text, offer: 'drill.showScriptError' });
  }
  notify(
    studio,
    hasCode(outcome.problems, 'job.crashed')
      ? {
          tone: 'error',
          text: 'The drill’s process ended unexpectedly. Your work is kept.',
          offer: 'drill.restart',
        }
      : { tone: 'error', text: 'The drill could not run. The reasons are listed under Problems.' },
  );
}

/** Runs the chosen scenario from its start. Resolves when that drill has ended or was stopped. */
export const startDrill = (studio: Studio): Promise<void> => start(studio, false);

/** Daily life round the camera, which the grid goes to as soon as it hears where that is. */
export const startActiveGrid = (studio: Studio): Promise<void> => start(studio, true);

async function start(studio: Studio, active: boolean): Promise<void> {
  const { store } = studio;
  const project = projectOf(store.getState());
  const scenario = scenarioOf(store.getState());
  if (!scenario) return;

  stopDrill(studio);
  const job = crypto.randomUUID();
  const run: Run = {
    job,
    inputs: inputsOf(store.getState(), scenario),
    recording: { shelf: shelfOf(store.getState()), id: recordingId(new Date(), job) },
    active,
    paused: false,
    recorded: false,
    preparing: { stage: 'Starting the drill', fraction: 0 },
  };
  report(studio, 'drill', []);
  store.setState({ run, picked: null, notice: null, dock: 'timeline' });

  const { pace } = store.getState();
  const outcome = await studio.host.call('drill.run', {
    job: run.job,
    project,
    files: entriesOf(bytesOf(filesOf(store.getState()))),
    options: { scenario: scenario.id },
    pace,
    ...(active ? { activeAt: centreOf(boundsOf(project.site.boundary)) } : { record: run.recording }),
  });
  if (store.getState().run?.job === run.job) conclude(studio, run, project, outcome);
}

function sendPace({ store, host }: Studio): void {
  const { run, pace } = store.getState();
  if (run) void host.call('drill.pace', { job: run.job, pace: run.paused ? 0 : pace });
}

export async function playOrPause(studio: Studio): Promise<void> {
  const { run } = studio.store.getState();
  if (!run) return startDrill(studio);
  studio.store.setState({ run: { ...run, paused: !run.paused, recorded: false } });
  sendPace(studio);
}

export function setPace(studio: Studio, pace: Pace): void {
  studio.store.setState({ pace });
  sendPace(studio);
}

export function onDrillProgress({ store }: Studio, { job, stage, fraction }: Events['job.progress']): void {
  const { run } = store.getState();
  if (run?.job === job && run.preparing) store.setState({ run: { ...run, preparing: { stage, fraction } } });
}

export function onSnapshot({ store, playback }: Studio, { job, snapshot }: Events['drill.snapshot']): void {
  const { run } = store.getState();
  if (run?.job !== job) return;
  if (run.preparing) store.setState({ run: { ...run, preparing: null } });
  playback.show(snapshot);
}

export function onCurve({ store, playback }: Studio, { job, points }: Events['drill.curve']): void {
  if (store.getState().run?.job === job) playback.extendCurve(points);
}
