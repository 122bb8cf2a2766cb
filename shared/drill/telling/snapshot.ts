import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import { length } from '../../geometry/measure.ts';
import { turnsOf } from '../../maths/angles.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Profile } from '../../project/profiles.ts';
import type { Director } from '../behaviour/director.ts';
import { isStaying } from '../behaviour/incidents/figures.ts';
import { destinationsOf } from '../ground/schedule.ts';
import type { Simulation } from '../loop/simulation.ts';
import type { Member } from '../population/members.ts';
import { SNAPSHOT_BUILDS, type Snapshot } from '../result.ts';
import type { Brief } from '../brief.ts';
import type { Staging } from '../set-up.ts';
import { byId } from './by-id.ts';
import { headCountOf } from './head-count.ts';

function buildOf({ id, takesStairs, width }: Profile): (typeof SNAPSHOT_BUILDS)[number] {
  if (!takesStairs && width > 0.5) return 'wheelchair';
  if (/child/i.test(id)) return 'child';
  return /older|over-50|impaired/i.test(id) ? 'older' : 'adult';
}

function buildsOf(members: readonly Member[]): Uint8Array {
  const numbers = new Map<Profile, number>();
  return Uint8Array.from(members, ({ profile }) => {
    const number = numbers.get(profile) ?? SNAPSHOT_BUILDS.indexOf(buildOf(profile));
    numbers.set(profile, number);
    return number;
  });
}

/** Following every route to its end is dear, so someone's target is looked up only this often, or for a new goal. */
const TARGET_TICKS = 3 * TICKS_PER_SECOND;

/** What is kept from one snapshot to the next. */
export interface Kept {
  builds: Uint8Array;
  targets: Uint16Array;
  goals: Int32Array;
  tick: number;
}

export const keptFor = (members: readonly Member[]): Kept => ({
  builds: buildsOf(members),
  targets: new Uint16Array(members.length),
  goals: new Int32Array(members.length),
  tick: -Infinity,
});

/** Of a number that is not negative. `Math.round` branches, and takes several times as long. */
const rounded = (value: number): number => (value + 0.5) | 0;

const headingOf = (x: number, y: number): number =>
  x === 0 && y === 0 ? 0 : 1 + (rounded(255 * turnsOf(x, y)) % 255);

function behaviourOf({
  roster,
  emergency,
  callbacks,
}: Director): Pick<Snapshot, 'roles' | 'incidents' | 'signals'> {
  const signals = [...callbacks.stations].flatMap(([id, { signal }]) =>
    signal === undefined ? [] : [[id, signal] as const],
  );
  return {
    roles: roster.minds.acting.slice(),
    incidents: emergency.begun.map(({ centre, radius, severity, at }) => ({ centre, radius, severity, at })),
    signals: Object.fromEntries(signals),
  };
}

function posesOf({ models, walkerFiles }: Brief, state: unknown, headings: Uint8Array): Partial<Snapshot> {
  const portrayal = models.walker.portray?.(state, headings);
  if (!portrayal) return {};
  const poseMaps = portrayal.maps.map(({ file, poses }) => ({
    file: walkerFiles.paths[file] ?? null,
    poses,
  }));
  return { poses: portrayal.poses, poseMaps };
}

function motionOf({
  rows,
  world,
  frame,
  director,
}: Simulation): Required<Pick<Snapshot, 'positions' | 'speeds' | 'headings'>> {
  const { id: ids, triangle } = world.crowd;
  const { x, y, vx, vy, headingX, headingY } = frame;
  const positions = new Float32Array(2 * ids.length).fill(NaN);
  const speeds = new Uint8Array(ids.length);
  const headings = new Uint8Array(ids.length);
  for (let row = 0; row < rows; row++) {
    if (triangle[row] === NOWHERE) continue;
    const id = ids[row];
    positions[2 * id] = x[row];
    positions[2 * id + 1] = y[row];
    speeds[id] = Math.min(255, rounded(50 * length(vx[row], vy[row])));
    const heading = headingOf(headingX[row], headingY[row]);
    headings[id] = heading === 0 && director ? gazeOf(director, id, x[row], y[row]) : heading;
  }
  return { positions, speeds, headings };
}

/** The heading of someone who stands. Those who are meant to stay face their incident. */
function gazeOf({ roster: { minds }, emergency }: Director, id: number, x: number, y: number): number {
  if (!isStaying(minds.acting[id])) return 0;
  const incident = emergency.begun[minds.incident[id]];
  return headingOf(incident.x - x, incident.y - y);
}

function targetsOf(
  { rows, world, tick, wayfinding }: Simulation,
  destinations: number,
  kept: Kept,
): Uint16Array {
  const { id: ids, triangle, goal } = world.crowd;
  const { goals, targets: known } = kept;
  const targets = new Uint16Array(ids.length);
  const outdated = tick - kept.tick >= TARGET_TICKS;
  if (outdated) kept.tick = tick;
  for (let row = 0; row < rows; row++) {
    if (triangle[row] === NOWHERE) continue;
    const id = ids[row];
    if (outdated || goals[id] !== goal[row]) {
      const target = wayfinding.targetFrom(goal[row], triangle[row]);
      known[id] = target < destinations ? 1 + target : 0;
      goals[id] = goal[row];
    }
    targets[id] = known[id];
  }
  return targets;
}

export function snapshotOf({ simulation, ground }: Staging, brief: Brief, kept: Kept): Snapshot {
  const { site } = brief;
  const { world, closed, shelters, lines, director } = simulation;
  const destinations = destinationsOf(site);
  const { positions, speeds, headings } = motionOf(simulation);
  const minds = director?.roster.minds;
  const arrived = [...world.tallies.exits, ...shelters.counts];
  return {
    seconds: simulation.tick / TICKS_PER_SECOND,
    people: headCountOf(simulation),
    origin: ground.frame.origin,
    positions,
    speeds,
    builds: kept.builds,
    headings,
    targets: targetsOf(simulation, destinations.length, kept),
    ...posesOf(brief, world.walking.state, headings),
    ...(director && behaviourOf(director)),
    exits: {
      ...byId(destinations, (target) => arrived[target]),
      ...Object.fromEntries(minds?.boarded ?? []),
    },
    gates: byId([...site.gates, ...site.countingLines], (line) => lines[line].net),
    closed: [
      ...site.gates.filter((_, gate) => closed.gates.has(gate)),
      ...destinations.filter((_, target) => closed.targets.has(target)),
    ].map(({ id }) => id),
  };
}
