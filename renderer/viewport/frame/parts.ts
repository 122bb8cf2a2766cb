import { createCrowd } from '../crowd/part.ts';
import { FrozenMarks } from '../culling/frozen-marks.ts';
import { OcclusionPart } from '../culling/occlusion-part.ts';
import { createOccupancy } from '../occupancy/part.ts';
import type { Part, PartHost } from './part.ts';

/** Everything in the picture, in the order of preparing. What sets `culler.occlusion` comes first. */
export const PARTS: readonly ((host: PartHost) => Part)[] = [
  (host) => new OcclusionPart(host),
  () => new FrozenMarks(),
  createOccupancy,
  createCrowd,
];
