import type { HeadwayParameters } from '../crowd/headway.ts';
import { MEASURED } from '../crowd/headway.ts';
import type { Scenario } from '../project/scenario.ts';

export interface Preset {
  walker: HeadwayParameters;
  /** Persons/(m·s) that a building's door passes at most. */
  doorFlow: number;
}

export const PRESETS: Record<Scenario['preset'], Preset> = {
  measured: { walker: MEASURED, doorFlow: 1.9 },
  design: { walker: { ...MEASURED, timeGap: 1.6 }, doorFlow: 1.3 },
};
