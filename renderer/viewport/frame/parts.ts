import { FrozenMarks } from '../culling/frozen-marks.ts';
import { OcclusionPart } from '../culling/occlusion-part.ts';
import { createOccupancy } from '../occupancy/part.ts';
import { CityPart } from '../city/part.ts';
import { createIncidents } from '../incidents/part.ts';
import { GroundPart } from '../land/ground.ts';
import { createSky } from '../land/sky.ts';
import { createWaysOut } from '../land/ways-out.ts';
import { createLamps } from '../light/lamps.ts';
import { createPeople } from '../people/part.ts';
import type { Part, PartHost } from './part.ts';

/** Everything in the picture, in the order of preparing. What sets `culler.occlusion` comes first. */
export const PARTS: readonly ((host: PartHost) => Part)[] = [
  (host) => new OcclusionPart(host),
  () => new FrozenMarks(),
  (host) => new CityPart(host),
  (host) => new GroundPart(host),
  createWaysOut,
  createSky,
  createLamps,
  createIncidents,
  createOccupancy,
  createPeople,
];
