import type { Point } from '../../geometry/shapes.ts';
import type { Portrait } from './portrait.ts';

/** Every walker in one chart, so that they share its axes. */
export interface WalkerChart {
  x: string;
  y: string;
  dots: boolean;
  series: { label: string; points: Point[] }[];
}

export const TIME = 'Time, s';

export function chartsOf(portraits: readonly Portrait[]): WalkerChart[] {
  const chart = (
    x: string,
    y: string,
    pointsOf: (portrait: Portrait) => Point[],
    dots = false,
  ): WalkerChart => ({
    x,
    y,
    dots,
    series: portraits.map((portrait) => ({ label: portrait.walker, points: pointsOf(portrait) })),
  });
  const near = 'Persons/m² within a metre';
  return [
    chart(TIME, 'Yet to leave', ({ curve }) => curve),
    chart(near, 'Speed, m/s', ({ diagram }) => diagram),
    chart(near, 'Flow, persons/(m·s)', ({ diagram }) =>
      diagram.map(([density, speed]) => [density, density * speed]),
    ),
    ...(portraits.at(0)?.areas ?? []).map(({ id }, i) =>
      chart(`Persons/m² in ${id}`, 'Speed, m/s', ({ areas }) => areas[i].diagram, true),
    ),
  ];
}

export function endingOf({
  result: { status, clearanceSeconds, simulatedSeconds, people },
}: Portrait): string {
  if (clearanceSeconds !== null) return `Cleared in ${clearanceSeconds.toFixed(1)} s`;
  if (status === 'trapped') return `${people.trapped} trapped`;
  return `${people.inside - people.staying} still inside at ${simulatedSeconds} s`;
}
