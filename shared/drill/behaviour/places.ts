// Marks every place that behaviour may send people to.
import type { Problem } from '../../problems/problem.ts';
import { DEFAULT_RESPONSE, type Scenario } from '../../project/scenario.ts';
import type { Building, Site } from '../../project/site.ts';
import { markRegions, type MarkedRegion } from '../callbacks/regions.ts';
import type { Ground } from '../ground/ground.ts';
import type { Coat } from '../paint/coats.ts';
import type { Inlet } from '../population/arrivals.ts';
import { markAttractions, type Attraction } from './daily-life/attractions.ts';
import { markDoors, type Door } from './doors.ts';
import { incidentsOf, markHazards, type Hazard } from './incidents/hazard.ts';

export interface Sights {
  doors: Door[];
  attractions: Attraction[];
  hazards: Hazard[];
  regions: MarkedRegion[];
  problems: Problem[];
}

/** What is known of the ground before any place is marked on it. */
interface Survey {
  floorAreaOf(building: Building): number;
  doorsOf(building: Building): Inlet[];
  /** Whether a way leads from a triangle to an exit, with every gate open. */
  isOpen(triangle: number): boolean;
}

export function markSights(
  site: Site,
  scenario: Scenario,
  coats: readonly Coat[],
  ground: Ground,
  survey: Survey,
): Sights {
  const { dailyLife, crowds, occupants, response = DEFAULT_RESPONSE } = scenario;
  const incidents = incidentsOf(scenario);
  const shelters =
    response.shares.shelter > 0 || [...crowds, occupants].some(({ role }) => role === 'shelter');
  const goesIn = (dailyLife?.errands.entrances ?? 0) > 0 || (shelters && incidents.length > 0);
  // All doors are found first: marking changes the patches that the survey reads.
  const entered = (goesIn ? site.buildings : []).flatMap((building) => {
    const floorArea = survey.floorAreaOf(building);
    return floorArea > 0 ? [{ building, floorArea, inlets: survey.doorsOf(building) }] : [];
  });
  const problems: Problem[] = [];
  return {
    hazards: markHazards(site, incidents, ground, response.sight, (triangle) => survey.isOpen(triangle)),
    doors: entered.flatMap(({ building, floorArea, inlets }) =>
      markDoors(ground, building, floorArea, inlets),
    ),
    attractions: dailyLife ? markAttractions(ground, coats, problems) : [],
    regions: markRegions(ground, coats, problems),
    problems,
  };
}
