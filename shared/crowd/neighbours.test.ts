import { expect, test } from 'vitest';
import { fenceWithDoor, projectOf, start, yard } from '../drill/testing/projects.ts';
import { rectangle } from '../geometry/shapes.ts';
import { SIGHT } from './cells.ts';
import { MOST_NEIGHBOURS, neighbourFinder } from './neighbours.ts';

/** Per row: everybody else within sight, nearest first, and what the kernel has listed. */
function listsIn(site, count, area) {
  const { world, frame, rows } = start(projectOf(site, { crowds: [{ id: 'all', count, area }] })).staging
    .simulation;
  neighbourFinder(world)(frame, 0, rows);
  const { neighbours } = world;
  return Array.from({ length: rows }, (_, row) => {
    const away = (other) => Math.hypot(frame.x[other] - frame.x[row], frame.y[other] - frame.y[row]);
    const near = [...Array(rows).keys()].filter((other) => other !== row && away(other) < SIGHT);
    const listed = [...neighbours.rows.subarray(MOST_NEIGHBOURS * row).subarray(0, neighbours.count[row])];
    const isEast = (other) => world.origin[0] + frame.x[other] > 15;
    return {
      near: near.toSorted((a, b) => away(a) - away(b)),
      listed,
      seen: listed.slice(0, neighbours.seen[row]),
      isBeyondFence: (other) => isEast(other) !== isEast(row),
    };
  });
}

test.each([5, 61, 402, 1103])('among %i people, each has their nearest listed', (count) => {
  for (const { near, listed } of listsIn(yard(), count, rectangle(0, 0, 28, 10))) {
    expect(new Set(listed)).toEqual(new Set(near.slice(0, listed.length)));
    // Only whole rings are kept, so a crowded list may fall short.
    expect(listed.length).toBeGreaterThanOrEqual(
      near.length <= MOST_NEIGHBOURS ? near.length : MOST_NEIGHBOURS / 2,
    );
  }
});

test('so they have on a site that the grid wraps round many times', () => {
  const lists = listsIn(yard({ boundary: rectangle(0, 0, 900, 12) }), 1500, rectangle(0, 0, 900, 12));
  for (const { near, listed } of lists) expect(new Set(listed)).toEqual(new Set(near));
});

test('those beyond a fence are listed, but not seen', () => {
  const lists = listsIn(yard(fenceWithDoor(1)), 60, rectangle(10, 0, 20, 4));
  expect(lists.some(({ listed, isBeyondFence }) => listed.some(isBeyondFence))).toBe(true);
  for (const { listed, seen, isBeyondFence } of lists)
    expect(new Set(seen)).toEqual(new Set(listed.filter((other) => !isBeyondFence(other))));
});
