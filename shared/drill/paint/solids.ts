// Solid paint and steps in a height map become exact obstacles and walls, like any that were drawn.
import { distance, side } from '../../geometry/measure.ts';
import { nestByWinding } from '../../geometry/nest.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import { simplifyLine } from '../../geometry/simplify.ts';
import { WHITE } from '../../paint/raster.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import { LAYER_DEFAULTS, type Layer } from '../../project/layers.ts';
import type { Obstacle, Site, Wall } from '../../project/site.ts';
import { bordersOf, outlinesOf } from './borders.ts';
import { coatsOf, oncePerCoat, type Coat } from './coats.ts';

const MOST_SIDES = 300_000;

/** Metres by which a traced line may stray. It is less than a body keeps from a wall, so nobody stands on the paint. */
const STRAY = 0.12;

/** Pixels. A longer tread is a shape of its own, and no part of a slanted edge. */
const LONGEST_TREAD = 8;

const STEP_THICKNESS = 0.01;

export const placer =
  ({ origin, cell }: Layer) =>
  ([column, row]: Point): Point => [origin[0] + column * cell, origin[1] + row * cell];

/** Fills the notches of a slanted edge, which only ever adds to the solid. */
const withoutNotches = (ring: Ring): Ring =>
  ring.filter((corner, i) => {
    const at = (step: number): Point => ring[(i + step + 2 * ring.length) % ring.length];
    const treads = [distance(at(-1), corner), distance(corner, at(1))];
    const isNotch =
      side(at(-1), corner, at(1)) < 0 && side(at(-2), at(-1), corner) > 0 && side(corner, at(1), at(2)) > 0;
    return !(isNotch && Math.min(...treads) === 1 && Math.max(...treads) <= LONGEST_TREAD);
  });

const obstaclesOf = oncePerCoat(({ layer, raster }): Obstacle[] | null => {
  // Under half a pixel, so that the thinnest line keeps a thickness.
  const stray = Math.min(0.3, STRAY / layer.cell);
  const rings = outlinesOf(raster, WHITE / 2, MOST_SIDES)?.map((outline) => {
    const ring = withoutNotches(outline);
    return simplifyLine([...ring, ring[0]], stray).slice(1);
  });
  if (!rings) return null;
  const place = placer(layer);
  return nestByWinding(rings).map(({ outline, holes }) => ({
    id: layer.id,
    outline: outline.map(place),
    holes: holes.map((hole) => hole.map(place)),
    height: 1,
  }));
});

const stepsOf = oncePerCoat(({ layer, raster }): Wall[] | null => {
  const { range = LAYER_DEFAULTS.range, step = LAYER_DEFAULTS.step } = layer;
  const highest = (step / range) * WHITE + 0.5;
  const lines = bordersOf(raster, (high, low) => high - low > highest, MOST_SIDES);
  if (!lines) return null;
  // Under half a pixel's diagonal and more, a single pixel would shrink to a line.
  const stray = Math.min(0.7, STRAY / layer.cell);
  return lines.map((line) => ({
    id: layer.id,
    line: simplifyLine(line, stray).map(placer(layer)),
    thickness: STEP_THICKNESS,
    height: 1,
  }));
});

const tooDetailed = ({ id, file }: Layer): Problem =>
  error({
    code: 'layer.tooDetailed',
    subject: id,
    file,
    message: `Layer "${id}" has more than ${MOST_SIDES.toLocaleString('en-GB')} pixel edges that would be walls.`,
    remedy: 'Remove its speckle or dithering, or use larger pixels. In a height map, raise the step.',
  });

/** The site with what its `collision` and `height` layers add. */
export function paintedSite(site: Site, coats: readonly Coat[]): Outcome<Site> {
  let { obstacles, walls } = site;
  for (const coat of coatsOf(coats, 'collision')) {
    const more = obstaclesOf(coat);
    if (!more) return fail([tooDetailed(coat.layer)]);
    obstacles = obstacles.concat(more);
  }
  for (const coat of coatsOf(coats, 'height')) {
    const more = stepsOf(coat);
    if (!more) return fail([tooDetailed(coat.layer)]);
    walls = walls.concat(more);
  }
  return succeed({ ...site, obstacles, walls });
}
