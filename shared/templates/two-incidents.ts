import { generateDistrict } from '../city/district/district.ts';
import { boundsOf, centreOf } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { gridOver } from '../paint/grid.ts';
import type { Work } from '../project/files.ts';
import { FORMAT } from '../project/project.ts';
import { siteSchema } from '../project/site.ts';
import { paintedWork, patch, type Painting } from './painting.ts';

/** A fire at the market, and then one on the festival ground. */
export function twoIncidents(): Work {
  const { site: plan, areas } = generateDistrict(1);
  const site = siteSchema.parse(plan);
  const middleOf = (obstacle: string): Point => {
    const [x, y] = centreOf(
      boundsOf(site.obstacles.flatMap(({ id, outline }) => (id === obstacle ? outline : []))),
    );
    return [Math.round(x), Math.round(y)];
  };
  const paintings: Painting[] = [
    {
      id: 'crowding',
      name: 'Market and festival',
      kind: 'density',
      density: 0.25,
      opacity: 0.25,
      marks: [patch(areas.market), patch(areas.arena, { feather: 6 })],
    },
  ];
  const unaware = { waitsForAlarm: true, delay: { min: 0, max: 10 } };
  const scenario = {
    id: 'base',
    name: 'Two fires',
    crowds: [{ id: 'visitors', name: 'Visitors', layer: 'crowding', reachableOnly: true, ...unaware }],
    occupants: unaware,
    dailyLife: { count: 600, until: 600, delay: unaware.delay },
    events: [
      { at: 20, incident: { name: 'Stall fire', centre: middleOf('market-stall-8'), radius: 10 } },
      {
        at: 40,
        incident: {
          name: 'Fire at the mixing desk',
          centre: middleOf('mixing-desk'),
          radius: 12,
          severity: 2,
        },
      },
    ],
    response: { shares: { flee: 75, shelter: 18, watch: 5, respond: 2 }, responseDelay: 45 },
  };
  return paintedWork(
    { format: FORMAT, name: 'Two incidents', site, scenarios: [scenario] },
    gridOver(site, 0.5),
    paintings,
  );
}
