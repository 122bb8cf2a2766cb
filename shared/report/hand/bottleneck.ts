// Of all the ways to ring people off from where they are going, the one that takes them longest to pass.
import type { Point } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import type { Floor, Link } from './floor.ts';
import { Network } from './max-flow.ts';

interface Bottleneck {
  /** How many must pass it. */
  people: number;
  links: Link[];
}

interface Demand {
  starts: Point[];
  /** How many each of the floor's areas takes of these people: 0 if it is not for them. */
  room: number[];
  /** Persons a second. */
  flowOf(link: Link): number;
}

function cellsThatLeadTo(floor: Floor, isEnd: (cell: number) => boolean): Set<number> {
  const comers = Array.from({ length: floor.cells }, (): number[] => []);
  for (const { cells, passable } of floor.links)
    for (const side of [0, 1]) if (passable[side]) comers[cells[1 - side]].push(cells[side]);
  const found = new Set(Array.from(comers.keys()).filter(isEnd));
  for (const cell of found) for (const comer of comers[cell]) found.add(comer);
  return found;
}

/**
 * The greatest ratio of people to flow, by Dinkelbach's method: a least cut shows who could not be out by the
 * time found so far, and their own ratio is the next time to try. `stranded` have no way out at all.
 */
export function findBottleneck(floor: Floor, demand: Demand): Bottleneck | { stranded: number } {
  const { starts, room } = demand;
  const leadOut = cellsThatLeadTo(floor, (cell) => floor.areasAt(cell).some((area) => room[area] > 0));
  const homes = starts.map((start) => floor.cellAt(start, (cell) => leadOut.has(cell)));
  const stranded = homes.filter((cell) => !leadOut.has(cell)).length;
  if (stranded > 0) return { stranded };
  const heads = new Map<number, number>();
  for (const cell of homes) heads.set(cell, (heads.get(cell) ?? 0) + 1);

  const [source, sink, firstArea] = [floor.cells, floor.cells + 1, floor.cells + 2];
  function behindAt(seconds: number): Bottleneck {
    const network = new Network(firstArea + room.length);
    for (const [cell, count] of heads) network.join(source, cell, count);
    for (const link of floor.links) {
      const [forth, back] = link.passable.map((open) => (open ? seconds * demand.flowOf(link) : 0));
      network.join(...link.cells, forth, back);
    }
    for (const cell of leadOut)
      for (const area of floor.areasAt(cell)) network.join(cell, firstArea + area, Infinity);
    room.forEach((most, area) => network.join(firstArea + area, sink, most));
    const isBehind = network.sourceSide(source, sink);
    const leaves = ({ cells, passable }: Link, side: number): boolean =>
      passable[side] && isBehind(cells[side]) && !isBehind(cells[1 - side]);
    return {
      people: homes.filter(isBehind).length - sumOf(room.filter((_, area) => isBehind(firstArea + area))),
      links: floor.links.filter((link) => leaves(link, 0) || leaves(link, 1)),
    };
  }

  let [worst, seconds]: [Bottleneck, number] = [{ people: 0, links: [] }, 0];
  for (;;) {
    const next = behindAt(seconds);
    if (next.people <= 0) return worst;
    if (next.links.length === 0) return { stranded: next.people };
    const needed = next.people / sumOf(next.links.map((link) => demand.flowOf(link)));
    if (needed <= seconds * (1 + 1e-9)) return worst;
    [worst, seconds] = [next, needed];
  }
}
