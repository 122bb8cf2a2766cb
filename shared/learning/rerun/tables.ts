// Reruns as the studio and the command line show them: a table for each line and area.
import type { Reruns, RunFigures } from './rerun.ts';

/** A figure, and how far it is from the measured one, such as "−19 %". A count has no difference. */
export type Cell = [value: string, difference: string | null];

interface RerunTable {
  title: string;
  columns: string[];
  rows: { title: string; cells: Cell[] }[];
}

type Column = [title: string, decimals: number, read: (run: RunFigures) => number | null];

function differenceOf(value: number | null, measured: number | null): string {
  if (value === null || !measured) return '';
  const percent = Math.round(100 * (value / measured - 1));
  return `${percent > 0 ? '+' : percent < 0 ? '−' : ''}${Math.abs(percent)} %`;
}

export function rerunTables({ measured, walkers }: Reruns): RerunTable[] {
  const cellsOf = (run: RunFigures, columns: Column[]): Cell[] =>
    columns.map(([, decimals, read]) => [
      read(run)?.toFixed(decimals) ?? '–',
      decimals === 0 ? null : run === measured ? '' : differenceOf(read(run), read(measured)),
    ]);
  const table = (title: string, columns: Column[]): RerunTable => ({
    title,
    columns: columns.map(([heading]) => heading),
    rows: [
      { title: 'Measured', cells: cellsOf(measured, columns) },
      ...walkers.map((run) => ({
        title: run.left > 0 ? `${run.walker} (${run.left} stuck)` : run.walker,
        cells: cellsOf(run, columns),
      })),
    ],
  });
  return [
    ...measured.lines.map(({ title }, i) =>
      table(title, [
        ['Passed', 0, ({ lines }) => lines[i].count],
        ['Flow, 1/s', 2, ({ lines }) => lines[i].flow],
        ['First to last, s', 1, ({ lines }) => lines[i].spanSeconds],
      ]),
    ),
    ...measured.areas.map(({ title }, i) =>
      table(title, [
        ['Density, 1/m²', 2, ({ areas }) => areas[i].density],
        ['Speed, m/s', 2, ({ areas }) => areas[i].speed],
      ]),
    ),
  ];
}
