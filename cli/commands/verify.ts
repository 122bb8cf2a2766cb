import { resolve } from 'node:path';
import { threadPool } from '../../host/threads/pool.ts';
import { version } from '../../package.json';
import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { error, type Problem } from '../../shared/problems/problem.ts';
import { nameOf, VERIFICATION_TESTS } from '../../shared/verification/catalogue.ts';
import { isVerificationPage, verificationPage } from '../../shared/verification/report/page.ts';
import { runTrial } from '../../shared/verification/runner.ts';
import type { VerificationTest } from '../../shared/verification/test.ts';
import { verify, type Verdict } from '../../shared/verification/verify.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { progressDisplay } from '../output/progress.ts';
import { verdictLines } from '../output/verdict-lines.ts';
import { obstaclesTo, savePage, type PageKind } from '../page-file.ts';

const PAGE: PageKind = { code: 'verify.fileExists', name: 'verification page', isOne: isVerificationPage };

export interface VerifyFlags {
  out?: string;
  only?: string[];
  quick?: boolean;
  walker?: string;
  threads?: number;
}

const USUAL_PAGE = 'muster-verification.html';

const unknownTest = (id: string): Problem =>
  error({
    code: 'verify.unknownTest',
    subject: id,
    message: `There is no verification test called "${id}".`,
    remedy: `Choose among: ${VERIFICATION_TESTS.map((test) => test.id).join(', ')}.`,
  });

const missed = ({ test, checks }: Verdict): Problem =>
  error({
    code: 'verify.failed',
    subject: test.id,
    message: [
      `${test.number} failed.`,
      ...checks.flatMap(({ measured, passed }) => (passed === false ? measured : [])),
    ].join(' '),
    remedy: `Do not rely on drills for what it tests. To watch it: muster new DIR --template ${test.id}`,
  });

async function report(verdicts: Verdict[], { out, walker }: VerifyFlags): Promise<Answer> {
  const file = out ?? USUAL_PAGE;
  const run = { version, walker: walker ?? verdicts[0].project.scenarios[0].walker };
  const unsaved = await savePage(file, verificationPage(verdicts, run), PAGE);
  const failures = verdicts.filter(({ passed }) => !passed);
  const saved = unsaved.length === 0;
  // A page that nobody asked for is no reason to fail.
  const severity = out === undefined ? 'warning' : 'error';
  const tests = verdicts.map(({ test, passed, checks }) => ({
    id: test.id,
    passed,
    title: nameOf(test),
    measured: checks.map(({ measured }) => measured).join(' '),
  }));
  return {
    status: failures.length > 0 ? STATUS.fault : saved || out === undefined ? STATUS.done : STATUS.badInput,
    fields: { engineVersion: ENGINE_VERSION, walker: run.walker, page: saved ? resolve(file) : null, tests },
    summary: [...verdictLines(verdicts), ...(saved ? [`Wrote ${file}.`] : [])],
    problems: [...failures.map(missed), ...unsaved.map((problem): Problem => ({ ...problem, severity }))],
  };
}

export async function verifyEngine(flags: VerifyFlags): Promise<Answer> {
  const { out, only, quick, walker } = flags;
  const unknown = (only ?? []).filter((id) => !VERIFICATION_TESTS.some((test) => test.id === id));
  const problems = [...unknown.map(unknownTest), ...(out === undefined ? [] : await obstaclesTo(out, PAGE))];
  if (problems.length > 0) return refusal(problems);

  const isChosen = (test: VerificationTest): boolean => only?.includes(test.id) ?? (test.quick || !quick);
  const chosen = VERIFICATION_TESTS.filter(isChosen);
  const bench = { walker, threads: threadPool(flags.threads) };
  const progress = progressDisplay();
  const verdicts: Verdict[] = [];
  try {
    for (const test of chosen) {
      const verdict = verify(test, (project, trial) => {
        progress.show({ stage: nameOf(test), fraction: verdicts.length / chosen.length }, trial.scenario);
        return runTrial(project, trial, bench);
      });
      // Only the walker's name comes from the user. Any other refusal of our own projects is our fault.
      if (!verdict.ok) {
        const misnamed = verdict.problems.some(({ code }) => code === 'drill.unknownModel');
        return { status: misnamed ? STATUS.badInput : STATUS.fault, problems: verdict.problems };
      }
      verdicts.push(verdict.value);
    }
  } finally {
    progress.clear();
  }
  return report(verdicts, flags);
}
