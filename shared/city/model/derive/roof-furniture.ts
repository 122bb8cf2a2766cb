// Chimneys, dormers and plant.
import { boundsOf, distance, polygonArea, polygonContains } from '../../../geometry/measure.ts';
import { distanceToRing } from '../../../geometry/ring-distance.ts';
import { ringsOf, type Point } from '../../../geometry/shapes.ts';
import { sequence, subkey } from '../../../maths/random.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { RoofFurniture } from '../../grammar/rule-set.ts';
import { repeatsIn } from '../../grammar/splits.ts';
import { beside } from '../layout/cover.ts';
import type { Facade } from '../layout/facades.ts';
import type { Layout } from '../layout/layout.ts';
import type { Workshop } from './workshop.ts';

interface Rooftop {
  tier: Layout['tiers'][number];
  /** Metres from the ground, or NaN off the roof. */
  heightAt: (point: Point) => number;
  top: number;
}

/** A terminal's place: the left end of its back, and the wall that it is parallel to. */
interface Stand {
  at: Point;
  along: Facade;
  bottom: number;
  top: number;
}

type Size = Record<'width' | 'depth' | 'height' | 'every', number>;

const MOST_SCATTERED = 40;
const TRIES_EACH = 6;

/** Metres kept from the edges of the roof. */
const MARGIN = 0.5;

export function furnishRoof(
  item: RoofFurniture,
  roof: Rooftop,
  workshop: Workshop,
  scope: Scope,
  parent: number,
): void {
  if (item.when && !item.when(scope)) return;
  const [width, depth, height, every] = [item.width, item.depth, item.height, item.every].map(
    (amount) => amount?.(scope) ?? 1,
  );
  const size = { width, depth, height, every };
  const random = sequence(subkey(roof.tier.key, workshop.nodeCount - parent));
  const { definition, source } = item;
  const around = workshop.palette.finish(item.material ?? 'wall');
  for (const { at, along, bottom, top } of item.kind === 'dormers'
    ? dormers(roof, size)
    : scattered(roof, size, random)) {
    const node = workshop.node({ parent, kind: 'terminal', name: definition.terminal.name, source });
    const [cos, sin] = [0, 1].map((axis) => (along.to[axis] - along.from[axis]) / along.width);
    const [x, y] = [at[0] - workshop.origin[0], at[1] - workshop.origin[1]];
    workshop.copyOf(definition, around, node).push(x, y, bottom, cos, sin, width, depth, top - bottom);
  }
}

/** A dormer's front stands where the roof has begun to rise, and its back must be buried in the slope. */
function dormers({ tier, heightAt }: Rooftop, { width, depth, height, every }: Size): Stand[] {
  const eaves = tier.lines[tier.lines.length - 1];
  const inset = 0.15;
  return tier.facades
    .filter(({ side, lines, isPlain }) => side !== 'party' && !isPlain && lines.at(-1) === eaves)
    .flatMap((along) => {
      const count = repeatsIn(along.width, Math.max(every, width));
      return Array.from({ length: count }, (_, i): Stand[] => {
        const left = (along.width * (i + 0.5)) / count - width / 2;
        const corners = (out: number): number[] =>
          [left - MARGIN / 2, left + width + MARGIN / 2].map((x) =>
            heightAt(beside(along.from, along.to, x, out)),
          );
        const front = corners(-inset);
        const bottom = Math.min(...front);
        const fits =
          Math.abs(front[0] - front[1]) < 0.02 && corners(-inset - depth).every((z) => z >= bottom + height);
        return fits
          ? [{ at: beside(along.from, along.to, left, -inset - depth), along, bottom, top: bottom + height }]
          : [];
      }).flat();
    });
}

function scattered(
  { tier, heightAt, top }: Rooftop,
  { width, depth, height, every }: Size,
  random: () => number,
): Stand[] {
  const { plan, facades } = tier;
  const along = facades.reduce((a, b) => (b.width > a.width ? b : a));
  const wanted = Math.min(MOST_SCATTERED, Math.floor(polygonArea(plan) / every + random()));
  const [minX, minY, maxX, maxY] = boundsOf(plan.outline);
  const radius = Math.sqrt(width * width + depth * depth) / 2;
  const centres: Point[] = [];
  const stands: Stand[] = [];
  for (let tries = 0; tries < wanted * TRIES_EACH && stands.length < wanted; tries++) {
    const centre: Point = [minX + random() * (maxX - minX), minY + random() * (maxY - minY)];
    if (
      !polygonContains(plan, ...centre) ||
      centres.some((other) => distance(other, centre) < 2 * radius + MARGIN)
    )
      continue;
    if (ringsOf(plan).some((ring) => distanceToRing(ring, centre) < radius + MARGIN)) continue;
    const ahead: Point = [centre[0] + along.to[0] - along.from[0], centre[1] + along.to[1] - along.from[1]];
    const corners = [-1, 1].flatMap((across) =>
      [-1, 1].map((out) => beside(centre, ahead, (across * width) / 2, (out * depth) / 2)),
    );
    const heights = corners.map(heightAt);
    const highest = Math.max(...heights);
    // It may lose half its height to stay below the top.
    if (!(highest + height / 2 <= top)) continue;
    centres.push(centre);
    stands.push({
      at: corners[0],
      along,
      bottom: Math.min(...heights),
      top: Math.min(top, highest + height),
    });
  }
  return stands;
}
