import { standingRoom, walkableGround } from '../../../city/walkable.ts';
import type { AreaShape, Plan } from '../../../formats/plan/plan.ts';
import { polygonContains } from '../../../geometry/measure.ts';
import { rectangle, type Point } from '../../../geometry/shapes.ts';
import { siteSchema } from '../../../project/site.ts';
import { modelToPlan, type ModelOptions } from '../model-to-plan.ts';

function itemsOf({ layers }: Plan, name: string) {
  const shapes = (layers.find((layer) => layer.name === name)?.shapes ?? []) as AreaShape[];
  return shapes.map(({ pieces: [[outline, ...holes]], facts }, i) => ({
    id: `${name}-${i}`,
    outline,
    holes,
    ...facts,
  }));
}

/** The site that a model gives, in metres and on cells of 10 cm unless the options say otherwise. */
export async function traced(parts: number[][], options: ModelOptions = {}) {
  const source = { triangles: new Float64Array(parts.flat()), metresPerUnit: 1 };
  const outcome = await modelToPlan(source, { cell: 0.1, ...options });
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  const [ground] = itemsOf(outcome.value, 'walkable');
  const site = siteSchema.parse({
    boundary: ground?.outline ?? rectangle(-500, -500, 500, 500),
    buildings: itemsOf(outcome.value, 'buildings'),
    obstacles: itemsOf(outcome.value, 'obstacles'),
  });
  const walkable = walkableGround(site);
  const rooms = standingRoom(walkable);
  const roomAt = (point: Point) => rooms.find((room) => polygonContains(room, ...point));
  return {
    ...site,
    walkable,
    codes: outcome.problems.map(({ code }) => code),
    isOpen: (point: Point) => roomAt(point) !== undefined,
    joins: (a: Point, b: Point) => roomAt(a) !== undefined && roomAt(a) === roomAt(b),
  };
}
