import { roundBelow, type Axis } from '../markup/axis.ts';
import type { StudyRun } from './study.ts';

interface DotPlot extends Axis {
  /** Dots that would hide each other are stacked, from level 0. */
  dots: { seed: number; seconds: number; level: number }[];
  tallest: number;
}

/** Of the runs that cleared, on an axis that spans them and is `columns` dots wide. Null if none did. */
export function dotPlotOf(runs: readonly StudyRun[], columns: number): DotPlot | null {
  const cleared = runs
    .flatMap(({ seed, clearanceSeconds: seconds }) => (seconds === null ? [] : { seed, seconds }))
    .toSorted((a, b) => a.seconds - b.seconds);
  if (cleared.length === 0) return null;
  const [low, high] = [cleared[0].seconds, cleared[cleared.length - 1].seconds];
  const step = roundBelow(Math.max(1, high - low) / Math.max(1.5, columns / 14));
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  const share = (seconds: number): number => (seconds / step - first) / steps;
  /** Per level, where its last dot is. */
  const lasts: number[] = [];
  const dots = cleared.map((dot) => {
    const free = lasts.findIndex((last) => share(dot.seconds) - last >= 1 / columns);
    const level = free < 0 ? lasts.length : free;
    lasts[level] = share(dot.seconds);
    return { ...dot, level };
  });
  const ticks = Array.from({ length: steps + 1 }, (_, i) => Number(((first + i) * step).toPrecision(9)));
  return { ticks, share, dots, tallest: lasts.length };
}
