// People ÷ (width × rate), at the widths that limit the flow. docs/report.md gives the method.
import { walkableGround } from '../../city/walkable.ts';
import { workedBy } from '../../drill/callbacks/regions.ts';
import { destinationsOf, phasesOf } from '../../drill/ground/schedule.ts';
import { discAround } from '../../geometry/disc.ts';
import { band, subtract } from '../../geometry/regions.ts';
import { solid, type Point } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import type { Work } from '../../project/files.ts';
import { layersIn, regionsOf } from '../../project/layers.ts';
import type { Scenario } from '../../project/scenario.ts';
import type { Building, Gate, Site } from '../../project/site.ts';
import { findBottleneck } from './bottleneck.ts';
import { floorOf, type Link } from './floor.ts';
import { doorFinder, openingsOf, type Opening } from './openings.ts';

/** Somebody who is to reach an exit or an assembly area. */
export interface Leaver {
  start: Point;
  /** The ids of those that they may use; any, if left out. */
  exits?: string[];
  building?: Building;
}

export interface Limit {
  people: number;
  openings: Opening[];
  /** The sums over the openings, in metres and persons a second. */
  width: number;
  flow: number;
  seconds: number;
}

export type HandCalculation =
  | { known: false; reason: string }
  | {
      known: true;
      seconds: number;
      leavers: number;
      /** On the open ground. */
      ground: Limit | null;
      /** At the doors of the building that takes longest. */
      doors: Limit | null;
    };

/** Metres by which a danger zone may be taken too large. */
const DISC_SLACK = 0.025;

export const unknown = (reason: string): HandCalculation => ({ known: false, reason });

function limitOf(people: number, openings: Opening[]): Limit[] {
  const [width, flow] = [sumOf(openings.map((one) => one.width)), sumOf(openings.map((one) => one.flow))];
  return people > 0 && flow > 0 ? [{ people, openings, width, flow, seconds: people / flow }] : [];
}

const longest = (limits: Limit[]): Limit | null =>
  limits.toSorted((a, b) => b.seconds - a.seconds).at(0) ?? null;

/** A turnstile's rate is shared among the pieces of its line. */
function flowsOver(links: Link[], perMetre: number): (link: Link) => number {
  const widths = new Map<Gate, number>();
  for (const { gate, width } of links) if (gate) widths.set(gate, (widths.get(gate) ?? 0) + width);
  return ({ gate, width }) =>
    width * Math.min(perMetre, gate?.rate === undefined ? Infinity : gate.rate / (widths.get(gate) ?? width));
}

function doorLimits(work: Work, site: Site, leavers: Leaver[], perMetre: number): Limit[] {
  const counts = new Map<Building, number>();
  for (const { building } of leavers) if (building) counts.set(building, (counts.get(building) ?? 0) + 1);
  if (counts.size === 0) return [];
  const doorsOf = doorFinder(work, site, perMetre);
  return [...counts].flatMap(([building, people]) => limitOf(people, doorsOf(building)));
}

/** `site` has its painted walls. `rate` is in persons per metre and minute. */
export function calculate(
  work: Work,
  site: Site,
  scenario: Scenario,
  leavers: Leaver[],
  rate: number,
): HandCalculation {
  const layers = layersIn(work.project.layers, scenario);
  if (regionsOf(layers).some(({ action }) => action === 'lift'))
    return unknown('A lift carries people, and it has no width to multiply.');
  const closed = phasesOf(site, scenario, workedBy(layers, site)).at(-1)?.closedForGood;
  const ground = subtract(walkableGround(site), [
    ...site.gates.flatMap(({ line }, gate) => (closed?.gates.has(gate) ? band(line, 0) : [])),
    ...scenario.events.flatMap(({ incident }) =>
      incident ? [solid(discAround(incident.centre, incident.radius, DISC_SLACK))] : [],
    ),
  ]);
  if (leavers.length === 0 || ground.length === 0)
    return unknown('Nobody walks over open ground to an exit or an assembly area.');

  const destinations = destinationsOf(site);
  const areas = destinations.map(({ area }) => area);
  const floor = floorOf(
    ground,
    areas,
    site.gates.filter((_, gate) => !closed?.gates.has(gate)),
  );
  const flowOf = flowsOver(floor.links, rate / 60);
  const limits: Limit[] = [];
  // Everybody with every way out, and then each choice of exits with those who are bound to it.
  for (const choice of new Set([undefined, ...leavers.map(({ exits }) => exits)])) {
    const allows = (id: string): boolean => choice?.includes(id) ?? true;
    const starts = leavers.filter(({ exits }) => !choice || exits?.every(allows)).map(({ start }) => start);
    const room = destinations.map(({ id }, target) =>
      allows(id) && !closed?.targets.has(target)
        ? (site.assemblyAreas[target - site.exits.length]?.capacity ?? Infinity)
        : 0,
    );
    const found = findBottleneck(floor, { starts, room, flowOf });
    if ('stranded' in found)
      return unknown(
        `Without what closes for good or lies in a danger zone, there is no way out for ${found.stranded} of the people from where they start.`,
      );
    limits.push(...limitOf(found.people, openingsOf(site, found.links, flowOf)));
  }
  const [onGround, doors] = [longest(limits), longest(doorLimits(work, site, leavers, rate / 60))];
  if (!onGround && !doors) return unknown('Everybody starts in an exit or an assembly area.');
  const seconds = Math.max(onGround?.seconds ?? 0, doors?.seconds ?? 0);
  return { known: true, seconds, leavers: leavers.length, ground: onGround, doors };
}
