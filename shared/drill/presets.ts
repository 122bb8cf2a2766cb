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
  lane: 0.05,
  passing: 3.2,
  creep: 0.18,
  roomy: 1.5,
  crushing: 0.4,
  push: 2.5,
  pushRange: 0.145,
  elbow: 1.25,
  elbowRange: 1,
  shyness: 1.45,
  shynessRange: 0.145,
  sidestep: 1.2,
  sideWidth: 0.4,
  overtake: 0.15,
  keepRight: 0.1,
  inertia: 0.8,
};

export const PRESETS: Record<Scenario['preset'], Preset> = {
  measured: { walker: MEASURED, doorFlow: 1.9 },
  design: { walker: { ...MEASURED, timeGap: 1.6, passing: 1.9 }, doorFlow: 1.3 },
};
