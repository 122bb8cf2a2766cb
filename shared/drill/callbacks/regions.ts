import type { Problem } from '../../problems/problem.ts';
import { regionsOf, type Layer, type Region } from '../../project/layers.ts';
import type { Site } from '../../project/site.ts';
import { markPlace, type Place } from '../behaviour/place.ts';
import { offGround } from '../behaviour/problems.ts';
import type { Ground } from '../ground/ground.ts';
import { destinationsOf } from '../ground/schedule.ts';
import { coatsOf, colourMatcher, type Coat } from '../paint/coats.ts';
import { spotsUnder } from '../paint/spots.ts';

export interface MarkedRegion {
  region: Region;
  coat: Coat;
  place: Place;
}

const MOST_SPOTS = 2000;

export const markRegions = (ground: Ground, coats: readonly Coat[], problems: Problem[]): MarkedRegion[] =>
  coatsOf(coats, 'callback').flatMap((coat) => {
    const { regions = [] } = coat.layer;
    const match = colourMatcher(regions);
    return regions.map((region, entry) => {
      const spots = spotsUnder(coat, ground, (pixel) => Number(match(pixel) === entry), MOST_SPOTS);
      if (spots.length === 0)
        problems.push(offGround(coat.layer, `region "${region.id}" (${region.colour})`));
      return { region, coat, place: markPlace(ground, spots) };
    });
  });

export const hasScripts = (layers: readonly Layer[]): boolean =>
  regionsOf(layers).some(({ action }) => action === 'script');

/** The ids of what callbacks may open and close. */
export const workedBy = (layers: readonly Layer[], site: Site): Set<string> =>
  new Set(
    hasScripts(layers)
      ? [...site.gates, ...destinationsOf(site)].map(({ id }) => id)
      : regionsOf(layers).flatMap(({ action, gate }) =>
          action === 'trigger' && gate !== undefined ? [gate] : [],
        ),
  );
