import { TICKS_PER_SECOND } from '../../shared/drill/drill.ts';
import { rectangle, type Point } from '../../shared/geometry/shapes.ts';
import { completeProject, type Project } from '../../shared/project/project.ts';
import { clock, startDrill } from '../support/drills.ts';

const MINUTES = 20;

/** How much dearer the last minutes may be than the first, for timing noise. */
const TOLERANCE = 1.2;

/** A crowd that keeps circling a block, past a counting line and a measuring area. */
export function circlingCrowd(): Project {
  const corners: Point[] = [
    [55, 5],
    [55, 55],
    [5, 55],
    [5, 5],
  ];
  return completeProject({
    format: 1,
    site: {
      boundary: rectangle(0, 0, 60, 60),
      buildings: [{ id: 'block', outline: rectangle(10, 10, 50, 50) }],
      exits: [{ id: 'exit', area: rectangle(0, 0, 1, 1) }],
      countingLines: [
        {
          id: 'line',
          line: [
            [30, 0],
            [30, 10],
          ],
        },
      ],
      measuringAreas: [{ id: 'box', area: rectangle(25, 0, 35, 10) }],
    },
    scenarios: [
      {
        id: 'base',
        crowds: [
          {
            id: 'walkers',
            count: 500,
            area: rectangle(0, 0, 60, 60),
            route: { waypoints: corners.map((at) => ({ at, radius: 5 })), laps: 1000 },
          },
        ],
      },
    ],
  });
}

/** Returns whether cost stays flat. */
export function tickCost(): boolean {
  const drill = startDrill(circlingCrowd(), {}, 1);
  const minutes = Array.from({ length: MINUTES }, () => {
    const started = clock();
    for (let tick = 0; tick < 60 * TICKS_PER_SECOND; tick++) drill.step();
    return clock() - started;
  });
  drill.dispose();
  const [early, late] = [minutes.slice(3, 6), minutes.slice(-3)].map((three) => Math.min(...three));
  console.log(
    `\n500 people in a loop: a minute costs ${early.toFixed(2)} s early and ${late.toFixed(2)} s at the end of ${MINUTES}.`,
  );
  return late <= TOLERANCE * early;
}
