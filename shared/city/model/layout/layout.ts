// All that can be known of a building before its facades are derived.
import { distance, ringContains } from '../../../geometry/measure.ts';
import type { Point } from '../../../geometry/shapes.ts';
import type { Building } from '../../../project/site.ts';
import { defaultDoorways, givenDoorways, type Doorway } from '../../entrances.ts';
import { HEADROOM } from '../../footprint.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { RuleSet } from '../../grammar/rule-set.ts';
import type { Core } from '../model.ts';
import { coresOf, cutThrough, tunnelThrough, type Tunnel } from './archways.ts';
import { beside, heightAt, measuredFrom } from './cover.ts';
import { facadesOf, plainFacade, type Facade } from './facades.ts';
import { TOUCHING, type Surroundings } from './surroundings.ts';
import { stackUp, type Stack, type Tier } from './tiers.ts';
import { waysThrough } from './volumes.ts';

export interface Layout extends Omit<Stack, 'tiers'> {
  tiers: (Tier & { tunnel: Tunnel | null; facades: Facade[] })[];
  cores: Core[];
}

/** A rectangle that is cut from a facade, for a passage or an entrance. */
export interface Gap {
  kind: 'archway' | 'entrance';
  left: number;
  right: number;
  top: number;
  /** None of it lies on the next facade. */
  isWhole: boolean;
}

/** Metres. */
const DOOR_HEIGHT = 2.4;

export function layOut(
  building: Building,
  surroundings: Surroundings,
  rules: RuleSet | null,
  scope: Scope,
): Layout {
  const ways = waysThrough(building);
  const own = surroundings.volumesOf(building);
  const volumes = cutThrough(own, ways);
  const around = [
    ...volumes,
    ...surroundings.volumesAround(building).filter((volume) => !own.includes(volume)),
  ];
  const stack = stackUp(building, volumes, rules ? around : [], rules, scope);
  const yards = rules ? surroundings.yardsOf(building) : [];
  const tiers = stack.tiers.map((tier) => {
    const tunnel = tunnelThrough(tier, ways, rules !== null);
    const inner = tunnel?.walls.map(([a, b]) => plainFacade(a, b, [tier.lines[0], tunnel.top])) ?? [];
    return { ...tier, tunnel, facades: [...facadesOf(tier, yards, rules !== null), ...inner] };
  });
  // Of two that are as long, the one further south.
  const [front] = tiers
    .flatMap(({ facades }) => facades)
    .filter(({ side, firstFloor, isPlain }) => side === 'street' && firstFloor === 0 && !isPlain)
    .toSorted((a, b) => Math.round(100 * (b.width - a.width)) || a.from[1] + a.to[1] - b.from[1] - b.to[1])
    .filter(({ from, to, width }) => surroundings.isOpen(beside(from, to, width / 2, TOUCHING)));
  if (front) front.front = true;
  return { ...stack, tiers, cores: tiers.flatMap((tier) => coresOf(tier, tier.tunnel)) };
}

const before = ({ at, out }: Doorway, metres: number): Point => [
  at[0] + metres * out[0],
  at[1] + metres * out[1],
];

/** Each on the nearest wall that nothing stands against, as in a drill. */
export const givenDoorsOf = (building: Building, surroundings: Surroundings): Doorway[] =>
  building.entrances.flatMap((entrance) => {
    const around = surroundings.volumesAround(building);
    const doorways = givenDoorways(building, entrance);
    return doorways.find((door) => heightAt(around, before(door, TOUCHING), 0) === 0) ?? doorways.slice(0, 1);
  });

/** On its longest wall that faces open ground. A drill looks harder, as it knows the fences too. */
export function defaultDoorOf(building: Building, surroundings: Surroundings): Doorway[] {
  if (building.underground || building.minHeight >= HEADROOM) return [];
  const [around, ways] = [surroundings.volumesAround(building), waysThrough(building)];
  const enclosed = [...surroundings.yardsOf(building), ...ways.map(({ outline }) => outline)];
  const door = defaultDoorways(building).find((one) => {
    const isEnclosed = enclosed.some((ring) => ringContains(ring, ...before(one, 2 * TOUCHING)));
    const sill = before(one, TOUCHING);
    return !isEnclosed && heightAt(around, sill, 0) === 0 && surroundings.isOpen(sill);
  });
  return door ? [door] : [];
}

export function gapsIn(facade: Facade, tunnel: Tunnel | null, doors: Doorway[]): Gap[] {
  const { from, to, width, lines } = facade;
  const gaps: Gap[] = [];
  const add = (kind: Gap['kind'], start: number, end: number, top: number): void => {
    let [left, right] = [start < 0.003 ? 0 : start, end > width - 0.003 ? width : end];
    for (const other of gaps) {
      if (left >= other.left && left < other.right) left = other.right;
      else if (right > other.left && left < other.left) right = other.left;
    }
    if (right - left > 0.003 && top > lines[0])
      gaps.push({ kind, left, right, top, isWhole: left > 0 && right < width });
  };
  for (const mouth of tunnel?.mouths ?? []) {
    const [[start, startOut], [end, endOut]] = mouth.map((point) => measuredFrom(from, to, point));
    if (tunnel && Math.max(Math.abs(startOut), Math.abs(endOut)) < 0.01)
      add('archway', start, end, tunnel.top);
  }
  if (lines[0] >= HEADROOM || facade.side === 'party') return gaps;
  for (const { at, out, width: wide } of doors) {
    const [along, off] = measuredFrom(from, to, at);
    const facing = ((to[1] - from[1]) * out[0] - (to[0] - from[0]) * out[1]) / distance(from, to);
    const top = lines[0] + Math.min(DOOR_HEIGHT + wide / 6, 0.9 * (lines[1] - lines[0]));
    if (Math.abs(off) < 0.1 && facing > 0.7) add('entrance', along - wide / 2, along + wide / 2, top);
  }
  return gaps;
}
