/** What a router tells one person. */
export interface Bearing {
  /** A unit vector, or zero for someone with nowhere to go. */
  x: number;
  y: number;
  /** The cost of the way ahead, in metres of free walking; infinite if there is none. */
  remaining: number;
}

/** Where everybody is. Index i is one person in every array. */
export interface Whereabouts {
  count: number;
  triangle: Int32Array;
  goal: Int32Array;
}

/** The part of a router that runs on every thread. */
export interface Guide {
  /** Works out the routes to one goal. Goals are independent, so threads may take one each. */
  solve(goal: number): void;
  /** Allocates nothing. */
  point(goal: number, triangle: number, x: number, y: number, bearing: Bearing): void;
}

/** The part of a router that runs between ticks, on the main thread. */
export interface Planner {
  /** Takes in the crowd, and returns whether the routes must be solved again. */
  review(seconds: number, people: Whereabouts, openingsChanged: boolean): boolean;
}
