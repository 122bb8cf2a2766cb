// What a drill has counted so far.
import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import type { Site } from '../../project/site.ts';
import type { Director } from '../behaviour/director.ts';
import { incidentFigures, roleCounts } from '../behaviour/incidents/figures.ts';
import type { Simulation } from '../loop/simulation.ts';
import { coatsOf } from '../paint/coats.ts';
import type { DrillResult } from '../result.ts';
import { byId } from './by-id.ts';

type PlaceFigures = Pick<
  DrillResult,
  'exits' | 'ownGoals' | 'gates' | 'assemblyAreas' | 'countingLines' | 'measuringAreas'
>;
type BehaviourFigures = Pick<DrillResult, 'alarmSeconds' | 'roles' | 'incidents' | 'attractors' | 'regions'>;

export function placeFigures(
  { world, lines, shelters, areas, director }: Simulation,
  site: Site,
): PlaceFigures {
  const boarded = director?.roster.minds.boarded;
  const stops = (director?.scene.sights.regions ?? [])
    .map(({ region }) => region)
    .filter(({ id, action }) => action === 'busStop' || boarded?.has(id));
  return {
    exits: {
      ...byId(site.exits, (exit) => ({ count: world.tallies.exits[exit] })),
      ...byId(stops, (stop) => ({ count: boarded?.get(stops[stop].id) ?? 0 })),
    },
    ...(world.terrain.ownGoals && { ownGoals: { count: world.tallies.atOwnGoals[0] } }),
    gates: byId(site.gates, (gate) => lines[gate].count()),
    assemblyAreas: byId(site.assemblyAreas, (area) => ({ count: shelters.counts[area] })),
    countingLines: byId(site.countingLines, (line) => lines[site.gates.length + line].count()),
    measuringAreas: byId(site.measuringAreas, (area) => areas.figures(area)),
  };
}

export function behaviourFigures({ scene, roster, callbacks }: Director): BehaviourFigures {
  const { minds, sights, dailyLife, coats } = scene;
  const figures: BehaviourFigures = {};
  if (dailyLife || sights.hazards.length > 0) {
    figures.alarmSeconds = minds.alarmTick === null ? null : minds.alarmTick / TICKS_PER_SECOND;
  }
  if (sights.hazards.length > 0) {
    figures.roles = roleCounts(minds, roster.floor.world.tallies.fate);
    figures.incidents = incidentFigures(minds, sights.hazards);
  }
  if (dailyLife) {
    const layers = coatsOf(coats, 'attractor').map(({ layer }) => layer);
    figures.attractors = byId(layers, (i) => ({ visits: minds.visits.get(layers[i].id) ?? 0 }));
  }
  if (callbacks.stations.size > 0) {
    figures.regions = Object.fromEntries(
      Array.from(callbacks.stations, ([id, station]) => [id, station.figures()]),
    );
  }
  return figures;
}
