import { readFile, stat } from 'node:fs/promises';
import { fileProblem } from '../../host/projects/file-problem.ts';
import { compareWithRerun } from '../../host/reports/compare.ts';
import { MOST_BYTES, readEnclosure, reportFile, type Enclosure } from '../../host/reports/enclosure.ts';
import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { fail, hasErrors, type Outcome } from '../../shared/problems/problem.ts';
import { firstRunOf } from '../../shared/study/trials.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { differenceLines, reportLines } from '../output/report-lines.ts';
import { obstaclesTo, savePage } from '../page-file.ts';
import { prepareOnTerminal, REPORT_PAGE, studied } from './report.ts';
import type { StudyFlags } from './study.ts';

export interface ReproduceFlags extends Pick<StudyFlags, 'queue' | 'jobs'> {
  out?: string;
}

const MOST_DIFFERENCES = 1000;

async function open(file: string): Promise<Outcome<Enclosure>> {
  try {
    const found = await stat(file);
    // No report is a device, a pipe or that large.
    const couldBe = found.isDirectory() || (found.isFile() && found.size <= MOST_BYTES);
    return readEnclosure(file, couldBe ? await readFile(file, 'utf8') : '');
  } catch (fault) {
    return fail([fileProblem(fault, 'read', file)]);
  }
}

export async function reproduce(file: string, { out, queue, jobs }: ReproduceFlags): Promise<Answer> {
  const opened = await open(file);
  const obstacles = out === undefined ? [] : await obstaclesTo(out, REPORT_PAGE);
  if (!opened.ok || obstacles.length > 0) return refusal([...opened.problems, ...obstacles]);
  const { work, options, plan, rate, engineVersion, programVersion } = opened.value;

  const prepared = await prepareOnTerminal({ work, options, rate, recording: null });
  if (!prepared.ok) return refusal(prepared.problems);
  // A file must not be able to pair one run with the study of another.
  const rerun = plan
    ? await studied(prepared.value, { ...plan, ...firstRunOf(options), queue, jobs })
    : prepared.value;
  if ('status' in rerun) return rerun;

  const { differences, problems } = compareWithRerun(file, opened.value, rerun);
  const reproduced = !hasErrors(problems);
  const unsaved = out === undefined ? [] : await savePage(out, reportFile(rerun), REPORT_PAGE);
  return {
    status: !reproduced ? STATUS.fault : unsaved.length > 0 ? STATUS.badInput : STATUS.done,
    fields: {
      reproduced,
      engineVersion: ENGINE_VERSION,
      report: { engineVersion, programVersion },
      differences: differences.slice(0, MOST_DIFFERENCES),
      result: rerun.result,
      study: rerun.study,
      handCalculation: { rate, ...rerun.hand },
    },
    summary: [
      reproduced ? 'Reproduced: every figure came out as reported.' : 'Not reproduced. The rerun gives:',
      ...reportLines(rerun),
      ...differenceLines(differences),
    ],
    problems: [...problems, ...unsaved],
  };
}
