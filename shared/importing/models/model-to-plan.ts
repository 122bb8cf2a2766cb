// A 3D model becomes a plan: scene → height map → walkable space → buildings and obstacles.
import type { Model } from '../../formats/models/model.ts';
import { readModel } from '../../formats/models/read-model.ts';
import { noDetails, type AreaShape, type Plan } from '../../formats/plan/plan.ts';
import { ringsOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import { refuse } from '../refusal.ts';
import type { ImportOptions, PlanFile } from '../types.ts';
import { bodiesOf, trace, type Body } from './bodies.ts';
import { caveats } from './caveats.ts';
import { fromDepth } from './from-depth.ts';
import { fromTriangles } from './from-triangles.ts';
import { gridFor } from './grid.ts';
import { coveredCells, heightMapOf } from './height-map.ts';
import { standUp, type Scene } from './scene.ts';

export type ModelOptions = Pick<ImportOptions, 'model' | 'units' | 'up' | 'cell'>;

/** Takes a model file, or triangles that are z-up unless they say otherwise. The plan is in metres. */
export async function modelToPlan(source: PlanFile | Model, options: ModelOptions): Promise<Outcome<Plan>> {
  const model =
    'bytes' in source ? await readModel(source.bytes, source.name) : succeed<Model>({ up: 'z', ...source });
  return andThen(model, (read) => andThen(standUp(read, options), (scene) => planOf(scene, options)));
}

/** Goes on to the next stage, keeping the warnings so far. */
function andThen<A, B>(outcome: Outcome<A>, stage: (value: A) => Outcome<B>): Outcome<B> {
  if (!outcome.ok) return outcome;
  const next = stage(outcome.value);
  return next.ok
    ? succeed(next.value, [...outcome.problems, ...next.problems])
    : fail([...next.problems, ...outcome.problems]);
}

function planOf(scene: Scene, { model: method, cell }: ModelOptions): Outcome<Plan> {
  return andThen(gridFor(scene, cell), (grid) => {
    const map = heightMapOf(scene, grid);
    const space = method === 'depth' ? fromDepth(map, scene.size[2]) : fromTriangles(scene, map);
    const bodies = bodiesOf(map, space);
    const ground = space.modelled ? trace(coveredCells(map), grid) : [];
    if (!bodies || !ground) {
      const remedy = 'Export it without plants and clutter, or give a larger --cell.';
      return refuse('import.tooLarge', 'The model has too many small things on its ground.', remedy);
    }

    const placed = ([x, y]: Point): Point => [scene.origin[0] + x, scene.origin[1] + y];
    const shapeOf = (polygon: Polygon): AreaShape => ({
      kind: 'area',
      pieces: [ringsOf(polygon).map((ring) => ring.map(placed))],
    });
    const shapesOf = (kind: Body['kind']): AreaShape[] =>
      bodies
        .filter((body) => body.kind === kind)
        .map((body) => ({ ...shapeOf(body), facts: { height: body.height } }));
    const layers = [
      { name: 'buildings', shapes: shapesOf('building') },
      { name: 'obstacles', shapes: shapesOf('obstacle') },
      { name: 'walkable', shapes: ground.map(shapeOf) },
    ].filter(({ shapes }) => shapes.length > 0);
    return succeed<Plan>(
      { layering: 'free', space: 'drawing', metresPerUnit: 1, layers, details: noDetails(), attribution: [] },
      caveats(space, grid, placed, method),
    );
  });
}
