import type { AreaSample } from '../../drill/result.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Plot } from '../../markup/plot.ts';
import { mean } from '../../maths/numbers.ts';
import { fixed, paired } from './figures.ts';

/** Persons/m²: Fruin's boundary between the walkway's levels E and F. */
export const QUEUE_DENSITY = 1 / 0.46;

export const QUEUE_RULE = `A queue is a density above ${fixed(QUEUE_DENSITY, 2)} persons/m² (Fruin's level F), averaged over 10 s, on the 2 × 2 m in front of an opening.`;

/** The mean density of the 10 s up to each moment. It leaves out the first 10 s, which show the placing. */
const sustained = (samples: readonly AreaSample[]): Point[] =>
  samples
    .filter(({ seconds }) => seconds >= 20)
    .map(({ seconds: end }) => {
      const recent = samples.filter(({ seconds }) => seconds > end - 10 && seconds <= end);
      return [end, mean(recent.map(({ density }) => density))];
    });

export const queueDensity = (samples: readonly AreaSample[]): number =>
  Math.max(0, ...sustained(samples).map(([, density]) => density));

/** `places` are by label. */
export function queuePlot(places: Record<string, readonly AreaSample[]>): Plot {
  const end = Object.values(places)[0].at(-1)?.seconds ?? 0;
  return {
    x: 'Time (s)',
    y: 'Density over 10 s (persons/m²)',
    series: [
      ...Object.entries(places).map(([label, samples]) => ({
        label,
        mark: 'line' as const,
        points: sustained(samples),
      })),
      { label: 'Queue', mark: 'reference', points: paired([0, end], [QUEUE_DENSITY, QUEUE_DENSITY]) },
    ],
  };
}
