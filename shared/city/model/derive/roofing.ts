// What lies on top of a tier, and under it.
import { subtract } from '../../../geometry/regions.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../../geometry/shapes.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import { insetPlan } from '../../roofs/inset.ts';
import type { Roof } from '../../roofs/types.ts';
import { plainFacade } from '../layout/facades.ts';
import type { Layout } from '../layout/layout.ts';
import { Mason } from './mason.ts';
import type { Finish } from './palette.ts';
import { furnishRoof } from './roof-furniture.ts';
import type { Workshop } from './workshop.ts';

/** Metres. */
const PARAPET_THICKNESS = 0.3;

/** Without a `scope`, nothing is stood on the roof. */
export function roofTier(tier: Layout['tiers'][number], workshop: Workshop, scope: Scope | null): void {
  const { plan, lines, crown, tunnel, isBase } = tier;
  const { palette } = workshop;
  const eaves = lines[lines.length - 1];
  const wall = palette.finish('wall');
  if (isBase && lines[0] > 0)
    workshop.cap(tunnel ? subtract([plan], tunnel.plan) : [plan], lines[0], 'soffit', wall, 0);
  if (tunnel) workshop.cap(tunnel.plan, tunnel.top, 'soffit', wall, 0);

  const rule = crown.kind === 'terrace' ? crown.setback : crown.rule;
  const name = crown.kind === 'terrace' ? 'Setback' : 'Roof';
  const node = workshop.node({ parent: 0, kind: 'roof', name, source: rule?.source ?? null });
  const isFallback = crown.kind === 'flat' && crown.rule?.shape !== 'flat';
  const deck = palette.finish(
    (!isFallback && rule?.material) || (crown.kind === 'terrace' || isFallback ? 'deck' : 'roof'),
  );
  if (crown.kind === 'terrace') return workshop.cap(subtract([plan], crown.above), eaves, 'roof', deck, node);

  if (crown.kind === 'flat') {
    addFlatRoof(plan, eaves, crown.parapet, deck, workshop, node);
  } else {
    for (const face of crown.roof.faces) {
      if (face.kind === 'gable') workshop.roofFace(face, eaves, 'wall', wall, node);
      else if (face.kind === 'soffit') workshop.roofFace(face, eaves, 'soffit', palette.finish('trim'), node);
      else workshop.roofFace(face, eaves, 'roof', face.kind === 'flat' ? palette.finish('deck') : deck, node);
    }
  }
  if (!scope || !crown.rule) return;
  const top = eaves + (crown.kind === 'flat' ? crown.parapet : crown.roof.height);
  const heightAt = (point: Point): number => eaves + (crown.kind === 'flat' ? 0 : riseAt(crown.roof, point));
  for (const item of crown.rule.furniture) furnishRoof(item, { tier, heightAt, top }, workshop, scope, node);
}

function addFlatRoof(
  plan: Polygon,
  eaves: number,
  parapet: number,
  deck: Finish,
  workshop: Workshop,
  node: number,
): void {
  if (parapet === 0) return workshop.cap([plan], eaves, 'roof', deck, node);
  const inner = insetPlan(plan, PARAPET_THICKNESS);
  workshop.cap(inner, eaves, 'roof', deck, node);
  workshop.cap(subtract([plan], inner), eaves + parapet, 'roof', workshop.palette.finish('trim'), node);
  for (const ring of [...ringsOf(plan), ...inner.flatMap(ringsOf).map((inside) => inside.toReversed())]) {
    for (const [a, b] of sidesOf(ring)) {
      const facade = plainFacade(a, b, []);
      const patch = { x: 0, y: eaves, width: facade.width, height: parapet, out: 0 };
      new Mason(workshop, facade).wall(patch, workshop.palette.finish('wall'), node);
    }
  }
}

/** Metres above the eaves, or NaN off the roof. */
function riseAt({ faces }: Roof, [x, y]: Point): number {
  for (const { normal, positions: at, triangles } of faces) {
    if (normal[2] <= 0) continue;
    for (let first = 0; first < triangles.length; first += 3) {
      let inside = true;
      for (let i = 0; i < 3 && inside; i++) {
        const a = 3 * triangles[first + i];
        const b = 3 * triangles[first + ((i + 1) % 3)];
        inside = (at[b] - at[a]) * (y - at[a + 1]) >= (at[b + 1] - at[a + 1]) * (x - at[a]);
      }
      if (inside) return at[2] - (normal[0] * (x - at[0]) + normal[1] * (y - at[1])) / normal[2];
    }
  }
  return NaN;
}
