import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import type { Closures } from '../../navigation/terrain.ts';
import type { Scenario } from '../../project/scenario.ts';
import type { Exit, Site } from '../../project/site.ts';

/** The first tick at or after a moment. */
export const tickAt = (seconds: number): number => Math.ceil(seconds * TICKS_PER_SECOND - 1e-6) || 0;

/** Where people can end their walk, in the order of the targets' numbers. */
export const destinationsOf = (site: Site): Exit[] => [...site.exits, ...site.assemblyAreas];

/** A stretch of time in which nothing opens or closes. */
export interface Phase {
  tick: number;
  closed: Closures;
  /** What is closed and never opens again. */
  closedForGood: Closures;
  /** What is closed besides, in every phase. */
  sealed: Closures;
  /** The ids that its events name. */
  named: string[];
}

export function closuresOf(site: Site, ids: ReadonlySet<string>): Closures {
  const numbers = (items: { id: string }[]): Set<number> =>
    new Set(items.flatMap(({ id }, number) => (ids.has(id) ? [number] : [])));
  return { gates: numbers(site.gates), targets: numbers(destinationsOf(site)) };
}

/**
 * The phases of a scenario; the first starts at tick 0. Events of one tick apply in the order written.
 * What callbacks can work, named in `worked`, is never closed for good.
 */
export function phasesOf(
  site: Site,
  scenario: Scenario,
  worked: ReadonlySet<string> = new Set(),
  sealedId?: string,
): Phase[] {
  const closedFrom = new Map([[0, new Set<string>()]]);
  let closed = new Set<string>();
  for (const { at, close, open } of scenario.events.toSorted((a, b) => a.at - b.at)) {
    closed = new Set(closed);
    if (close !== undefined) closed.add(close);
    if (open !== undefined) closed.delete(open);
    closedFrom.set(tickAt(at), closed);
  }

  const sealed = closuresOf(site, new Set(sealedId === undefined ? [] : [sealedId]));
  let forGood = new Set([...closed].filter((id) => !worked.has(id)));
  return [...closedFrom]
    .toReversed()
    .map(([tick, ids]) => {
      forGood = new Set([...forGood].filter((id) => ids.has(id)));
      const named = scenario.events.flatMap(({ at, close, open }) =>
        tickAt(at) === tick ? [close ?? [], open ?? []].flat() : [],
      );
      return { tick, closed: closuresOf(site, ids), closedForGood: closuresOf(site, forGood), sealed, named };
    })
    .toReversed();
}
