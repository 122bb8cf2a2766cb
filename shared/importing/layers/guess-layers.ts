// The roles of a drawing's layers: by their names, and where those say nothing, by what is drawn on them.
import { drawnOn, linesOf, type Layer, type LineShape } from '../../formats/plan/plan.ts';
import { segmentsOf } from '../../geometry/lines.ts';
import { distance, ringContains } from '../../geometry/measure.ts';
import { toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import { median } from '../../maths/numbers.ts';
import { doorSwings } from '../shapes/door-swings.ts';
import { joinLines } from '../shapes/join.ts';
import type { Role } from '../types.ts';
import { guessLayerRole, isHatching } from './guess-role.ts';

const lengthOf = (lines: Point[][]): number =>
  lines.flatMap(segmentsOf).reduce((sum, side) => sum + distance(...side), 0);

const looseOn = (layer: Layer): Point[][] =>
  layer.shapes.filter((shape): shape is LineShape => shape.kind === 'line').map(({ points }) => points);

const closedOn = (layer: Layer): Point[][] =>
  drawnOn([layer]).flatMap((shape) => (shape.kind === 'line' ? [] : linesOf(shape).slice(0, 1)));

export function guessLayers(layers: Layer[]): Role[] {
  const byName = layers.map(({ name }) => guessLayerRole(name));
  const guesses = byName.map((role, i) => confirmed(role, layers[i], byName));
  const namesSayWhatIsBuilt = guesses.some(
    (role, i) =>
      (role === 'footprint' || role === 'walkable' || role === 'wall') && drawnOn([layers[i]]).length > 0,
  );
  if (namesSayWhatIsBuilt) return guesses.map((role) => role ?? 'ignore');
  // Hatching repeats what is drawn elsewhere, unless nothing is.
  const nameless = layers.filter((layer, i) => !byName[i] && drawnOn([layer]).length > 0);
  const roles = byContent(nameless.length > 0 ? nameless : layers.filter(({ name }) => isHatching(name)));
  return layers.map((layer, i) => roles.get(layer) ?? guesses[i] ?? 'ignore');
}

/** Some words mean two things, and the shapes tell which. */
function confirmed(role: Role | undefined, layer: Layer, all: (Role | undefined)[]): Role | undefined {
  if (role !== 'water' && role !== 'gate') return role;
  const [loose, closed] = [looseOn(layer), closedOn(layer)];
  // Lines of water are mains and drains.
  if (role === 'water') return closed.length > loose.length ? role : undefined;
  if (closed.length === 0 && loose.every((line) => line.length === 2)) return role;
  // With no fence to be openings in, closed shapes are the gates' own barriers.
  return loose.length === 0 && !all.includes('wall') ? 'obstacle' : undefined;
}

/** Whether most of a layer's line work encloses nothing, as walls with doors in them do. */
function isOpenWork(layer: Layer): boolean {
  const [loose, closed] = [looseOn(layer), closedOn(layer)];
  if (lengthOf(loose) <= lengthOf(closed)) return false;
  // The unit is not known yet, so a middling line is taken to be 5 m long.
  const lengths = loose.map((line) => lengthOf([line])).filter((length) => length > 0);
  const scale = 5 / median(lengths);
  const [x0, y0] = loose[0][0];
  const scaled = loose.map((line) =>
    line.map(([x, y]) => toMillimetres([(x - x0) * scale, (y - y0) * scale])),
  );
  const { unused } = joinLines(scaled);
  return lengthOf(unused.map((line) => loose[line])) > lengthOf([...loose, ...closed]) / 4;
}

/** A floor plan's walls are its longest line work. Otherwise outlines are buildings, but for a border round all. */
function byContent(layers: Layer[]): Map<Layer, Role> {
  const drawn = layers
    .map((layer) => ({ layer, length: lengthOf([...looseOn(layer), ...closedOn(layer)]) }))
    .filter(({ length }) => length > 0)
    .toSorted((a, b) => b.length - a.length)
    .map(({ layer }) => layer);
  const isFloorPlan = (layer: Layer): boolean => doorSwings(looseOn(layer)).length > 1 || isOpenWork(layer);
  if (drawn.length > 0 && isFloorPlan(drawn[0])) return new Map([[drawn[0], 'wall']]);
  const built = drawn.filter((layer, rank) => rank === 0 || !isOpenWork(layer));
  return new Map(built.map((layer) => [layer, isBorder(layer, built) ? 'walkable' : 'footprint']));
}

function isBorder(layer: Layer, all: Layer[]): boolean {
  const [border, ...more]: (Ring | undefined)[] = closedOn(layer);
  if (!border || more.length > 0 || all.length === 1) return false;
  const isWithin = (other: Layer): boolean =>
    [...closedOn(other), ...looseOn(other)].every(([first]) => !first || ringContains(border, ...first));
  return all.every((other) => other === layer || isWithin(other));
}
