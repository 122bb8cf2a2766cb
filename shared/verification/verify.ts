import type { DrillResult } from '../drill/result.ts';
import { fail, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { Project } from '../project/project.ts';
import { projectOf } from './catalogue.ts';
import type { Check, Findings, Outputs, Trial, VerificationTest } from './test.ts';

export interface Verdict extends Findings {
  test: VerificationTest;
  project: Project;
  passed: boolean;
}

class Refusal extends Error {
  constructor(readonly problems: Problem[]) {
    super('A drill could not be set up.');
  }
}

/** Whatever a test measures, nobody may be left behind in it. */
function* leftBehind({ until }: Trial, { status, scenario, seed, people }: DrillResult): Generator<Check> {
  if (status === 'cleared' || (until !== undefined && status === 'stopped' && people.trapped === 0)) return;
  const measured = `Scenario ${scenario} does not clear with seed ${seed}: ${people.inside} are left inside and ${people.trapped} trapped.`;
  yield { measured, passed: false };
}

/** Fails only if a drill cannot be set up. A missed criterion is a verdict like any other. */
export function verify(
  test: VerificationTest,
  runTrial: (project: Project, trial: Trial) => Outcome<Outputs>,
): Outcome<Verdict> {
  const project = projectOf(test);
  const mishaps: Check[] = [];
  try {
    const findings = test.examine((trial) => {
      const outputs = runTrial(project, trial);
      if (!outputs.ok) throw new Refusal(outputs.problems);
      mishaps.push(...leftBehind(trial, outputs.value.result));
      return outputs.value;
    });
    const checks = [...findings.checks, ...mishaps];
    return succeed({
      ...findings,
      checks,
      test,
      project,
      passed: checks.every(({ passed }) => passed !== false),
    });
  } catch (fault) {
    if (fault instanceof Refusal) return fail(fault.problems);
    throw fault;
  }
}
