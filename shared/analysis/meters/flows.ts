import type { Passage } from '../../drill/result.ts';
import { lineLength } from '../../geometry/lines.ts';
import type { Point } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import type { Site } from '../../project/site.ts';
import { INTERVAL, type Flow, type Journeys, type Place } from '../analysis.ts';
import { placeOf } from '../places.ts';
import type { PassageLog, TrackFrame } from '../trajectories.ts';
import { CrossingMeter } from './crossings.ts';

const LEAST_FOR_FLOW = 10;

/** `times` are in order. An interval includes its end. */
function flowOf(place: Place, times: number[], untilSeconds: number): Flow {
  const intervalOf = (seconds: number): number => Math.max(0, Math.ceil(seconds / INTERVAL - 1e-6) - 1);
  const counts = Array.from({ length: intervalOf(untilSeconds) + 1 }, () => 0);
  let busiest = 0;
  let first = 0;
  times.forEach((seconds, last) => {
    counts[Math.min(intervalOf(seconds), counts.length - 1)]++;
    while (times[first] <= seconds - INTERVAL + 1e-6) first++;
    busiest = Math.max(busiest, last - first + 1);
  });
  const [early, late] = [0.2, 0.8].map((share) => Math.round(share * (times.length - 1)));
  const [from, to] = [times[early], times[late]];
  return {
    ...place,
    count: times.length,
    net: null,
    width: null,
    firstSeconds: times.at(0) ?? null,
    lastSeconds: times.at(-1) ?? null,
    steady:
      times.length >= LEAST_FOR_FLOW && to > from ? { from, to, flow: (late - early) / (to - from) } : null,
    peakFlow: busiest / INTERVAL,
    counts,
  };
}

function lineFlow(place: Place, line: Point[], passages: readonly Passage[], untilSeconds: number): Flow {
  const times = passages.map(({ seconds }) => seconds);
  return {
    ...flowOf(place, times, untilSeconds),
    net: Math.abs(sumOf(passages.map(({ leftToRight }) => (leftToRight ? 1 : -1)))),
    width: lineLength(line),
  };
}

/** Counts at gates, lines, exits and assembly areas. The engine's own counts are used wherever there are any. */
export class FlowMeter {
  private readonly lines: { place: Place; line: Point[]; meter: CrossingMeter | null }[];
  private readonly destinations: { place: Place; times: number[] }[];
  private counted = false;

  constructor(
    site: Site,
    local: (point: Point) => Point,
    private readonly passages: PassageLog | undefined,
  ) {
    this.lines = (['gate', 'countingLine'] as const).flatMap((kind) =>
      site[`${kind}s`].map((item) => ({
        place: placeOf(kind, item),
        line: item.line,
        meter: passages?.lines.includes(item.id) ? null : new CrossingMeter(item.line.map(local)),
      })),
    );
    this.destinations = (['exit', 'assemblyArea'] as const).flatMap((kind) =>
      site[`${kind}s`].map((item) => ({ place: placeOf(kind, item), times: [] })),
    );
  }

  add(frame: TrackFrame, previous: TrackFrame | undefined): void {
    if (previous) for (const { meter } of this.lines) meter?.add(previous, frame);
    const { exits, seconds } = frame;
    if (!exits) return;
    if (Object.keys(exits).length > this.destinations.length) this.addStops(Object.keys(exits));
    this.counted = true;
    const gap = seconds - (previous ?? frame).seconds;
    for (const { place, times } of this.destinations) {
      const newcomers = Object.hasOwn(exits, place.id) ? exits[place.id] - times.length : 0;
      // In daily life the count falls as people come back.
      if (newcomers < 0) times.length += newcomers;
      for (let after = newcomers - 1; after >= 0; after--) times.push(seconds - (gap * after) / newcomers);
    }
  }

  finish({ arrived, destination }: Journeys, untilSeconds: number): Flow[] {
    const seenAt = (index: number): number[] =>
      Array.from(arrived.filter((_, person) => destination[person] === index).sort());
    return [
      ...this.destinations.map(({ place, times }, index) =>
        flowOf(place, this.counted ? times : seenAt(index), untilSeconds),
      ),
      ...this.lines.map(({ place, line, meter }) =>
        lineFlow(place, line, meter?.passages() ?? this.passages?.at(place.id) ?? [], untilSeconds),
      ),
    ];
  }

  /** The engine also counts people out at places that are not on the site, such as a painted bus stop. */
  private addStops(ids: string[]): void {
    const known = new Set(this.destinations.map(({ place }) => place.id));
    for (const id of ids)
      if (!known.has(id)) this.destinations.push({ place: placeOf('exit', { id }), times: [] });
  }
}
