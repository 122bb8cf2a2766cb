import type { FileEntry } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import type { StudyPlan } from '../study/plan.ts';
import type { StoredStudy } from '../study/stored.ts';
import type { Shelf } from './recordings.ts';

interface OnWork {
  job: string;
  project: Project;
  files: FileEntry[];
}

export interface StudyMethods {
  /** Cancelled, it fails with `study.interrupted`, and the same study then resumes. `queue` is what the user typed. */
  'study.run': { params: OnWork & { plan: StudyPlan; queue?: string }; result: StoredStudy };
  /** Newest first. Those that cannot be read are warnings. */
  'study.list': { params: { folder: string }; result: StoredStudy[] };
  'study.keep': { params: { folder: string; study: StoredStudy }; result: null };
  'study.delete': { params: { folder: string; id: string }; result: null };
  /** Writes the file of a delivery's ticket. It runs the drill unless the shelf has a fresh recording of it. */
  'report.write': {
    params: OnWork & {
      ticket: string;
      shelf: Shelf;
      scenario: string;
      rate: number;
      study: StoredStudy | null;
    };
    result: null;
  };
}
