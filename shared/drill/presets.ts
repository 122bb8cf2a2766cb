import type { Scenario } from '../project/scenario.ts';

/** Persons/(m·s) that a building's door passes at most. What else a preset changes is each walker's business. */
export const DOOR_FLOW: Record<Scenario['preset'], number> = { measured: 1.9, design: 1.3 };
