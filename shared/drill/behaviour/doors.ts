// Doors as people go in by them, in daily life and to shelter.
import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import { length } from '../../geometry/measure.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { Building } from '../../project/site.ts';
import type { Ground } from '../ground/ground.ts';
import type { Inlet } from '../population/arrivals.ts';
import type { Passageway } from './minds.ts';
import { markPlace, type Place } from './place.ts';
import type { Roster } from './roster.ts';

export interface Door extends Passageway {
  building: Building;
  /** Square metres of floor behind it, in all. */
  floorArea: number;
  place: Place;
  /** The spots right in front of it. */
  sill: Spot[];
  /** Since when somebody has tried to go in and nobody has. */
  triedSince: number | null;
}

/** Metres from a spot on the sill at which someone can step in. */
const AT_THE_DOOR = 0.5;

/** After so many ticks in which nobody got that near, as when someone stands there, these metres will do. */
const BLOCKED = { ticks: 8 * TICKS_PER_SECOND, metres: 1.5 };

/** Ticks that a passageway may be ahead of time, as behaviour only looks four times a second. */
const LEEWAY = TICKS_PER_SECOND / 4;

/** A door with a gate across it is left out: it may be closed, or one-way. */
export const markDoors = (ground: Ground, building: Building, floorArea: number, inlets: Inlet[]): Door[] =>
  inlets
    .filter(({ lines }) => lines.length === 0)
    .map(({ spots, preferred, rate }) => ({
      building,
      floorArea,
      place: markPlace(
        ground,
        spots.map((spot) => ({ ...spot, weight: 1 })),
      ),
      sill: spots.slice(0, preferred),
      triedSince: null,
      gap: TICKS_PER_SECOND / rate,
      freeAt: 0,
    }));

export const isOpenAt = ({ freeAt }: Passageway, tick: number): boolean => freeAt <= tick;

export function passThrough(way: Passageway, tick: number): void {
  way.freeAt = Math.max(way.freeAt, tick - LEEWAY) + way.gap;
}

/** Walks someone who has come near a door up to it. Returns whether they have stepped in. */
export function approach(roster: Roster, person: number, door: Door): boolean {
  const { x, y } = roster.spotOf(person);
  const gap = (spot: Spot): number => length(spot.x - x, spot.y - y);
  const front = door.sill.toSorted((a, b) => gap(a) - gap(b));
  const aim = [...front, ...door.place.spots].find((spot) => roster.sees(person, spot));
  if (!aim) return false;
  roster.walkTo(person, aim);
  door.triedSince ??= roster.tick;
  const reach = roster.tick - door.triedSince > BLOCKED.ticks ? BLOCKED.metres : AT_THE_DOOR;
  if (!front.includes(aim) || gap(aim) > reach || !isOpenAt(door, roster.tick)) return false;
  door.triedSince = null;
  passThrough(door, roster.tick);
  return true;
}
