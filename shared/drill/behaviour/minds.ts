import type { Point } from '../../geometry/shapes.ts';

/** What someone is doing about the alarm: the numbers of `SNAPSHOT_ROLES`. */
export const Acting = { leave: 0, flee: 1, shelter: 2, watch: 3, respond: 4, dailyLife: 5 } as const;
export type Acting = (typeof Acting)[keyof typeof Acting];

/** Whether someone knows of an incident. */
export const isAlarmed = (acting: number): boolean => acting !== Acting.leave && acting !== Acting.dailyLife;

/** Lets one person through at a time. */
export interface Passageway {
  /** Ticks between two. */
  gap: number;
  freeAt: number;
}

/** Someone who is off the ground and may come back. */
export interface Absence {
  where: 'indoors' | 'away' | 'riding';
  /** The id of the building, exit or region. */
  place: string;
  dueTick: number;
  /** Where they can reappear, best first. */
  points: Point[];
  door?: Passageway;
  /** If they are away through an exit, its number. */
  exit?: number;
}

/** What happened at one incident. */
interface IncidentRecord {
  endangered: number;
  clearTick: number | null;
  /** By responder. */
  arrivalTicks: Map<number, number>;
}

/** All that behaviour remembers. It names no triangle or goal, so it outlives a change of paint. */
export interface Minds {
  /** Per person, by id. */
  acting: Uint8Array;
  /** The incident that they go to. */
  incident: Int32Array;
  /** When a responder may set off. */
  readyAt: Int32Array;
  /** 1 once a lift or a callback has ended their own plan, so that any exit will do. */
  sentOn: Uint8Array;
  /** How many random draws they have made. */
  draws: Int32Array;
  absent: Map<number, Absence>;
  /** After the ground has changed: the way that each was walking, so that their next errand carries on from it. */
  bearings: Map<number, Point>;
  /** Those who can never come back onto the ground, and where they are. */
  stranded: Map<number, string>;
  /** Per building: how many shelter in it. Per bus stop: how many have left by it. Per attractor layer: its visits. */
  sheltered: Map<string, number>;
  boarded: Map<string, number>;
  visits: Map<string, number>;
  /** Per building whose occupants have had the alarm: when. */
  woken: Map<string, number>;
  alarmTick: number | null;
  /** One for each incident that has begun. */
  records: IncidentRecord[];
}

export const createMinds = (people: number): Minds => ({
  acting: new Uint8Array(people),
  incident: new Int32Array(people),
  readyAt: new Int32Array(people),
  sentOn: new Uint8Array(people),
  draws: new Int32Array(people),
  absent: new Map(),
  bearings: new Map(),
  stranded: new Map(),
  sheltered: new Map(),
  boarded: new Map(),
  visits: new Map(),
  woken: new Map(),
  alarmTick: null,
  records: [],
});

export const addTo = (counts: Map<string, number>, key: string, amount = 1): void =>
  void counts.set(key, (counts.get(key) ?? 0) + amount);

export function sumOf(counts: ReadonlyMap<string, number>): number {
  let sum = 0;
  for (const count of counts.values()) sum += count;
  return sum;
}
