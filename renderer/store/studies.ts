// The part of the studio's state that is about studies and the report.
import type { Problem } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import { RATE } from '../../shared/report/rate.ts';
import type { StudyPlan } from '../../shared/study/plan.ts';
import type { StoredStudy } from '../../shared/study/stored.ts';

export interface StudyOrder {
  plan: StudyPlan & { scenario: string };
  /** Only ever typed by the user, and never saved: it may hold a password. */
  queue?: string;
}

export interface StudiesState {
  /** Newest first. */
  studies: readonly StoredStudy[];
  /** The one that was chosen in place of the scenario's newest. */
  chosenStudy: string | null;
  /** What was last asked for. It is `halted` if it was stopped or failed, and can then resume. */
  studyOrder: (StudyOrder & { halted: boolean }) | null;
  studying: { job: string; progress: Progress } | null;
  studyProblems: Problem[];
  /** Persons per metre and minute. */
  handRate: number;
}

export const NO_STUDIES: StudiesState = {
  studies: [],
  chosenStudy: null,
  studyOrder: null,
  studying: null,
  studyProblems: [],
  handRate: RATE.usual,
};
