import { tmpdir } from 'node:os';
import { newestFreshRecording } from '../../host/recordings/folder.ts';
import { isReport, reportFile } from '../../host/reports/enclosure.ts';
import { prepareReport, withStudy, type ReportOrder } from '../../host/reports/prepare.ts';
import { listStudies } from '../../host/studies/folder.ts';
import type { DrillResult } from '../../shared/drill/result.ts';
import { hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { isStale, overridesOf, scenarioFor } from '../../shared/recording/inputs.ts';
import { clearedAlways, type Report } from '../../shared/report/report.ts';
import { settlePlan } from '../../shared/study/conduct.ts';
import { provenanceOf, type StoredStudy } from '../../shared/study/stored.ts';
import { firstRunOf } from '../../shared/study/trials.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../answer.ts';
import { DEMO, openProject } from '../open-project.ts';
import { progressDisplay } from '../output/progress.ts';
import { reportLines } from '../output/report-lines.ts';
import { obstaclesTo, savePage, type PageKind } from '../page-file.ts';
import { statusOfStudy, studyOnTerminal, type StudyFlags } from './study.ts';

export interface ReportFlags extends StudyFlags {
  out: string;
  rate: number;
}

export const REPORT_PAGE: PageKind = { code: 'report.fileExists', name: 'report', isOne: isReport };

/** Unasked, a report takes as many seeds as fit into this many simulated person-seconds, if that is enough for a spread. */
const [BUDGET, MOST_UNASKED, FEWEST_UNASKED] = [3_000_000, 10, 3];

function affordableRuns({ people, simulatedSeconds }: DrillResult): number {
  const runs = Math.min(MOST_UNASKED, Math.floor(BUDGET / (people.placed * simulatedSeconds)));
  return people.placed > 0 && runs >= FEWEST_UNASKED ? runs : 1;
}

export async function prepareOnTerminal(order: Omit<ReportOrder, 'scratch'>): Promise<Outcome<Report>> {
  const progress = progressDisplay();
  return prepareReport({ ...order, scratch: tmpdir() }, progress.show).finally(progress.clear);
}

/** The answer is that of a study that failed or was interrupted. */
export async function studied(run: Report, flags: StudyFlags): Promise<Report | Answer> {
  const { outcome, signalled } = await studyOnTerminal(run.work, flags);
  if (!outcome.ok) return { status: signalled ?? STATUS.badInput, problems: outcome.problems };
  return withStudy(run, outcome.value, outcome.problems);
}

/** The newest that the studio has kept of this very run and those after it, with the project as it is now. */
async function freshStudy(folder: string, work: Work, flags: ReportFlags): Promise<StoredStudy | undefined> {
  const scenario = scenarioFor(work.project, flags);
  if (folder === DEMO || !scenario) return undefined;
  const overrides = (options: StudyFlags): string =>
    JSON.stringify(overridesOf(firstRunOf(options), scenario));
  const { studies } = await listStudies(folder);
  return studies.find(
    (kept) =>
      kept.study.plan.scenario === scenario.id &&
      !isStale(provenanceOf(kept), work) &&
      overrides(kept.study.plan) === overrides(flags),
  );
}

export async function report(folder: string, flags: ReportFlags): Promise<Answer> {
  const { out, rate, runs, precision, confidence, closeEachExit, sweep, queue } = flags;
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);
  const work = opened.value;
  const options = firstRunOf(flags);
  // What is wrong with the request is said before anything runs.
  const planned = sweep ? settlePlan(work.project, { ...options, sweep, runs: 1 }) : succeed(null);
  const obstacles = [...planned.problems, ...(await obstaclesTo(out, REPORT_PAGE))];
  if (hasErrors(obstacles)) return refusal(obstacles);

  const recording = folder === DEMO ? null : await newestFreshRecording(folder, work, options);
  const prepared = await prepareOnTerminal({ work, options, rate, recording });
  if (!prepared.ok) return refusal(withoutDuplicates([...opened.problems, ...prepared.problems]));
  const run = prepared.value;
  const wantsMore = [precision, confidence, closeEachExit, sweep, queue].some((flag) => flag !== undefined);
  const kept = wantsMore || runs !== undefined ? undefined : await freshStudy(folder, work, flags);
  const seeds = wantsMore ? runs : (runs ?? affordableRuns(run.result));
  const whole = kept
    ? withStudy(run, kept.study, kept.warnings)
    : seeds === 1 && !wantsMore
      ? run
      : await studied(run, { ...flags, runs: seeds });
  if ('status' in whole) return whole;

  const unsaved = await savePage(out, reportFile(whole), REPORT_PAGE);
  if (unsaved.length > 0) return refusal(unsaved);
  const { result, study, hand } = whole;
  return {
    status: clearedAlways(whole) ? (study ? statusOfStudy(study) : STATUS.done) : STATUS.notCleared,
    fields: { file: out, result, study, handCalculation: { rate, ...hand } },
    summary: [`Wrote ${out}.`, ...reportLines(whole)],
    problems: withoutDuplicates([...opened.problems, ...whole.warnings]),
  };
}
