import { generateDistrict } from '../city/district/district.ts';
import { completeProject, FORMAT, type Project } from '../project/project.ts';

/** With the 500 people indoors, 5,000 in all. */
export function oldTown(seed = 1): Project {
  const { site, areas } = generateDistrict(seed);
  const crowds = [
    { id: 'audience', name: 'Audience', count: 2700, area: areas.arena, delay: { min: 0, max: 90 } },
    {
      id: 'diners',
      name: 'At the food stalls',
      count: 300,
      area: areas.concourse,
      delay: { min: 0, max: 15 },
    },
    { id: 'shoppers', name: 'At the market', count: 600, area: areas.market, delay: { min: 0, max: 45 } },
    { id: 'passers-by', name: 'In the streets', count: 900, area: areas.town, delay: { min: 0, max: 60 } },
  ].map((crowd) => ({ ...crowd, reachableOnly: true }));
  return completeProject({
    format: FORMAT,
    name: 'Old town',
    site,
    scenarios: [
      { id: 'base', name: 'Festival evening', crowds },
      { id: 'gate-closes', name: 'Main Gate closes', crowds, events: [{ at: 45, close: 'main-gate' }] },
    ],
  });
}
