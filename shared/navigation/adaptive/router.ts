import type { Router } from '../router.ts';
import { createAtlas, type Atlas } from './atlas.ts';
import { AdaptiveGuide } from './guide.ts';
import { AdaptivePlanner } from './planner.ts';
import { ADAPTIVE_PARAMETERS } from './settings.ts';

export const adaptive: Router<Atlas, typeof ADAPTIVE_PARAMETERS> = {
  name: 'adaptive',
  summary: 'Stored paths over rectangles. Each person can have a goal of their own; nobody heeds queues.',
  parameters: ADAPTIVE_PARAMETERS,
  takesOwnGoals: true,
  prepare: createAtlas,
  guide: (terrain, atlas, rows) => new AdaptiveGuide(terrain, atlas, rows),
  planner: (terrain, atlas, arrivals) => new AdaptivePlanner(terrain, atlas, arrivals),
};
