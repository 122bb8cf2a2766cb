// How one walker does on one scene, for setting beside others.
import { fundamentalDiagram } from '../../analysis/fundamental-diagram.ts';
import { TICKS_PER_SECOND, type Drill } from '../../drill/drill.ts';
import type { DrillResult, Snapshot } from '../../drill/result.ts';
import { indexBoxes } from '../../geometry/box-index.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { OnProgress } from '../../problems/progress.ts';
import type { Site } from '../../project/site.ts';

export interface Portrait {
  walker: string;
  result: DrillResult;
  /** Seconds, and those who have yet to leave. */
  curve: Point[];
  /** Persons/m² within a metre of someone who wants to walk, and the mean speed of all such. */
  diagram: Point[];
  /** Per measuring area: density and speed, one point for each 2 s. */
  areas: { id: string; diagram: Point[] }[];
}

/** People who are looked at each second, at most; and the fewest looks that make a point. */
const SAMPLE = 2000;
const LEAST_LOOKS = 20;

/** Per number of others within a metre: how often that was seen, and the speeds summed. */
type Tally = Map<number, [looks: number, speeds: number]>;

/** A speed is the straight way covered in the second since `before`. */
function tallyUp(tally: Tally, before: Snapshot, { positions: after }: Snapshot): void {
  const { positions, headings } = before;
  const present = [...before.speeds.keys()].filter((id) => !Number.isNaN(positions[2 * id]));
  const at = (i: number): Point => [positions[2 * present[i]], positions[2 * present[i] + 1]];
  const search = indexBoxes(present.length, (i) => [...at(i), ...at(i)]);
  for (let i = 0; i < present.length; i += Math.ceil(present.length / SAMPLE)) {
    const [x, y] = at(i);
    const speed = Math.hypot(after[2 * present[i]] - x, after[2 * present[i] + 1] - y);
    if (Number.isNaN(speed) || headings?.[present[i]] === 0) continue;
    const others =
      search(x - 1, y - 1, x + 1, y + 1).filter((j) => Math.hypot(at(j)[0] - x, at(j)[1] - y) <= 1).length -
      1;
    const [looks, speeds] = tally.get(others) ?? [0, 0];
    tally.set(others, [looks + 1, speeds + speed]);
  }
}

/** Steps a drill from its start to its end. */
export function portraitOf(walker: string, drill: Drill, site: Site, onProgress?: OnProgress): Portrait {
  const tally: Tally = new Map();
  const pointOf = ({ seconds, people }: Snapshot): Point => [
    seconds,
    people.inside - people.staying + people.trapped,
  ];
  let last = drill.snapshot();
  const curve = [pointOf(last)];
  while (!drill.finished) {
    drill.step();
    if (drill.ticks % TICKS_PER_SECOND !== 0 && !drill.finished) continue;
    const now = drill.snapshot();
    if (drill.ticks % TICKS_PER_SECOND === 0) tallyUp(tally, last, now);
    curve.push(pointOf((last = now)));
    onProgress?.({ stage: `Running ${walker}`, fraction: 1 - pointOf(now)[1] / (now.people.placed || 1) });
  }
  return {
    walker,
    result: drill.result(),
    curve,
    diagram: [...tally]
      .filter(([, [looks]]) => looks >= LEAST_LOOKS)
      .map(([others, [looks, speeds]]): Point => [others / Math.PI, speeds / looks])
      .toSorted((a, b) => a[0] - b[0]),
    areas: site.measuringAreas.map(({ id }) => ({
      id,
      diagram: fundamentalDiagram(drill.samples(id)).map(({ density, speed }) => [density, speed]),
    })),
  };
}
