import type { Problem } from '../problems/problem.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Study } from '../study/study.ts';
import type { Examination } from './examine.ts';

/** All that is printed. The run that is examined is the study's first. */
export interface Report extends Examination {
  study: Study | null;
  /** The number that the whole population was scaled to, if it was. */
  scaledTo: number | undefined;
  warnings: Problem[];
  programVersion: string;
  /** In ISO 8601. */
  writtenAt: string;
}

/** Whether the scenario as planned cleared in every run. */
export const clearedAlways = ({ result, study }: Report): boolean =>
  result.status === 'cleared' && !study?.clearance.notCleared;

/** Those of the models in use. */
export const changedParameters = ({ parameters = {}, walker, router }: Scenario): string[] =>
  Object.entries(parameters).flatMap(([model, own]) =>
    [walker, router].includes(model)
      ? Object.entries(own).map(([name, value]) => `${model}: ${name} ${value}`)
      : [],
  );

/** What is said of the presets and of the laboratory holds only then. */
export const isCalibrated = (scenario: Scenario): boolean =>
  scenario.walker === 'headway' && scenario.router === 'field' && changedParameters(scenario).length === 0;
