// Foresees a drill's peak memory, so that one too large for the machine is refused before it takes any.
// The factors are fitted to five real plans and the grid city, and err on the high side.
import { footprintOf } from '../city/footprint.ts';
import { boundsOf, distance } from '../geometry/measure.ts';
import { ringsOf, type Point } from '../geometry/shapes.ts';
import { error, type Problem } from '../problems/problem.ts';
import type { Site } from '../project/site.ts';

const PROGRAM = 100e6;
const PER_PERSON = 750;

/** A corner costs its own points and the fine mesh round it, unless the ground is all fine mesh already. */
const PER_CORNER = 1500;
const ROUND_CORNER = 7500;

/** Per square metre. */
const FINE_GROUND = 400;
const GROUND_NEAR_WALLS = 20;
const OPEN_GROUND = 0.5;

/** Metres: the width of the strip along a wall that counts as near it. */
const NEAR_WALLS = 28;

function groundBytes({ boundary, buildings, obstacles, water, walls, furniture }: Site): number {
  const solids = [...buildings.flatMap(footprintOf), ...obstacles, ...water].flatMap(ringsOf);
  const rings: Point[][] = [boundary, ...solids, ...walls.map(({ line }) => [...line, ...line.toReversed()])];
  let corners = 4 * furniture.length;
  let metres = 0;
  for (const ring of rings) {
    corners += ring.length;
    ring.forEach((corner, i) => (metres += distance(corner, ring[(i + 1) % ring.length])));
  }
  const [minX, minY, maxX, maxY] = boundsOf(boundary);
  const area = (maxX - minX) * (maxY - minY);
  return (
    PER_CORNER * corners +
    Math.min(ROUND_CORNER * corners, FINE_GROUND * area) +
    GROUND_NEAR_WALLS * Math.min(area, NEAR_WALLS * metres) +
    OPEN_GROUND * area
  );
}

const bytesNeeded = (site: Site, people: number): number => PROGRAM + groundBytes(site) + PER_PERSON * people;

const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;

const REMEDY =
  'Draw a smaller boundary, simplify the outlines, use fewer people, or use a machine with more memory.';

/** Empty if the drill fits into so many bytes. */
export function beyondMemory(site: Site, people: number, available = Infinity): Problem[] {
  const needed = available < Infinity ? bytesNeeded(site, people) : 0;
  if (needed <= available) return [];
  const what = people > 0 ? 'The site and its people need' : 'The site alone needs';
  const message = `${what} about ${gigabytes(needed)} of memory; a drill can have ${gigabytes(available)} here.`;
  return [error({ code: 'drill.tooLarge', subject: 'site.boundary', message, remedy: REMEDY })];
}

/** For what the estimate cannot know, such as paint or a limit on the address space. */
export const outOfMemory = error({
  code: 'drill.tooLarge',
  subject: 'site.boundary',
  message: 'The drill cannot get the memory that it needs.',
  remedy: `${REMEDY} If \`ulimit -v\` is set, lift it: a drill reserves far more addresses than it uses.`,
});
