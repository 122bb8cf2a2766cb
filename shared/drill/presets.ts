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
  passing: 4.5,
  creep: 0.18,
  roomy: 2.6,
  crushing: 1,
  push: 2.5,
  pushRange: 0.19,
  elbow: 1.65,
  elbowRange: 0.95,
  shyness: 0.95,
  shynessRange: 0.15,
  sidestep: 1,
  sideWidth: 0.4,
  overtake: 1.5,
  keepRight: 0.1,
  inertia: 0.45,
};

export const PRESETS: Record<Scenario['preset'], Preset> = {
  measured: { walker: MEASURED, doorFlow: 1.9 },
  design: { walker: { ...MEASURED, timeGap: 1.5, lane: 0.25, passing: 3.3, creep: 0.12 }, doorFlow: 1.3 },
};
