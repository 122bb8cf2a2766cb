// Measured tracks as steps of one length, with what each person seems to have wanted. Learning and scoring both
// read tracks this way.
import { ALONE } from '../../crowd/parties.ts';
import { positionAt, type Measurements, type Path } from '../../formats/trajectories/tracks.ts';
import { length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { median } from '../../maths/numbers.ts';
import { IN_THE_WAY, sectorBit, STANDING } from './obstacle-code.ts';
import { bearingOn, routeOf, type Bearing, type Route } from './route.ts';

/** Seconds. The rate of the UCY scenes, and long enough to pass over most of a head's sway. */
export const STEP = 0.4;

/** m/s. Weidmann's mean, for tracks in which nobody ever walks freely. */
const USUAL_SPEED = 1.34;

/** Somebody shows their free speed in so many steps with nobody in the way, each faster than this. */
const FREELY = { steps: 3, speed: 0.3 };

/** Metres. Whoever stands this near behind a stranger is held up; anybody else stands by choice. */
const QUEUEING = 1;

/** One person, for as long as they were seen without a break. */
interface Walk {
  /** As in the file. */
  id: number;
  /** The number of their first step. */
  first: number;
  positions: Point[];
  route: Route | null;
  /** m/s. */
  freeSpeed: number;
  /** The number of their group, or `ALONE`. */
  party: number;
}

/** One person at one step. */
export interface Stride {
  /** Among the walks. */
  walk: number;
  /** Among that walk's positions. */
  index: number;
  at: Point;
  /** m/s over the step before; at the first position, over the step after. */
  velocity: Point;
  /** Null while they stand by choice. */
  bearing: Bearing | null;
  /** Of the strangers round them. */
  code: number;
}

export interface Walks {
  walks: Walk[];
  /** Everybody at each step at which anybody is seen, in order of time. */
  moments: Stride[][];
}

/** Whether a walker could be asked for this step: it knows the one before, and the answer was measured. */
export const isTelling = ({ walks }: Walks, { walk, index, bearing }: Stride): boolean =>
  bearing !== null && index > 0 && index + 1 < walks[walk].positions.length;

/** The frame from which steps count, so that they fall on measured frames wherever most of those allow it. */
function phaseOf(paths: readonly Path[], frames: number): number {
  const counts = new Map<number, number>();
  for (const path of paths)
    for (const frame of path.frames) {
      const phase = Math.round(1000 * (frame % frames)) / 1000;
      counts.set(phase, (counts.get(phase) ?? 0) + 1);
    }
  return [...counts].reduce((best, other) => (other[1] > best[1] ? other : best), [0, 0])[0];
}

function walksIn({ paths, frameRate, groups }: Measurements): Walk[] {
  const frames = STEP * frameRate;
  const phase = phaseOf(paths, frames);
  const partyOf = new Map(groups.flatMap((ids, party) => ids.map((id) => [id, party])));
  const walks: Walk[] = [];
  for (const path of paths) {
    let walk: Walk | null = null;
    const [from, to] = [0, path.frames.length - 1].map((i) => (path.frames[i] - phase) / frames);
    for (let step = Math.floor(from); step <= Math.ceil(to); step++) {
      const at = positionAt(path, phase + step * frames, frameRate);
      if (!at) walk = null;
      else if (walk) walk.positions.push(at);
      else {
        const party = partyOf.get(path.id) ?? ALONE;
        walks.push((walk = { id: path.id, first: step, positions: [at], route: null, freeSpeed: 0, party }));
      }
    }
  }
  for (const walk of walks) walk.route = routeOf(walk.positions);
  return walks.filter(({ positions }) => positions.length > 1);
}

/** Fills in the codes, and takes the bearing from whoever stands by choice. */
function lookRound(moment: Stride[], walks: readonly Walk[]): void {
  const byX = moment.toSorted((a, b) => a.at[0] - b.at[0]);
  let west = 0;
  for (const stride of byX) {
    const { at, velocity, bearing } = stride;
    if (!bearing) continue;
    const speed = length(...velocity);
    const [x, y] = speed < STANDING ? bearing.heading : [velocity[0] / speed, velocity[1] / speed];
    const { party } = walks[stride.walk];
    let queues = false;
    while (byX[west].at[0] < at[0] - 2) west++;
    for (let i = west; i < byX.length && byX[i].at[0] <= at[0] + 2; i++) {
      if (party !== ALONE && walks[byX[i].walk].party === party) continue;
      const [dx, dy] = [byX[i].at[0] - at[0], byX[i].at[1] - at[1]];
      const bit = sectorBit(dx * x + dy * y, dy * x - dx * y);
      stride.code |= bit;
      queues ||= bit > 0 && length(dx, dy) < QUEUEING;
    }
    if (speed < STANDING && !queues) stride.bearing = null;
  }
}

/** Whoever is never seen walking freely is taken to be as quick as the others who are. */
function findFreeSpeeds({ walks, moments }: Walks): void {
  const speeds = walks.map(() => ({ all: [] as number[], free: [] as number[] }));
  for (const { walk, velocity, code } of moments.flat()) {
    const speed = length(...velocity);
    speeds[walk].all.push(speed);
    if ((code & IN_THE_WAY) === 0 && speed > FREELY.speed) speeds[walk].free.push(speed);
  }
  const shown = speeds.map(({ free }) => (free.length >= FREELY.steps ? median(free) : null));
  const known = shown.filter((speed) => speed !== null);
  const usual = known.length > 0 ? median(known) : USUAL_SPEED;
  walks.forEach((walk, i) => (walk.freeSpeed = shown[i] ?? Math.max(usual, median(speeds[i].all))));
}

/** `freeSpeed` holds for everybody, in place of what each one's track shows. */
export function walksOf(measurements: Measurements, freeSpeed?: number): Walks {
  const walks = walksIn(measurements);
  const byStep = new Map<number, Stride[]>();
  walks.forEach(({ first, positions, route }, walk) =>
    positions.forEach((at, index) => {
      const [from, to] = index === 0 ? positions : [positions[index - 1], at];
      const velocity: Point = [(to[0] - from[0]) / STEP, (to[1] - from[1]) / STEP];
      const moment = byStep.get(first + index) ?? [];
      byStep.set(first + index, moment);
      moment.push({ walk, index, at, velocity, bearing: route && bearingOn(route, index, at), code: 0 });
    }),
  );
  const moments = [...byStep].sort((a, b) => a[0] - b[0]).map(([, moment]) => moment);
  for (const moment of moments) lookRound(moment, walks);
  if (freeSpeed === undefined) findFreeSpeeds({ walks, moments });
  else for (const walk of walks) walk.freeSpeed = freeSpeed;
  return { walks, moments };
}
