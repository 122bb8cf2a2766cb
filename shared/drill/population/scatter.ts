// Spreads a crowd evenly over an area: at random while there is room for that, else on a lattice.
import type { AreaSampler } from '../../geometry/area-sampler.ts';
import { shuffle } from '../../maths/random.ts';
import type { Locator, Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { START_SPACING, type Occupancy } from './spacing.ts';

/** After this many misses in a row, random places have run out. That happens near 3.7 persons/m². */
const MOST_MISSES = 200;

interface Floor {
  locator: Locator;
  occupancy: Occupancy;
}

/** Returns `count` spots, or as many as fit. */
export function scatter(area: AreaSampler, count: number, floor: Floor, random: () => number): Spot[] {
  if (area.area === 0) return [];
  const thrown = atRandom(area, count, floor, random);
  if (thrown.length === count) return thrown;

  floor.occupancy.takeBack(thrown.length);
  const packed = onLattice(area, count, floor, random);
  const spots = packed.length > thrown.length ? packed : thrown;
  for (const { x, y } of spots) floor.occupancy.add(x, y);
  return spots;
}

function atRandom(
  area: AreaSampler,
  count: number,
  { locator, occupancy }: Floor,
  random: () => number,
): Spot[] {
  const spots: Spot[] = [];
  for (let misses = 0; spots.length < count && misses < MOST_MISSES; misses++) {
    const [x, y] = area.pointAt(random(), random(), random());
    const triangle = occupancy.isFree(x, y) ? locator.triangleAt(x, y) : NOWHERE;
    if (triangle === NOWHERE) continue;
    occupancy.add(x, y);
    spots.push({ x, y, triangle });
    misses = -1;
  }
  return spots;
}

/** On the widest lattice that has enough free points. */
function onLattice(
  area: AreaSampler,
  count: number,
  { locator, occupancy }: Floor,
  random: () => number,
): Spot[] {
  let spacing = Math.sqrt((2 * area.area) / (Math.sqrt(3) * count)) / 0.98;
  let spots: Spot[];
  do {
    spacing = Math.max(START_SPACING, 0.98 * spacing);
    spots = latticeSpots(area, spacing, locator).filter(({ x, y }) => occupancy.isFree(x, y));
  } while (spots.length < count && spacing > START_SPACING);

  shuffle(spots, random);
  return spots.slice(0, count);
}

export function latticeSpots(area: AreaSampler, spacing: number, locator: Locator): Spot[] {
  const spots: Spot[] = [];
  area.forEachLatticePoint(spacing, (x, y) => spots.push({ x, y, triangle: locator.triangleAt(x, y) }));
  return spots.filter(({ triangle }) => triangle !== NOWHERE);
}
