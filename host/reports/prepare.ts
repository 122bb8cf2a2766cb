import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../package.json';
import type { DrillOptions } from '../../shared/drill/result.ts';
import { chooseScenario } from '../../shared/drill/settings.ts';
import {
  error,
  fail,
  hasErrors,
  succeed,
  type Outcome,
  type Problem,
} from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import type { Work } from '../../shared/project/files.ts';
import { RECORDING_EXTENSION } from '../../shared/recording/recording.ts';
import { examine, groupsIn, type Headcount } from '../../shared/report/examine.ts';
import type { Report } from '../../shared/report/report.ts';
import type { Study } from '../../shared/study/study.ts';
import { discard } from '../delivery/write-together.ts';
import { startDrill } from '../drills/start.ts';
import { withRecording } from '../recordings/file.ts';
import { recordRun } from '../recordings/record-run.ts';

export interface ReportOrder {
  work: Work;
  options: DrillOptions;
  rate: number;
  /** A finished recording of this very run. Without one that can be read, the drill is run. */
  recording: string | null;
  /** A folder in which to record meanwhile. */
  scratch: string;
}

async function headcounts({ work, options }: ReportOrder): Promise<Outcome<Headcount[]>> {
  const started = await startDrill(work, options, { threads: 1 });
  if (!started.ok) return started;
  try {
    return succeed(groupsIn(started.value), started.problems);
  } finally {
    started.value.dispose();
  }
}

/** Each once, however many stages gave it. */
function distinct(problems: Problem[]): Problem[] {
  const byText = new Map(
    problems.map((problem) => [JSON.stringify([problem.code, problem.subject, problem.message]), problem]),
  );
  return [...byText.values()];
}

/** The report of one run. It is always read from a recording, so that a rerun gives the very same figures. */
export async function prepareReport(order: ReportOrder, onProgress: OnProgress): Promise<Outcome<Report>> {
  const { work, options, rate } = order;
  const scenario = chooseScenario(work.project, options);
  if (!scenario.ok) return scenario;
  onProgress({ stage: 'Setting the drill up', fraction: 0 });
  const groups = await headcounts(order);
  if (!groups.ok) return groups;

  async function readFrom(
    file: string,
    given: Pick<Report, 'scenario' | 'groups'>,
  ): Promise<Outcome<Report>> {
    const read = await withRecording(file, (recording): Outcome<Report> => {
      const { result } = recording.summary;
      if (!result || hasErrors(result.problems)) return fail(result?.problems ?? [cutShort]);
      const run = examine(recording, { ...given, work, result, rate }, onProgress);
      const warnings = distinct([...groups.problems, ...result.problems, ...run.analysis.problems]);
      const stamp = { programVersion: version, writtenAt: new Date().toISOString() };
      return succeed({ ...run, ...stamp, study: null, scaledTo: options.people, warnings });
    });
    return read.ok ? read.value : read;
  }
  const given = { scenario: scenario.value, groups: groups.value };
  const fromRecord = order.recording === null ? null : await readFrom(order.recording, given);
  if (fromRecord?.ok) return fromRecord;
  const folder = await mkdtemp(join(order.scratch, 'muster-report-'));
  try {
    const file = join(folder, `drill${RECORDING_EXTENSION}`);
    const ran = await recordRun(file, work, options, { onProgress });
    return ran.ok ? await readFrom(file, given) : ran;
  } finally {
    await discard(folder);
  }
}

const cutShort = error({
  code: 'report.noResult',
  subject: 'drill',
  message: 'The drill could not be recorded to its end.',
  remedy: 'Check that the disk has room, and try again.',
});

/** A study of one run with nothing else says no more than that run. A warning that the run gave is not repeated. */
export function withStudy(report: Report, study: Study, warnings: Problem[]): Report {
  if (study.runs.length === 1 && !study.closures && !study.sweep) return report;
  const isNew = ({ code, subject }: Problem): boolean =>
    !report.warnings.some((known) => known.code === code && known.subject === subject);
  return { ...report, study, warnings: [...report.warnings, ...warnings.filter(isNew)] };
}
