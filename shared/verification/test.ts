import type { AreaSample, DrillOptions, DrillResult, Passage } from '../drill/result.ts';
import type { Point } from '../geometry/shapes.ts';
import type { Plot } from '../markup/plot.ts';
import type { ProjectInput } from '../project/project.ts';

/** One drill that a test asks for. It must clear, unless it is stopped by `until`. */
export interface Trial extends Pick<DrillOptions, 'scenario' | 'seed' | 'until' | 'preset'> {
  /** Whether to keep everybody's path. */
  tracks?: boolean;
}

/** All that a test may know of a drill: what any script could get from it. */
export interface Outputs {
  result: DrillResult;
  passages: (line: string) => Passage[];
  samples: (area: string) => readonly AreaSample[];
  /** For person 1, 2, …: where they were at every tick from the start, until they left. */
  tracks: Point[][];
}

export type Runner = (trial: Trial) => Outputs;

export interface Check {
  /** What was measured, as a sentence. */
  measured: string;
  /** Left out where a figure is only reported. */
  passed?: boolean;
}

export interface Findings {
  checks: Check[];
  plots: Plot[];
  /** Paths to draw on the plan. */
  paths?: Point[][];
}

export interface VerificationTest {
  /** Also the name of its template. */
  id: string;
  /** Such as "RiMEA 9". */
  number: string;
  title: string;
  /** Whether `--quick` runs it. */
  quick: boolean;
  setup: string;
  /** As our sources give it. */
  criterion: string;
  /** What we added to make it a test that can fail, where the sources give no figure. */
  ownCriterion?: string;
  /** Where the set-up fills a gap in the sources, or differs from them. */
  departures?: string;
  build: () => Pick<ProjectInput, 'site' | 'scenarios'>;
  examine: (run: Runner) => Findings;
}
