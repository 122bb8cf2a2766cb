import { convexHull } from '../../geometry/convex-hull.ts';
import { lineLength } from '../../geometry/lines.ts';
import { boundsOf, centreOf, signedArea } from '../../geometry/measure.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { sidesOf, withoutRepeats, type Point, type Ring } from '../../geometry/shapes.ts';

/** An outline along which exits may be made. */
export interface Edge {
  ring: Ring;
  /** Somebody drew it, so its bays are house fronts and fences, and only its outermost ends are open. */
  drawn: boolean;
}

interface Stretch {
  /** A compass point. */
  id: string;
  line: Point[];
}

/** Anticlockwise. */
const COMPASS = ['north', 'north-west', 'west', 'south-west', 'south', 'south-east', 'east', 'north-east'];
const POINT = Math.PI / 4;

/** Shares of the edge's length: less joins the side before; less is the end of a street; within is outermost. */
const SHARE = { side: 0.04, streetEnd: 0.1, outermost: 0.005 };

/** The stretches of an edge by which people can leave. */
export function openSides(edge: Edge): Stretch[] {
  const ring = withoutRepeats(signedArea(edge.ring) > 0 ? edge.ring : edge.ring.toReversed());
  const around = lineLength([...ring, ring[0]]);
  const names = compassNames(ring, around);
  if (!edge.drawn) return stretches(ring, names);

  const hull = convexHull(ring);
  const isOutermost = (point: Point): boolean => distanceToRing(hull, point) <= around * SHARE.outermost;
  const open = sidesOf(ring).map(([a, b]) => [a, b, centreOf(boundsOf([a, b]))].every(isOutermost));
  const ends = stretches(
    ring,
    open.map((isOpen) => (isOpen ? 'open' : undefined)),
  );
  if (ends.length === 0) return stretches(ring, names);
  if (ends.some(({ line }) => lineLength(line) > around * SHARE.streetEnd)) {
    return stretches(
      ring,
      names.map((name, side) => (open[side] ? name : undefined)),
    );
  }
  const mean = (axis: number): number => ring.reduce((sum, point) => sum + point[axis], 0) / ring.length;
  const centre: Point = [mean(0), mean(1)];
  return ends
    .map(({ line }) => ({ id: bearingName(centre, centreOf(boundsOf(line))), line }))
    .toSorted(byCompass);
}

const byCompass = (a: Stretch, b: Stretch): number => COMPASS.indexOf(a.id) - COMPASS.indexOf(b.id);

const bearingName = (from: Point, to: Point): string =>
  COMPASS[(Math.round(Math.atan2(from[0] - to[0], to[1] - from[1]) / POINT) + 8) % 8];

/** A name for each side. The ring is cut at its outermost points: a rectangle in four, a disc in eight. */
function compassNames(ring: Ring, around: number): string[] {
  const cuts = COMPASS.map((_, i) => {
    const angle = (i - 0.5) * POINT;
    const reach = ring.map(
      ([x, y]) => (y - ring[0][1]) * Math.cos(angle) - (x - ring[0][0]) * Math.sin(angle),
    );
    return reach.reduce((best, value, corner) => (value > reach[best] ? corner : best), 0);
  });
  const runs = COMPASS.map((name, i) => {
    const count = (cuts[(i + 1) % 8] - cuts[i] + ring.length) % ring.length;
    const corners = Array.from({ length: count + 1 }, (_, step) => (cuts[i] + step) % ring.length);
    const long = lineLength(corners.map((corner) => ring[corner])) >= around * SHARE.side;
    return { name, sides: corners.slice(0, -1), long };
  });

  let name = runs.findLast(({ long }) => long)?.name ?? COMPASS[0];
  const names = ring.map(() => name);
  for (const run of runs) {
    if (run.long) name = run.name;
    for (const side of run.sides) names[side] = name;
  }
  return names;
}

/** Joins neighbouring sides of one name, and leaves out those with none. */
function stretches(ring: Ring, names: (string | undefined)[]): Stretch[] {
  const first = Math.max(
    0,
    names.findIndex((name, side) => name !== names.at(side - 1)),
  );
  const found: Stretch[] = [];
  for (let step = 0; step < ring.length; step++) {
    const side = (first + step) % ring.length;
    const id = names[side];
    if (id === undefined) continue;
    if (step === 0 || id !== names.at(side - 1)) found.push({ id, line: [ring[side]] });
    found[found.length - 1].line.push(ring[(side + 1) % ring.length]);
  }
  return found.toSorted(byCompass);
}
