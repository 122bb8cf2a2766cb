// The lists of `crowd/neighbours.ts`.

/** Its `MOST_NEIGHBOURS`. Known here, it makes the lists of four rows a fixed distance apart. */
export const PLACES = 20;

export declare const neighbourCount: usize;
export declare const seenCount: usize;
export declare const neighbourRows: usize;
export declare const flanks: usize;
export declare const nearestSquared: usize;

export function listOf(row: i32): usize {
  return neighbourRows + 4 * PLACES * row;
}

/** The neighbour at `place` of a row's list, or of the list of a row so many further on. */
export function listed(place: usize, further: i32): i32 {
  return load<i32>(place + 4 * PLACES * further);
}
