import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import { distance, ringContains } from '../../geometry/measure.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import { fixed } from '../kit/figures.ts';
import { box } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** The second arm has a further metre, which is the exit. */
const WALLS: Ring = [
  [0, 0],
  [12, 0],
  [12, 13],
  [10, 13],
  [10, 2],
  [0, 2],
];

/** Negative outside the corridor. */
const clearanceOf = (at: Point): number => (ringContains(WALLS, ...at) ? 1 : -1) * distanceToRing(WALLS, at);

/** A step that is shorter than the clearances at its two ends together cannot have touched a wall. */
const staysInside = (track: Point[]): boolean =>
  track.every((to, tick) => {
    const from = track[Math.max(0, tick - 1)];
    return clearanceOf(to) > 0 && distance(from, to) < clearanceOf(from) + clearanceOf(to);
  });

export const corner: VerificationTest = {
  id: 'rimea-6',
  number: 'RiMEA 6',
  title: 'Round a corner',
  quick: true,
  setup:
    'Twenty people start in the first 6 m of a corridor 2 m wide, which turns left between two arms of 10 m.',
  criterion: 'Nobody crosses a wall.',
  build: () => ({
    site: { boundary: WALLS, exits: [{ id: 'end', area: box(10, 12, 12, 13) }] },
    scenarios: [{ id: 'turn', crowds: [{ id: 'people', count: 20, area: box(0, 0, 6, 2) }] }],
  }),
  examine(run) {
    const { tracks } = run({ tracks: true });
    const kept = tracks.filter(staysInside).length;
    const closest = Array.from(
      { length: Math.max(...tracks.map(({ length }) => length)) },
      (_, tick): Point => {
        const present = tracks.flatMap((track) => track.slice(tick, tick + 1));
        return [tick / TICKS_PER_SECOND, Math.min(...present.map(clearanceOf))];
      },
    );
    const least = Math.min(...closest.map(([, metres]) => metres));
    return {
      checks: [
        {
          measured: `${kept} of 20 stay inside at every step; no centre is nearer to a wall than ${fixed(least, 2)} m.`,
          passed: kept === 20,
        },
      ],
      plots: [
        {
          x: 'Time (s)',
          y: 'Distance from a wall (m)',
          series: [{ label: 'Whoever is nearest', mark: 'line', points: closest }],
        },
      ],
      paths: tracks,
    };
  },
};
