// A measured run, walked again by each walker from start to end, and measured in the same way.
import { analyse } from '../../analysis/analyse.ts';
import type { Analysis } from '../../analysis/analysis.ts';
import { meansOver, whileOccupied } from '../../analysis/fundamental-diagram.ts';
import type { TrackFrame, Trajectories } from '../../analysis/trajectories.ts';
import type { WalkerModel } from '../../crowd/walker.ts';
import { WALKERS } from '../../crowd/walkers.ts';
import { TICKS_PER_SECOND, type Drill } from '../../drill/drill.ts';
import { chooseModels } from '../../drill/models.ts';
import type { DrillOptions, DrillResult } from '../../drill/result.ts';
import { chooseScenario } from '../../drill/settings.ts';
import type { Tracks } from '../../formats/trajectories/tracks.ts';
import { error, fail, hasErrors, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { OnProgress } from '../../problems/progress.ts';
import type { Work } from '../../project/files.ts';
import { restage } from './restage.ts';

export interface RunFigures {
  people: number;
  /** Gates and counting lines. `spanSeconds` is from the first passage to the last. */
  lines: { id: string; title: string; count: number; flow: number | null; spanSeconds: number | null }[];
  /** Means over the steady flow at the first line that has one in the tracks, or else while occupied. */
  areas: { id: string; title: string; density: number | null; speed: number | null }[];
}

export interface Reruns {
  measured: RunFigures;
  walkers: (RunFigures & { walker: string; status: DrillResult['status']; left: number })[];
  seed: number;
}

export interface RerunOptions extends Pick<DrillOptions, 'scenario' | 'seed'> {
  /** All that are built in, if left out. */
  walkers?: readonly string[];
}

interface Means {
  start: (
    work: Work,
    options: DrillOptions,
    means: { walkers?: WalkerModel[] },
  ) => Outcome<Drill> | Promise<Outcome<Drill>>;
  /** A script's walkers, beside the built-in ones. */
  own?: WalkerModel[];
  onProgress?: OnProgress;
}

const FRAMES_PER_SECOND = 10;

/** Positions alone, so that the engine's own counts give a walker no edge over the tracks. */
function filmed(drill: Drill): Trajectories {
  const frame = (): TrackFrame => ({ seconds: drill.seconds, positions: drill.snapshot().positions });
  function* frames(): Generator<TrackFrame> {
    yield frame();
    while (!drill.finished) {
      drill.step();
      if (drill.finished || drill.ticks % (TICKS_PER_SECOND / FRAMES_PER_SECOND) === 0) yield frame();
    }
  }
  return { framesPerSecond: FRAMES_PER_SECOND, origin: drill.snapshot().origin, frames };
}

const linesOf = ({ flows }: Analysis): Analysis['flows'] => flows.filter(({ width }) => width !== null);

function figuresOf(analysis: Analysis, timedBy: string | undefined): RunFigures {
  const steady = linesOf(analysis).find(({ id }) => id === timedBy)?.steady;
  return {
    people: analysis.people,
    lines: linesOf(analysis).map((line) => ({
      id: line.id,
      title: line.title,
      count: line.count,
      flow: line.steady?.flow ?? null,
      spanSeconds: line.count > 1 ? Number(line.lastSeconds) - Number(line.firstSeconds) : null,
    })),
    areas: analysis.areas.map(({ id, title, samples }) => {
      const means =
        timedBy === undefined ? whileOccupied(samples) : steady && meansOver(samples, steady.from, steady.to);
      return { id, title, density: means?.density ?? null, speed: means?.speed ?? null };
    }),
  };
}

const nothingToMeasure = error({
  code: 'rerun.nothingToMeasure',
  subject: 'site',
  message: 'The site has no gate, counting line or measuring area at which to compare the walkers.',
  remedy: 'Draw a counting line across the tracks, and a measuring area on them.',
});

/**
 * That walkers are unvalidated is the very point, who did not get out is among the figures, and measured heads
 * come closer to each other and to walls than bodies may start.
 */
const EXPECTED = new Set(['drill.unvalidated', 'drill.timeLimit', 'drill.movedApart']);

export async function rerun(
  { name, tracks }: { name: string; tracks: Tracks },
  work: Work,
  { walkers = WALKERS.map((model) => model.name), ...options }: RerunOptions,
  { start, own, onProgress }: Means,
): Promise<Outcome<Reruns>> {
  const { gates, countingLines, measuringAreas } = work.project.site;
  if (gates.length + countingLines.length + measuringAreas.length === 0) return fail([nothingToMeasure]);
  const chosen = chooseScenario(work.project, options);
  if (!chosen.ok) return chosen;
  const names = [...new Set(walkers)];
  for (const walker of names) {
    const models = chooseModels({ ...chosen.value, walker }, own);
    if (!models.ok) return models;
  }
  const staged = restage(name, tracks, work.project, chosen.value);
  if (!staged.ok) return staged;

  const project = staged.value;
  const measured = analyse(tracks, project.site);
  const timedBy = linesOf(measured).find(({ steady }) => steady)?.id;
  const problems: Problem[] = [...staged.problems, ...measured.problems];
  const rows: Reruns['walkers'] = [];
  for (const [done, walker] of names.entries()) {
    onProgress?.({ stage: `Running ${walker}`, fraction: done / names.length });
    const started = await start({ ...work, project }, { walker }, { walkers: own });
    if (!started.ok) return started;
    try {
      const figures = figuresOf(analyse(filmed(started.value), project.site), timedBy);
      const { status, people, problems: met } = started.value.result();
      if (hasErrors(met)) return fail(met);
      const isNew = ({ code }: Problem): boolean => !problems.some((known) => known.code === code);
      for (const problem of met) if (!EXPECTED.has(problem.code) && isNew(problem)) problems.push(problem);
      rows.push({ walker, status, left: people.inside + people.trapped, ...figures });
    } finally {
      started.value.dispose();
    }
  }
  return succeed(
    { measured: figuresOf(measured, timedBy), walkers: rows, seed: chosen.value.seed },
    problems,
  );
}
