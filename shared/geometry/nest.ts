import { indexBoxes } from './box-index.ts';
import { boundsOf, ringContains, signedArea } from './measure.ts';
import type { Polygon, Ring } from './shapes.ts';

/** A hole may touch its outline, so several of its points vote on whether it lies inside. */
const VOTERS = 7;

/** Gives each clockwise ring, as a hole, to the smallest anticlockwise ring round it. Rings must not cross. */
export function nestByWinding(rings: readonly Ring[]): Polygon[] {
  const measured = rings.map((ring) => ({ ring, area: signedArea(ring) }));
  const outlines = measured.filter(({ area }) => area > 0);
  const polygons = outlines.map(({ ring }): Polygon => ({ outline: ring, holes: [] }));
  const search = indexBoxes(outlines.length, (i) => boundsOf(outlines[i].ring));
  for (const { ring, area } of measured) {
    if (area >= 0) continue;
    const candidates = search(...boundsOf(ring))
      .filter((i) => outlines[i].area > -area)
      .toSorted((i, j) => outlines[i].area - outlines[j].area);
    // A hole is never dropped: the largest candidate needs no test.
    const owner = candidates.find(
      (i, rank) => rank === candidates.length - 1 || encloses(outlines[i].ring, ring),
    );
    if (owner !== undefined) polygons[owner].holes.push(ring);
  }
  return polygons;
}

function encloses(outline: Ring, hole: Ring): boolean {
  let votes = 0;
  for (let voter = 0; voter < VOTERS; voter++) {
    const place = ((voter + 0.4) * hole.length) / VOTERS;
    const [a, b] = [hole[Math.floor(place)], hole[(Math.floor(place) + 1) % hole.length]];
    const share = place % 1;
    votes += ringContains(outline, a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])) ? 1 : -1;
    if (Math.abs(votes) > VOTERS - 1 - voter) break;
  }
  return votes > 0;
}
