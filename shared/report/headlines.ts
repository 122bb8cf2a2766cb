// The figures that a reader takes away. Each is marked in the page, and is checked when it is reproduced.
import { markup, type Markup } from '../markup/markup.ts';
import type { Report } from './report.ts';
import { figure, fixed, seconds } from './words.ts';

const NO_TIME = 'none';

const time = (value: number | null): string => (value === null ? NO_TIME : seconds(value));

export function headlinesOf({ result, study, hand, rate, analysis }: Report): Record<string, string> {
  return {
    people: figure(result.people.placed),
    preset: result.preset,
    runs: figure(study?.runs.length ?? 1),
    notCleared: figure(study?.clearance.notCleared ?? Number(result.status !== 'cleared')),
    clearance: time(result.clearanceSeconds),
    ...(study && { mean: time(study.clearance.mean), p95: time(study.clearance.p95) }),
    handCalculation: time(hand.known ? hand.seconds : null),
    rate: figure(rate, 3),
    peakDensity: fixed(analysis.crowding.peak?.density, 1),
  };
}

export const headline = (report: Report, name: string): Markup =>
  markup`<span data-figure="${name}">${headlinesOf(report)[name]}</span>`;
