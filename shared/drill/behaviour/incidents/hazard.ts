// An incident, made ready on the ground.
import { footprintOf } from '../../../city/footprint.ts';
import { distance, length, polygonContains } from '../../../geometry/measure.ts';
import { distanceToRing } from '../../../geometry/ring-distance.ts';
import { ringsOf, type Point } from '../../../geometry/shapes.ts';
import { NOWHERE } from '../../../navigation/mesh/mesh.ts';
import type { Incident, Scenario } from '../../../project/scenario.ts';
import type { Building, Site } from '../../../project/site.ts';
import type { Ground } from '../../ground/ground.ts';
import { tickAt } from '../../ground/schedule.ts';
import type { PaintedSpot } from '../../paint/spots.ts';
import { markPlace, type Place } from '../place.ts';
import { Sightlines } from './sightlines.ts';

interface TimedIncident extends Incident {
  at: number;
  name: string;
  severity: number;
}

/** In order of time. */
export const incidentsOf = ({ events }: Scenario): TimedIncident[] =>
  events
    .flatMap(({ at, incident }) => (incident ? [{ ...incident, at }] : []))
    .toSorted((a, b) => a.at - b.at)
    .map((incident, i) => ({
      ...incident,
      name: incident.name ?? `Incident ${i + 1}`,
      severity: incident.severity ?? 1,
    }));

export interface Hazard extends TimedIncident {
  tick: number;
  /** Its centre, in the drill's coordinates. */
  x: number;
  y: number;
  /** Its danger zone. */
  zone: number;
  sightlines: Sightlines;
  /** Where responders go, and where onlookers stand. */
  scene: Place;
  stands: Place;
}

/** Metres from the danger zone between which onlookers stand. */
const STANDOFF = [2, 10];

/** Metres from the danger zone within which ground is looked for, if it has none itself. */
const FARTHEST_SCENE = 200;

/** About this many spots are tried in a ring. */
const SAMPLES = 4000;

/** Metres from the edge of its danger zone; negative inside. */
export const gapTo = (hazard: Hazard, x: number, y: number): number =>
  length(x - hazard.x, y - hazard.y) - hazard.radius;

export function gapToBuilding({ centre, radius }: Incident, building: Building): number {
  const pieces = footprintOf(building);
  if (pieces.some((piece) => polygonContains(piece, ...centre))) return -radius;
  return Math.min(...pieces.flatMap(ringsOf).map((ring) => distanceToRing(ring, centre))) - radius;
}

function spotsInRing({ locator, frame }: Ground, centre: Point, inner: number, outer: number): PaintedSpot[] {
  const [west, east] = [Math.max(0, centre[0] - outer), Math.min(frame.size[0], centre[0] + outer)];
  const [south, north] = [Math.max(0, centre[1] - outer), Math.min(frame.size[1], centre[1] + outer)];
  const area = Math.min(Math.PI * (outer * outer - inner * inner), Math.abs((east - west) * (north - south)));
  const spacing = Math.max(Math.min(0.5, outer / 4), Math.sqrt(area / SAMPLES));
  const spots: PaintedSpot[] = [];
  for (let y = south + spacing / 2; y < north; y += spacing) {
    for (let x = west + spacing / 2; x < east; x += spacing) {
      const gap = distance(centre, [x, y]);
      const triangle = gap >= inner && gap <= outer ? locator.triangleAt(x, y) : NOWHERE;
      if (triangle !== NOWHERE) spots.push({ x, y, triangle, weight: 1 });
    }
  }
  return spots;
}

/** `isOpen` tells open ground from sealed yards, to which nobody could come. */
export function markHazards(
  site: Site,
  incidents: TimedIncident[],
  ground: Ground,
  sight: number,
  isOpen: (triangle: number) => boolean,
): Hazard[] {
  return incidents.map((incident, i) => {
    const { radius } = incident;
    const centre = ground.frame.local(incident.centre);
    const openRing = (inner: number, outer: number): PaintedSpot[] =>
      spotsInRing(ground, centre, inner, outer).filter(({ triangle }) => isOpen(triangle));
    // An incident inside a building is attended from the nearest street.
    let [scene, reach] = [openRing(0, radius), radius];
    for (; scene.length === 0 && reach < radius + FARTHEST_SCENE; reach += 4)
      scene = openRing(reach, reach + 4);

    const sightlines = new Sightlines(site, incident, ground.frame, sight * incident.severity);
    const ring = openRing(reach + STANDOFF[0], reach + STANDOFF[1]);
    const inView = ring.filter(({ x, y }) => sightlines.reach(x, y));
    const { patch, patchZones } = ground.mesh;
    const inZone = [...patch.keys()].filter(
      (triangle) => isOpen(triangle) && patchZones[patch[triangle]].includes(ground.zones.dangers[i]),
    );
    return {
      ...incident,
      tick: tickAt(incident.at),
      x: centre[0],
      y: centre[1],
      zone: ground.zones.dangers[i],
      sightlines,
      scene: markPlace(ground, scene, [...scene.map(({ triangle }) => triangle), ...inZone]),
      stands: markPlace(ground, inView.length > 0 ? inView : ring),
    };
  });
}
