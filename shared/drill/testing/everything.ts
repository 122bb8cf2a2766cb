import { rectangle } from '../../geometry/shapes.ts';
import { projectOf } from './projects.ts';

/** A short drill that uses every feature at once, with enough people for threads to share them. */
export function everything() {
  const fence = (from, to) => ({
    id: `fence-${from}`,
    line: [
      [40, from],
      [40, to],
    ],
    thickness: 0.05,
  });
  const gate = (id, y, more) => ({
    id,
    line: [
      [40, y],
      [40, y + 4],
    ],
    ...more,
  });
  const site = {
    boundary: rectangle(0, 0, 60, 50),
    buildings: [{ id: 'hall', outline: rectangle(28, 18, 36, 30), occupants: 60 }],
    walls: [fence(0, 5), fence(9, 23), fence(27, 41), fence(45, 50)],
    gates: [
      gate('turnstile', 5, { rate: 3 }),
      gate('one-way', 23, { direction: 'leftToRight' }),
      gate('shuts', 41),
    ],
    slopes: [
      {
        id: 'stair',
        area: rectangle(42, 20, 45, 30),
        up: [
          [42, 25],
          [45, 25],
        ],
      },
    ],
    exits: [
      { id: 'east', area: rectangle(48, 0, 50, 50) },
      { id: 'west', area: rectangle(0, 0, 1, 20) },
    ],
    assemblyAreas: [{ id: 'green', area: rectangle(0, 44, 8, 50), capacity: 40 }],
    countingLines: [
      {
        id: 'middle',
        line: [
          [20, 0],
          [20, 50],
        ],
      },
    ],
    measuringAreas: [{ id: 'queue', area: rectangle(36, 4, 40, 10) }],
  };
  const area = rectangle(0, 0, 40, 50);
  const mix = [
    { profile: 'adult', share: 19 },
    { profile: 'wheelchair', share: 1 },
  ];
  return projectOf(site, {
    limitSeconds: 25,
    crowds: [
      { id: 'mixed', count: 1200, area, mix, delay: { median: 2, sigma: 0.6 } },
      { id: 'families', count: 500, area, groupSize: { min: 2, max: 4 }, exitChoice: 'nearest' },
      { id: 'tour', count: 300, area, route: { waypoints: [{ at: [20, 25], radius: 6 }] }, exits: ['east'] },
      { id: 'late', count: 200, area: rectangle(10, 5, 20, 15), arrival: { from: 0, to: 20 } },
    ],
    events: [
      { at: 8, close: 'shuts' },
      { at: 16, open: 'shuts' },
    ],
  });
}
