// Buildings as shelter: who may still go in, and who is in which.
import { Fate } from '../../../crowd/crowd.ts';
import type { Building } from '../../../project/site.ts';
import { approach, type Door } from '../doors.ts';
import { addTo } from '../minds.ts';
import type { Roster } from '../roster.ts';
import { gapToBuilding, type Hazard } from './hazard.ts';

/** Square metres of floor for each person who comes in from the street. */
const FLOOR_PER_PERSON = 2;

export class Refuges {
  /** The zones of the doors that take nobody more. */
  readonly closed = new Set<number>();
  /** The buildings that a danger zone touches. */
  readonly unsafe = new Set<string>();
  /** Of those, the ones in which people had already taken shelter: how many. */
  readonly overtaken = new Map<string, number>();

  constructor(
    private readonly buildings: readonly Building[],
    private readonly doors: readonly Door[],
    private readonly roster: Roster,
  ) {
    for (const door of doors) if (this.isFull(door)) this.closed.add(door.place.zone);
  }

  shun(hazard: Hazard): void {
    for (const building of this.buildings) {
      if (this.unsafe.has(building.id) || gapToBuilding(hazard, building) > 0) continue;
      this.unsafe.add(building.id);
      this.close(building);
      const inside = this.roster.minds.sheltered.get(building.id);
      if (inside) this.overtaken.set(building.id, inside);
    }
  }

  /** Someone who is in the building already. */
  keep(person: number, building: string): void {
    addTo(this.roster.minds.sheltered, building);
    this.roster.floor.world.tallies.fate[person] = Fate.sheltered;
  }

  /** Someone who has come near a door. */
  receive(person: number, door: Door): void {
    const { roster } = this;
    if (this.isFull(door)) return this.close(door.building);
    if (this.closed.has(door.place.zone) || !approach(roster, person, door)) return;
    roster.takeOff(person);
    this.keep(person, door.building.id);
  }

  private isFull({ building, floorArea }: Door): boolean {
    return (this.roster.minds.sheltered.get(building.id) ?? 0) >= Math.floor(floorArea / FLOOR_PER_PERSON);
  }

  private close(building: Building): void {
    for (const door of this.doors) if (door.building === building) this.closed.add(door.place.zone);
  }
}
