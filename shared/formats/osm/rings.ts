import type { Point, Ring } from '../../geometry/shapes.ts';

/**
 * Joins a multipolygon's ways, in any order and direction, into rings that never pass a point twice.
 * A side that two rings share cancels out, as in osmium. Gives nothing if a ring stays open.
 */
export function joinRings(ways: readonly Point[][]): Ring[] | undefined {
  const places = new Map<string, Point>();
  const links = new Map<string, Set<string>>();
  const toggle = (from: string, to: string): void => {
    const next = links.get(from) ?? new Set();
    if (!next.delete(to)) next.add(to);
    links.set(from, next);
  };
  for (const way of ways) {
    const keys = way.map(String);
    keys.forEach((key, i) => {
      places.set(key, way[i]);
      if (i === 0 || keys[i - 1] === key) return;
      toggle(keys[i - 1], key);
      toggle(key, keys[i - 1]);
    });
  }
  if ([...links.values()].some((next) => next.size % 2 === 1)) return undefined;

  const rings: Ring[] = [];
  for (const start of links.keys()) {
    const trail = [start];
    const position = new Map([[start, 0]]);
    for (;;) {
      const here = trail[trail.length - 1];
      const [next] = links.get(here) ?? [];
      if (next === undefined) break;
      toggle(here, next);
      toggle(next, here);
      const passed = position.get(next);
      if (passed === undefined) {
        position.set(next, trail.push(next) - 1);
        continue;
      }
      const loop = trail.splice(passed + 1);
      for (const key of loop) position.delete(key);
      rings.push([next, ...loop].map((key) => places.get(key)!));
    }
  }
  return rings;
}
