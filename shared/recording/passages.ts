import type { PassageLog } from '../analysis/trajectories.ts';
import type { Drill } from '../drill/drill.ts';
import type { Site } from '../project/site.ts';

export const passagesOf = (drill: Drill, { gates, countingLines }: Site): PassageLog => ({
  lines: [...gates, ...countingLines].map(({ id }) => id),
  at: (line) => drill.passages(line),
});
