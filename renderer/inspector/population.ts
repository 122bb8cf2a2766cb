import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';

export const sizeOf = ({ positions, count }: CrowdPlan): number => positions?.length ?? count ?? 0;

export const occupantsOf = ({ buildings }: Site): number =>
  buildings.reduce((sum, { occupants }) => sum + occupants, 0);
