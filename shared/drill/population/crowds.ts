// The crowds that a scenario has without listing them: those of density layers, and daily life.
import { USUAL_SPEED } from '../../project/distribution.ts';
import type { Layer } from '../../project/layers.ts';
import type { CrowdPlan, Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';

const USUAL = { speed: USUAL_SPEED, delay: 0, exitChoice: 'quickest', reachableOnly: true } as const;

/** They follow the listed crowds, daily life last. A crowd of responders waits for its incident. */
export function crowdsOf(
  { crowds, dailyLife, events }: Scenario,
  site: Site,
  layers: readonly Layer[],
): CrowdPlan[] {
  const hasIncidents = events.some(({ incident }) => incident);
  const all = crowds.map((crowd) =>
    hasIncidents && crowd.role === 'respond' ? { ...crowd, waitsForAlarm: true } : crowd,
  );
  const add = (id: string, plan: Partial<CrowdPlan>): void => {
    if (all.some((other) => other.id === id)) add(`${id}+`, plan);
    else all.push({ id, ...USUAL, ...plan });
  };
  for (const { id, kind } of layers) {
    if (kind === 'density' && !crowds.some(({ layer }) => layer === id)) add(id, { layer: id });
  }
  if (dailyLife) {
    const { count, speed, mix } = dailyLife;
    add('daily-life', { count, speed, mix, area: site.boundary });
  }
  return all;
}
