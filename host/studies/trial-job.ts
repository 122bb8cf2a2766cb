import { fail, hasErrors, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import type { Trial } from '../../shared/study/plan.ts';
import { findingOf, type Finding } from '../../shared/study/study.ts';
import { describeVariant, drillOf } from '../../shared/study/trials.ts';
import { startDrill } from '../drills/start.ts';

/** Runs one trial to its end, in this process. */
export async function runTrial(
  { project, files }: Work,
  trial: Trial,
  threads: number,
): Promise<Outcome<Finding>> {
  const which = `With seed ${trial.seed}, ${describeVariant(trial.variant)}: `;
  const refuse = (problems: Problem[]): Outcome<never> =>
    fail(
      problems.flatMap((problem) =>
        problem.severity === 'error' ? [{ ...problem, message: which + problem.message }] : [],
      ),
    );
  const wanted = drillOf(project, trial);
  if (!wanted.ok) return refuse(wanted.problems);
  const started = await startDrill({ project: wanted.value.project, files }, wanted.value.options, {
    threads,
  });
  if (!started.ok) return refuse(started.problems);
  const drill = started.value;
  try {
    while (!drill.finished) drill.step();
    const result = drill.result();
    return hasErrors(result.problems) ? refuse(result.problems) : succeed(findingOf(result));
  } finally {
    drill.dispose();
  }
}
