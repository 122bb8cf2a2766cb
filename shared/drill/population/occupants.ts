import type { Newcomer } from '../../crowd/crowd.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { Whereabouts } from '../../navigation/router.ts';
import type { Prospects } from '../prospects.ts';
import type { Door } from './doors.ts';
import { drawMember, type Group } from './groups.ts';

/** Persons/(m·s) that a door passes at most: the laboratory flow at 1 m (Seyfried et al. 2009). */
const DOOR_FLOW = 1.9;

interface OpenDoor extends Door {
  /** How many may come out now. It builds up at the door's rate. */
  allowance: number;
  turn: number;
}

interface Household {
  group: Group;
  doors: OpenDoor[];
  released: number;
}

/** The people who are still indoors. They come out as fast as the doors and the street allow. */
export class Occupants {
  private households: Household[];

  constructor(buildings: { group: Group; doors: Door[] }[]) {
    this.households = buildings.map(({ group, doors }) => ({
      group,
      doors: doors.map((door) => ({ ...door, allowance: 0, turn: 0 })),
      released: 0,
    }));
  }

  get count(): number {
    return this.households.reduce((sum, { group, released }) => sum + group.count - released, 0);
  }

  /** Everywhere that somebody may come out. */
  doorsteps(): Whereabouts {
    const steps = this.households.flatMap(({ group, doors }) =>
      doors.flatMap(({ spots }) => spots.map(({ triangle }) => ({ triangle, goal: group.goal }))),
    );
    return {
      count: steps.length,
      triangle: Int32Array.from(steps, ({ triangle }) => triangle),
      goal: Int32Array.from(steps, ({ goal }) => goal),
    };
  }

  /** Gives up the doors that lead nowhere, and returns those who are left without any. */
  trap(prospects: Prospects): { group: Group; count: number }[] {
    for (const household of this.households) {
      const { goal } = household.group;
      for (const door of household.doors) {
        door.spots = door.spots.filter(({ triangle }) => prospects.canLeave(goal, triangle));
      }
      household.doors = household.doors.filter(({ spots }) => spots.length > 0);
    }
    const trapped = this.households.filter(({ doors }) => doors.length === 0);
    this.households = this.households.filter(({ doors }) => doors.length > 0);
    return trapped.map(({ group, released }) => ({ group, count: group.count - released }));
  }

  /** Lets out those whose turn came in the last `seconds`. `claim` takes a spot if it is free. */
  release(seconds: number, claim: (spot: Spot) => boolean): Newcomer[] {
    const newcomers: Newcomer[] = [];
    for (const household of this.households) {
      for (const door of household.doors) {
        // Less than one is carried over, so that a blocked door does not catch up in a burst.
        door.allowance = Math.min(1, door.allowance) + DOOR_FLOW * door.width * seconds;
        for (let tries = door.spots.length; tries > 0; tries--) {
          if (door.allowance < 1 || household.released === household.group.count) break;
          const spot = door.spots[door.turn++ % door.spots.length];
          if (!claim(spot)) continue;
          door.allowance--;
          newcomers.push({ ...drawMember(household.group, household.released++), ...spot });
        }
      }
    }
    this.households = this.households.filter(({ group, released }) => released < group.count);
    return newcomers;
  }
}
