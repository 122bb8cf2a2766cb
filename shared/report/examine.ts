// All that a report says of one run, from its recording.
import { Analyser } from '../analysis/analyse.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Drill } from '../drill/drill.ts';
import type { DrillResult } from '../drill/result.ts';
import type { Point } from '../geometry/shapes.ts';
import type { OnProgress } from '../problems/progress.ts';
import type { Work } from '../project/files.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import type { Recording } from '../recording/reader.ts';
import { walkedSite } from '../recording/walked-site.ts';
import { calculate, unknown, type HandCalculation, type Leaver } from './hand/calculate.ts';

/** A crowd or a building, with how many it really has. */
export interface Headcount {
  id: string;
  count: number;
}

export interface Examination {
  work: Work;
  /** With its painted walls. */
  site: Site;
  scenario: Scenario;
  result: DrillResult;
  analysis: Analysis;
  /** In the order of people's numbers. */
  groups: Headcount[];
  /** Per person: where they first stand on the ground once the drill has begun, if they ever do. */
  starts: (Point | undefined)[];
  /** Persons per metre and minute. */
  rate: number;
  hand: HandCalculation;
}

/** A group's people have consecutive numbers, so a few are asked and not all. */
export function groupsIn(drill: Drill): Headcount[] {
  const groups: Headcount[] = [];
  const { placed } = drill.headCount();
  for (let first = 1; first <= placed;) {
    const id = drill.person(first)?.group ?? '';
    let last = first;
    for (let step = 1; step >= 1;) {
      if (last + step <= placed && drill.person(last + step)?.group === id)
        [last, step] = [last + step, 2 * step];
      else step /= 2;
    }
    groups.push({ id, count: last - first + 1 });
    first = last + 1;
  }
  return groups;
}

function handCalculationOf(run: Omit<Examination, 'hand'>): HandCalculation {
  const { work, site, scenario, result, analysis, groups, starts, rate } = run;
  if (result.people.trapped > 0) return unknown('People are trapped, and no width lets them out.');
  if (scenario.crowds.some(({ goals }) => goals))
    return unknown('People walk to goals of their own, and not to exits.');
  // Only in a plain drill is everybody bound for an exit or an assembly area.
  const isPlain = result.alarmSeconds === undefined && !result.regions;
  if (result.status !== 'cleared' && (!isPlain || starts.includes(undefined)))
    return unknown('The drill ended before it was known where everybody starts and goes.');

  const { destination, destinations } = analysis.journeys;
  const buildings = new Map(site.buildings.map((building) => [building.id, building]));
  const leavers = groups
    .flatMap(({ id, count }) => {
      const crowd = scenario.crowds.find((other) => other.id === id);
      const building = crowd ? undefined : buildings.get(id);
      const { exits } = crowd ?? (building ? scenario.occupants : { exits: undefined });
      return Array.from({ length: count }, () => ({ exits, building }));
    })
    .flatMap(({ exits, building }, person): Leaver[] => {
      const [start, end] = [starts[person], destinations[destination[person]] as string | undefined];
      if (!start || (!isPlain && end === undefined)) return [];
      return [{ start, building, exits: isPlain || exits?.includes(end ?? '') ? exits : undefined }];
    });
  return calculate(work, site, scenario, leavers, rate);
}

/** `work` is what was recorded, with today's names. */
export function examine(
  recording: Recording,
  given: Pick<Examination, 'work' | 'scenario' | 'result' | 'groups' | 'rate'>,
  onProgress?: OnProgress,
): Examination {
  const { work, scenario, result } = given;
  const { people, seconds, origin } = recording.summary;
  const site = walkedSite(work, scenario);
  const analyser = new Analyser(site, recording, people);
  const starts = Array.from({ length: people }, (): Point | undefined => undefined);
  const begins = scenario.dailyLife ? (result.alarmSeconds ?? 0) : 0;
  for (const frame of recording.frames()) {
    analyser.add(frame);
    onProgress?.({ stage: 'Analysing', fraction: frame.seconds / (seconds || 1) });
    if (frame.seconds < begins) continue;
    for (let person = 0; person < people; person++) {
      const x = frame.positions[2 * person];
      if (!Number.isNaN(x)) starts[person] ??= [origin[0] + x, origin[1] + frame.positions[2 * person + 1]];
    }
  }
  onProgress?.({ stage: 'Measuring the widths', fraction: 0 });
  const run = { ...given, site, analysis: analyser.finish(), starts };
  return { ...run, hand: handCalculationOf(run) };
}
