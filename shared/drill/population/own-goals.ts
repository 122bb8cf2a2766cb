// Gives each person of a crowd with `goals` a spot of their own to walk to.
import { ALONE } from '../../crowd/parties.ts';
import { boundsOf, centreOf } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { sharedFloat64, sharedInt32 } from '../../maths/memory.ts';
import { sequence, subkey } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { NOTHING_CLOSED, UNFIT, type OwnGoals, type Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { CrowdPlan } from '../../project/scenario.ts';
import type { Ground } from '../ground/ground.ts';
import { Prospects } from '../ground/prospects.ts';
import { ANY_DESTINATION } from './goals.ts';
import type { Group } from './groups.ts';
import type { Member } from './members.ts';
import { spotsAround } from './nearby.ts';
import { startArea } from './start-area.ts';

/** Metres by which a goal is moved, if it is too near a wall for the body. */
const NUDGE = 0.5;

/** Draws after which someone keeps a goal that does not suit their body, and so is trapped. */
const MOST_DRAWS = 50;

const offGround = (crowd: string, what: string, at: Point): Problem =>
  error({
    code: 'drill.goalOffGround',
    subject: crowd,
    message: `${what} of "${crowd}" lies on no ground that they can stand on.`,
    remedy: 'Move it onto open ground, clear of buildings and walls.',
    at,
  });

export const needsOtherRouter = (crowd: string, router: string): Problem =>
  error({
    code: 'drill.ownGoals',
    subject: crowd,
    message: `The people of "${crowd}" have goals of their own, but "${router}" only finds ways to shared ones.`,
    remedy: 'Use the router "adaptive", with a walker that follows it; or remove the crowd’s "goals".',
  });

/** The spot for a party, by its number and a test of what suits it. */
type Picker = (party: number, suits: (spot: Spot) => boolean) => Spot | null;

function pickerFor(plan: CrowdPlan, key: number, ground: Ground, terrain: Terrain): Outcome<Picker> {
  const { locator, frame } = ground;
  const { points, area = [] } = plan.goals ?? {};
  if (points) {
    const spots = points.map((point) => locator.nearest(frame.local(point), NUDGE));
    const lost = spots.indexOf(null);
    if (lost >= 0) return fail([offGround(plan.id, `Goal ${lost + 1}`, points[lost])]);
    const tracer = new Tracer(terrain);
    return succeed((party, suits) => {
      const spot = spots[party % spots.length];
      return !spot || suits(spot) ? spot : ([...spotsAround(spot, tracer, 2 * NUDGE)].find(suits) ?? spot);
    });
  }
  const prospects = new Prospects(terrain, NOTHING_CLOSED);
  const leadsOut = (triangle: number): boolean => prospects.canReach(ANY_DESTINATION, triangle);
  const sampler = startArea(ground, area, [], plan.reachableOnly ? leadsOut : null);
  if (sampler.area === 0)
    return fail([offGround(plan.id, 'The area for the goals', centreOf(boundsOf(area)))]);
  return succeed((party, suits) => {
    const random = sequence(subkey(subkey(key, -4), party));
    let spot: Spot | null = null;
    for (let draw = 0; draw < MOST_DRAWS && !(spot && suits(spot)); draw++) {
      spot = locator.nearest(sampler.pointAt(random(), random(), random()), NUDGE) ?? spot;
    }
    return spot;
  });
}

/** Undefined if nobody has one. A party shares its goal. `goalOf` gives the last goal of an itinerary. */
export function ownGoalsOf(
  enrolled: { group: Group; members: Member[] }[],
  ground: Ground,
  terrain: Terrain,
  goalOf: (itinerary: number) => number,
): Outcome<OwnGoals | undefined> {
  const people = enrolled.reduce((sum, { members }) => sum + members.length, 0);
  let own: OwnGoals | undefined;
  for (const { group, members } of enrolled) {
    if (group.building || !group.plan.goals) continue;
    const picker = pickerFor(group.plan, group.key, ground, terrain);
    if (!picker.ok) return picker;
    own ??= {
      goal: sharedInt32(people),
      x: sharedFloat64(people),
      y: sharedFloat64(people),
      triangle: sharedInt32(people).fill(NOWHERE),
    };
    let parties = 0;
    let spot: Spot | null = null;
    for (const { id, party, itinerary } of members) {
      const barred = terrain.openings.barred[goalOf(itinerary)];
      const suits = ({ triangle }: Spot): boolean => (barred[ground.mesh.patch[triangle]] & UNFIT) === 0;
      if (party === ALONE || party === id) spot = picker.value(parties++, suits);
      if (!spot) throw new Error(`No goal was found for person ${id + 1}.`);
      [own.goal[id], own.x[id], own.y[id], own.triangle[id]] = [
        goalOf(itinerary),
        spot.x,
        spot.y,
        spot.triangle,
      ];
    }
  }
  return succeed(own);
}
