import type { Problem } from '../../shared/problems/problem.ts';
import { entriesOf, type FileEntry } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Events } from '../../shared/protocol/methods.ts';
import { recordingId } from '../../shared/recording/recording.ts';
import type { Variant } from '../../shared/study/plan.ts';
import type { StoredStudy } from '../../shared/study/stored.ts';
import { studyCsv } from '../../shared/study/table.ts';
import { drillOf, firstRunOf } from '../../shared/study/trials.ts';
import { deliver, deliverBytes } from '../actions/delivery.ts';
import { ask, hasCode, notify, showDialog, showFailure } from '../actions/messages.ts';
import { listRecordings, showRecording } from '../results/actions/recordings.ts';
import { shelfOf } from '../results/selectors.ts';
import { bytesOf } from '../store/files.ts';
import { inputsOf } from '../store/freshness.ts';
import { filesOf, projectOf, scenarioOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { StudyOrder } from '../store/studies.ts';
import type { Studio } from '../store/studio.ts';
import { studyOnShow } from './selectors.ts';

const STARTING = { stage: 'Starting', fraction: 0 };

function workOf(state: StudioState): { project: Project; files: FileEntry[] } {
  const scenario = scenarioOf(state);
  // Paint that has not been run or saved yet would otherwise match no result.
  if (scenario) inputsOf(state, scenario);
  return { project: projectOf(state), files: entriesOf(bytesOf(filesOf(state))) };
}

/** Resolves with the warnings about those that could not be written. */
export async function keepStudies(
  { host }: Studio,
  folder: string,
  studies: readonly StoredStudy[],
): Promise<Problem[]> {
  const kept = await Promise.all(studies.map((study) => host.call('study.keep', { folder, study })));
  return kept
    .flatMap(({ problems }) => problems)
    .map((problem) => ({
      ...problem,
      severity: 'warning',
      message: `A study was not kept. ${problem.message}`,
    }));
}

/** Runs that have finished before are not run again. */
export async function runStudy(studio: Studio, order: StudyOrder): Promise<void> {
  const { store } = studio;
  const { plan, queue } = order;
  const job = crypto.randomUUID();
  const work = workOf(store.getState());
  const studying = { job, progress: STARTING };
  store.setState({
    studying,
    studyOrder: { plan, queue, halted: false },
    studyProblems: [],
    workspace: 'Results',
  });
  const outcome = await studio.host.call('study.run', { job, ...work, plan, queue });
  if (store.getState().studying?.job !== job) return;
  if (!outcome.ok) {
    const stopped = hasCode(outcome.problems, 'study.interrupted');
    store.setState({
      studying: null,
      studyOrder: { plan, queue, halted: true },
      studyProblems: stopped ? [] : outcome.problems,
    });
    if (!stopped)
      notify(studio, { tone: 'error', text: 'The study could not run. The reasons are under Results.' });
    return;
  }
  const { studies, folder, workspace } = store.getState();
  store.setState({ studying: null, studies: [outcome.value, ...studies], chosenStudy: null });
  const studyProblems = folder === null ? [] : await keepStudies(studio, folder, [outcome.value]);
  if (studyProblems.length > 0) store.setState({ studyProblems });
  const offer = workspace === 'Results' ? undefined : 'workspace.results';
  notify(
    studio,
    outcome.value.study.clearance.notCleared > 0
      ? { tone: 'warning', text: 'The study has finished. Not every run cleared.', offer }
      : { tone: 'done', text: 'The study has finished.', offer },
  );
}

export function stopStudy({ store, host }: Studio): void {
  const { studying } = store.getState();
  if (studying) void host.call('job.cancel', { job: studying.job });
}

export function onStudyProgress({ store }: Studio, { job, ...progress }: Events['job.progress']): void {
  const { studying, dialog } = store.getState();
  if (studying?.job === job) store.setState({ studying: { job, progress } });
  if (dialog?.kind === 'working' && dialog.job === job) store.setState({ dialog: { ...dialog, progress } });
}

/** Shows a job's progress in a dialog that can cancel it. */
async function working<T>(studio: Studio, title: string, call: (job: string) => Promise<T>): Promise<T> {
  const job = crypto.randomUUID();
  showDialog(studio, { kind: 'working', title, job, progress: STARTING });
  const outcome = await call(job);
  const { dialog } = studio.store.getState();
  if (dialog?.kind === 'working' && dialog.job === job) showDialog(studio, null);
  return outcome;
}

export async function deleteStudy(studio: Studio): Promise<void> {
  const { store } = studio;
  const { folder } = store.getState();
  const id = studyOnShow(store.getState())?.id;
  const choices = [{ id: 'delete', title: 'Delete', tone: 'danger' } as const];
  if (id === undefined || !(await ask(studio, 'Delete this study?', 'This cannot be undone.', choices)))
    return;
  const deleted = folder === null ? null : await studio.host.call('study.delete', { folder, id });
  if (deleted && !deleted.ok) return showFailure(studio, 'The study could not be deleted', deleted.problems);
  store.setState(({ studies }) => ({ studies: studies.filter((study) => study.id !== id) }));
}

export async function exportStudy(studio: Studio): Promise<void> {
  const state = studio.store.getState();
  const stored = studyOnShow(state);
  if (stored) await deliverBytes(studio, `${projectOf(state).name} - study.csv`, studyCsv(stored.study));
}

/** Runs one of a fresh study's runs again, and puts its recording on show. */
export async function showRun(
  studio: Studio,
  { study: { plan } }: StoredStudy,
  variant: Variant,
  seed: number,
): Promise<void> {
  const state = studio.store.getState();
  const work = workOf(state);
  const wanted = drillOf(work.project, { ...firstRunOf(plan), scenario: plan.scenario, seed, variant });
  const record = { shelf: shelfOf(state), id: recordingId(new Date(), crypto.randomUUID()) };
  const ran = wanted.ok
    ? await working(studio, `Running seed ${seed} again`, (job) =>
        studio.host.call('drill.run', { job, ...work, ...wanted.value, pace: 'max', record }),
      )
    : wanted;
  if (!(await listRecordings(studio))) return;
  if (ran.ok) await showRecording(studio, record.id);
  else if (!hasCode(ran.problems, 'job.cancelled'))
    showFailure(studio, 'The run cannot be shown', ran.problems);
}

export async function writeReport(studio: Studio, study: StoredStudy | null): Promise<void> {
  const state = studio.store.getState();
  const scenario = scenarioOf(state)?.id;
  if (scenario === undefined) return;
  const order = { ...workOf(state), shelf: shelfOf(state), scenario, rate: state.handRate, study };
  await deliver(studio, `${order.project.name} - report.html`, (ticket) =>
    working(studio, 'Writing the report', (job) =>
      studio.host.call('report.write', { job, ticket, ...order }),
    ),
  );
}

async function restoreStudies({ store, host }: Studio): Promise<void> {
  const { folder, documentKey } = store.getState();
  const listed = folder === null ? null : await host.call('study.list', { folder });
  if (!listed?.ok || store.getState().documentKey !== documentKey) return;
  store.setState(({ studies }) => ({
    studies: [...studies.filter(({ id }) => !listed.value.some((other) => other.id === id)), ...listed.value],
    studyProblems: listed.problems,
  }));
}

/** Reads the studies of each project that is opened, and stops the study of one that is put away. */
export function watchStudies(studio: Studio): void {
  studio.store.subscribe((state, before) => {
    if (state.documentKey === before.documentKey) return;
    if (before.studying) void studio.host.call('job.cancel', { job: before.studying.job });
    void restoreStudies(studio);
  });
  void restoreStudies(studio);
}
