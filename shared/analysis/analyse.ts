import { warning, type Problem } from '../problems/problem.ts';
import type { Site } from '../project/site.ts';
import type { Analysis, Journeys } from './analysis.ts';
import { congestionMap, findCongestion } from './ground/congestion.ts';
import { GroundSurvey } from './ground/survey.ts';
import { AreaMeter } from './meters/areas.ts';
import { ClearanceMeter } from './meters/clearance.ts';
import { CrowdingMeter } from './meters/crowding.ts';
import { FlowMeter } from './meters/flows.ts';
import { JourneyMeter } from './meters/journeys.ts';
import { Motion } from './meters/motion.ts';
import { TrailMeter } from './meters/trails.ts';
import { placeNear } from './places.ts';
import { spreadOf } from './spread.ts';
import { frameNumber, type TrackFrame, type Trajectories } from './trajectories.ts';

/** Heads lean over walls, so a few measured positions always lie in them. */
const TOLERATED_OFF_GROUND = 0.01;

function offGround({ all, offGround: count }: CrowdingMeter['sightings']): Problem[] {
  if (count <= TOLERATED_OFF_GROUND * all) return [];
  return [
    warning({
      code: 'analysis.offGround',
      subject: 'site',
      message: `${Math.round((100 * count) / all)} % of the positions lie where nobody can walk, and are left out of the maps and the queue times.`,
      remedy: 'Check that the tracks and the site have the same origin and units.',
    }),
  ];
}

/** Takes frames one at a time and keeps none but the last few, so a run of any length fits in memory. */
export class Analyser {
  private readonly ground: GroundSurvey;
  private readonly motion: Motion;
  private readonly clearance = new ClearanceMeter();
  private readonly journeys: JourneyMeter;
  private readonly flows: FlowMeter;
  private readonly areas: AreaMeter[];
  private readonly crowding: CrowdingMeter;
  private readonly trails: TrailMeter;
  private frames = 0;
  private fromSeconds = 0;
  private toSeconds = 0;
  private unsampled: TrackFrame | null = null;

  constructor(
    private readonly site: Site,
    private readonly layout: Omit<Trajectories, 'frames'>,
    private readonly people: number,
  ) {
    this.ground = new GroundSurvey(site, layout.origin);
    const { local, walkable, surroundings, isOnStair } = this.ground;
    const destinations = [...site.exits, ...site.assemblyAreas].map(({ area }) => area.map(local));
    this.motion = new Motion(people, layout.framesPerSecond);
    this.journeys = new JourneyMeter(people, destinations);
    this.flows = new FlowMeter(site, local, layout.passages);
    this.areas = site.measuringAreas.map((area) => new AreaMeter(area, walkable, local));
    this.crowding = new CrowdingMeter(people, surroundings, isOnStair);
    this.trails = new TrailMeter(people);
  }

  add(frame: TrackFrame): void {
    const { motion, layout } = this;
    if (this.frames === 0) this.fromSeconds = frame.seconds;
    this.toSeconds = frame.seconds;
    motion.add(frame);
    this.clearance.add(frame);
    this.journeys.add(frame, motion.previous);
    this.flows.add(frame, motion.previous);
    this.trails.add(frame);
    const { middle } = motion;
    if (middle && frameNumber(middle.seconds, layout.framesPerSecond) !== null)
      for (const area of this.areas) area.add(middle, motion.speeds);
    // Densities cost the most and change slowly, so they are taken about once a second.
    this.unsampled = frame;
    if (this.frames++ % Math.ceil(layout.framesPerSecond) === 0) this.sampleDensities();
  }

  finish(): Analysis {
    this.sampleDensities();
    const { site, ground, people, fromSeconds, toSeconds } = this;
    const { ledger, queueSeconds, criticalSeconds, sightings } = this.crowding;
    const { setOff, arrived, metres, destination } = this.journeys;
    const ids = Float64Array.from(arrived, (_, person) => this.layout.ids?.[person] ?? person + 1);
    const destinations = [...site.exits, ...site.assemblyAreas].map(({ id }) => id);
    const journeys: Journeys = {
      ids,
      setOff,
      arrived,
      metres,
      queueSeconds,
      criticalSeconds,
      destination,
      destinations,
    };
    const travellers = Array.from(arrived.keys()).filter((person) => arrived[person] >= setOff[person]);
    const crowding = this.crowding.finish(ground.stored);
    ground.surroundings.close([]);
    const congestion = congestionMap(ground.surroundings, ledger.columns);
    const congested = findCongestion(ground.surroundings, ledger.columns, congestion, ground.stored);
    return {
      fromSeconds,
      toSeconds,
      people,
      clearance: this.clearance.finish(arrived),
      flows: this.flows.finish(journeys, toSeconds),
      areas: this.areas.map(({ series }) => series),
      journeys,
      travelSeconds: spreadOf(travellers.map((person) => arrived[person] - setOff[person])),
      queueSeconds: spreadOf(travellers.map((person) => queueSeconds[person])),
      crowding,
      maps: ground.maps(ledger, congestion),
      congested: congested.map((place) => ({ ...place, near: placeNear(site, place.at) })),
      trails: this.trails.finish(ids),
      problems: offGround(sightings),
    };
  }

  private sampleDensities(): void {
    if (this.unsampled) this.crowding.sample(this.unsampled, this.motion.speeds, this.journeys.underWay);
    this.unsampled = null;
  }
}

export function analyse(
  trajectories: Trajectories,
  site: Site,
  onFrame?: (seconds: number) => void,
): Analysis {
  const start = (people: number): Analyser => new Analyser(site, trajectories, people);
  let analyser: Analyser | undefined;
  for (const frame of trajectories.frames()) {
    (analyser ??= start(frame.positions.length / 2)).add(frame);
    onFrame?.(frame.seconds);
  }
  return (analyser ?? start(0)).finish();
}
