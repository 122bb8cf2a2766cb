import type uPlot from 'uplot';

export const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 36_000, 180_000];

/** Takes its colours from the style of `element`, so a chart is made anew when the theme changes. */
export function lookOf(element: HTMLElement): { colour: (name: string) => string; axis: uPlot.Axis } {
  const style = getComputedStyle(element);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`);
  const font = `11px ${style.fontFamily}`;
  const grid = { stroke: colour('line'), width: 1 };
  return { colour, axis: { stroke: colour('muted'), font, grid, ticks: { show: false }, gap: 4 } };
}
