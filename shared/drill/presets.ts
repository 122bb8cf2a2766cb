import type { HeadwayParameters } from '../crowd/headway/parameters.ts';
import type { Scenario } from '../project/scenario.ts';

export interface Preset {
  walker: HeadwayParameters;
  /** Persons/(m·s) that a building's door passes at most. */
  doorFlow: number;
}

/** Fitted to the experiments in `verification/laboratory`; see docs/calibration.md. */
const MEASURED: HeadwayParameters = {
  size: 0.3,
  timeGap: 0.96,
  lane: 0.1,
  passing: 4.3,
  creep: 0.12,
  squeeze: 0.35,
  roomy: 2.6,
  crushing: 1,
  push: 2.35,
  pushRange: 0.13,
  elbow: 1.95,
  elbowRange: 0.97,
  shyness: 0.95,
  shynessRange: 0.18,
  sidestep: 1,
  sideWidth: 0.4,
  lookAhead: 2,
  overtake: 1.8,
  keepRight: 0.25,
  inertia: 0.38,
};

export const PRESETS: Record<Scenario['preset'], Preset> = {
  measured: { walker: MEASURED, doorFlow: 1.9 },
  design: {
    walker: { ...MEASURED, timeGap: 1.75, lane: 0.24, passing: 4, creep: 0.06, squeeze: 0.2 },
    doorFlow: 1.3,
  },
};
