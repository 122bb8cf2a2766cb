import { expect, test } from 'vitest';
import { City } from '../../shared/city/model/city.ts';
import { createDrill } from '../../shared/drill/create.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { NO_FILES } from '../../shared/project/files.ts';
import { fairground } from '../testing/studio.ts';
import { openAreasOf } from './people/open-areas.ts';
import { occupantsOf } from './population.ts';

test.each([false, true])(
  'the studio counts as many people as a drill places (reachable only: %s)',
  (reachableOnly) => {
    const project = fairground();
    const { site } = project;
    const [{ crowds, occupants }] = project.scenarios;
    // Over a corner of the hall, a sealed yard, and an exit and an assembly area that overlap.
    const area = rectangle(20, 10, 60, 30);
    site.assemblyAreas.push({ id: 'green', area: rectangle(50, 25, 59, 35) });
    site.obstacles.push({
      id: 'yard',
      outline: rectangle(30, 12, 40, 22),
      holes: [rectangle(31, 13, 39, 21)],
      height: 2,
    });
    site.buildings[1].occupants = 7;
    occupants.areaPerPerson = 35;
    crowds[0] = { ...crowds[0], area, density: 0.5, count: undefined, reachableOnly };

    const city = new City(site, NO_FILES);
    const [open] = openAreasOf(site, crowds);
    expect([open, occupantsOf(city, 35)]).toEqual([
      expect.closeTo(800 - 50 - 40 - 40 - (reachableOnly ? 100 : 36), 0),
      7 + 34,
    ]);
    const drill = createDrill(project, {});
    expect(drill.ok && drill.value.headCount().placed).toBe(Math.round(0.5 * open) + occupantsOf(city, 35));
  },
);
