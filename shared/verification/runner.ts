import { createDrill, type Runtime } from '../drill/create.ts';
import type { Point } from '../geometry/shapes.ts';
import { fail, succeed, type Outcome } from '../problems/problem.ts';
import type { Project } from '../project/project.ts';
import type { Outputs, Trial } from './test.ts';

interface Bench extends Pick<Runtime, 'threads'> {
  /** Replaces every scenario's walker. */
  walker?: string;
}

/** Runs one drill as `muster run` would, and keeps only what it gave out. */
export function runTrial(project: Project, trial: Trial, { walker, threads }: Bench): Outcome<Outputs> {
  const { tracks: tracked, ...options } = trial;
  const created = createDrill(project, { ...options, walker }, { threads });
  if (!created.ok) return fail(created.problems);
  const drill = created.value;
  const tracks: Point[][] = [];
  try {
    for (; ; drill.step()) {
      if (tracked) drill.forEachPerson((id, x, y) => (tracks[id - 1] ??= []).push([x, y]));
      if (drill.finished) break;
    }
    const { gates, countingLines, measuringAreas } = project.site;
    const passages = new Map([...gates, ...countingLines].map(({ id }) => [id, drill.passages(id)]));
    const samples = new Map(measuringAreas.map(({ id }) => [id, drill.samples(id)]));
    return succeed({
      result: drill.result(),
      passages: (line) => passages.get(line) ?? [],
      samples: (area) => samples.get(area) ?? [],
      tracks,
    });
  } finally {
    drill.dispose();
  }
}
