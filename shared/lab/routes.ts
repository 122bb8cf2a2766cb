// Solves either router for one set of targets, exactly as a drill does, and lets the lab look inside.
import type { Ground } from '../drill/ground/ground.ts';
import { createAtlas, Stage } from '../navigation/adaptive/atlas.ts';
import { rectangleAt, UNCOVERED } from '../navigation/adaptive/cells/cover.ts';
import type { Chart } from '../navigation/adaptive/chart/chart.ts';
import { AdaptiveGuide } from '../navigation/adaptive/guide.ts';
import type { Settings } from '../navigation/adaptive/settings.ts';
import { Solver } from '../navigation/adaptive/solver.ts';
import { createField } from '../navigation/field/field.ts';
import { FieldGuide } from '../navigation/field/guide.ts';
import type { Spot } from '../navigation/mesh/locate.ts';
import type { Bearings, Guide } from '../navigation/router.ts';
import { houseTerrain } from '../navigation/housing.ts';
import type { Point } from '../geometry/shapes.ts';
import { succeed, type Outcome } from '../problems/problem.ts';

export interface Routes {
  chart: Chart;
  /** Metres to go; infinite where there is no way. */
  potentialAt(spot: Spot): number;
  /** A unit vector, or zero. */
  headingAt(spot: Spot): Point;
}

function asker(guide: Guide): (spot: Spot) => Bearings {
  const [x, y] = [0, 0].map(() => new Float64Array(1));
  const [headingX, headingY, remaining] = [0, 0, 0].map(() => new Float32Array(1));
  const bearings = { x, y, headingX, headingY, remaining };
  return (spot) => {
    [x[0], y[0]] = [spot.x, spot.y];
    guide.point(0, spot.triangle, bearings, 0);
    return bearings;
  };
}

const headingOf = ({ headingX, headingY }: Bearings): Point => [headingX[0], headingY[0]];

export function routesTo(
  ground: Ground,
  targets: number[],
  router: string,
  settings: Settings,
): Outcome<Routes> {
  const { mesh, patches, forbidden, room, frame } = ground;
  const layout = { mesh, patches, forbidden, goals: [{ targets, unfit: [], heedsQueues: false }] };
  const terrain = houseTerrain(layout);
  const atlas = createAtlas(
    { terrain, room, size: frame.size, people: 0, goalsInUse: [], dangers: [] },
    settings,
  );
  if (!atlas.ok) return atlas;
  const [{ chart }] = atlas.value.sheets;

  if (router === 'field') {
    const field = createField(terrain);
    field.wanted[0].fill(1);
    const guide = new FieldGuide(terrain, field);
    guide.solve(0);
    const ask = asker(guide);
    return succeed({
      chart,
      potentialAt: (spot) => ask(spot).remaining[0],
      headingAt: (spot) => headingOf(ask(spot)),
    });
  }
  atlas.value.stages.fill(Stage.due);
  const potential = new Solver(terrain, atlas.value).solve(0);
  const ask = asker(new AdaptiveGuide(terrain, atlas.value, { id: Int32Array.of(0) }));
  return succeed({
    chart,
    potentialAt({ x, y, triangle }) {
      const rectangle = rectangleAt(chart.cover, x, y);
      return potential?.[rectangle === UNCOVERED ? chart.nearest[triangle] : rectangle] ?? Infinity;
    },
    headingAt: (spot) => headingOf(ask(spot)),
  });
}
