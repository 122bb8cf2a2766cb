import type { DrillResult } from '../../shared/drill/result.ts';
import type { Outcome } from '../../shared/problems/problem.ts';
import { entriesOf } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Events, Pace } from '../../shared/protocol/methods.ts';
import { inputsOf } from '../store/drill-inputs.ts';
import { bytesOf } from '../store/files.ts';
import { distinct } from '../store/problems.ts';
import { filesOf, projectOf, resultOf, scenarioOf } from '../store/selectors.ts';
import type { Run } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { describeEnding } from '../text/format.ts';
import { hasCode, notify, report } from './messages.ts';

export const PACES: Pace[] = [1, 2, 5, 10, 30, 'max'];

/** Ends the running drill, if any, and takes its people off the site. The last result stays. */
export function stopDrill({ store, playback, host }: Studio): void {
  const { run } = store.getState();
  if (run) void host.call('job.cancel', { job: run.job });
  store.setState({ run: null });
  playback.clear();
}

/** Shows how the chosen scenario's last drill ended, unless a drill is running. */
export function recallResult({ store, playback }: Studio): void {
  const state = store.getState();
  if (state.run) return;
  const last = resultOf(state) ?? null;
  playback.clear();
  if (last?.snapshot) playback.show(last.snapshot);
  if (last) playback.extendCurve(last.curve);
  store.setState({ last, notice: null, reports: { ...state.reports, drill: last?.problems ?? [] } });
}

function conclude(studio: Studio, { inputs }: Run, project: Project, outcome: Outcome<DrillResult>): void {
  const { store, playback } = studio;
  if (outcome.ok) {
    const result = outcome.value;
    const { headline, detail } = describeEnding(result);
    report(studio, 'drill', distinct([...result.problems, ...outcome.problems]), project);
    const { reports, results } = store.getState();
    const last = {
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

  store.setState({ run: null });
  playback.clear();
  // A lost link has a banner of its own.
  if (hasCode(outcome.problems, 'job.cancelled') || hasCode(outcome.problems, 'link.closed')) return;
  report(studio, 'drill', outcome.problems, project);
  store.setState({ dock: 'problems' });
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
export async function startDrill(studio: Studio): Promise<void> {
  const { store } = studio;
  const project = projectOf(store.getState());
  const scenario = scenarioOf(store.getState());
  if (!scenario) return;

  stopDrill(studio);
  const run: Run = {
    job: crypto.randomUUID(),
    inputs: inputsOf(project, scenario),
    paused: false,
    preparing: { stage: 'Starting the drill', fraction: 0 },
  };
  report(studio, 'drill', []);
  store.setState({ run, notice: null, dock: 'timeline' });

  const { pace } = store.getState();
  const outcome = await studio.host.call('drill.run', {
    job: run.job,
    project,
    files: entriesOf(bytesOf(filesOf(store.getState()))),
    options: { scenario: scenario.id },
    pace,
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
  studio.store.setState({ run: { ...run, paused: !run.paused } });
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
