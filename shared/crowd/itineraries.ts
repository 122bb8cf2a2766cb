import { sharedInt32 } from '../maths/memory.ts';

/** The goals that a person has, one after the other. */
export interface Itinerary {
  /** One goal per waypoint. */
  waypoints: number[];
  laps: number;
  /** Where they leave. */
  last: number;
}

export interface Itineraries {
  all: Itinerary[];
  /** Per person, by id: which is theirs, and how many waypoints they have reached. */
  of: Int32Array;
  reached: Int32Array;
}

export const createItineraries = (all: Itinerary[], people: number): Itineraries => ({
  all,
  of: sharedInt32(people),
  reached: sharedInt32(people),
});

export const goalAfter = ({ waypoints, laps, last }: Itinerary, reached: number): number =>
  reached < waypoints.length * laps ? waypoints[reached % waypoints.length] : last;
