import type { Point } from '../geometry/shapes.ts';
import { axisFor } from './axis.ts';
import { legend, markup, pathThrough, pixel, type Markup } from './markup.ts';

export interface Series {
  label: string;
  points: Point[];
  /** A `reference` is what the measurement is held against. */
  mark: 'line' | 'dots' | 'joined' | 'reference';
}

export interface Plot {
  x: string;
  y: string;
  series: Series[];
  band?: { label: string; rows: [x: number, low: number, high: number][] };
  /** In pixels. Half a page wide, if left out. */
  size?: [width: number, height: number];
}

const [LEFT, TOP] = [52, 10];

/** Series differ in their dashes and dots too, for a print without colour. */
function draw({ mark }: Series, number: number, line: Point[], dots: Point[]): Markup {
  const stroke = mark === 'dots' ? undefined : markup`<path d="${pathThrough(line)}"/>`;
  const circles = (mark === 'dots' || mark === 'joined' ? dots : []).map(
    ([x, y]) => markup`<circle cx="${pixel(x)}" cy="${pixel(y)}" r="3"/>`,
  );
  return markup`<g class="series ${mark === 'reference' ? mark : `series-${number}`}">${stroke}${circles}</g>`;
}

const isFinitePoint = (point: Point): boolean => point.every(Number.isFinite);

export function plotFigure({
  x: xLabel,
  y: yLabel,
  series,
  band,
  size: [width, height] = [420, 250],
}: Plot): Markup {
  const [right, bottom] = [width - 20, height - 40];
  const rows = band?.rows ?? [];
  const outline = [
    ...rows.map(([x, low]): Point => [x, low]),
    ...rows.toReversed().map(([x, , high]): Point => [x, high]),
  ];
  const shown = series.map(({ points }) => points.filter(isFinitePoint));
  const [xAxis, yAxis] = [0, 1].map((i) => axisFor([...outline, ...shown.flat()].map((point) => point[i])));
  const across = (x: number): number => pixel(LEFT + xAxis.share(x) * (right - LEFT));
  const down = (y: number): number => pixel(bottom - yAxis.share(y) * (bottom - TOP));
  const place = (points: Point[]): Point[] => points.map(([x, y]) => [across(x), down(y)]);

  const keys = series.map((each, i): [Markup, string] => [
    draw(
      each,
      i,
      [
        [0, 5],
        [22, 5],
      ],
      [[11, 5]],
    ),
    each.label,
  ]);
  if (band) keys.push([markup`<rect class="band" width="22" height="10"/>`, band.label]);
  return markup`<figure><svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${yLabel} against ${xLabel}">
${band && markup`<path class="band" d="${pathThrough(place(outline))}Z"/>`}
${xAxis.ticks.map((x) => markup`<path class="grid" d="M${across(x)} ${TOP}V${bottom}"/><text x="${across(x)}" y="${bottom + 15}">${x}</text>`)}
${yAxis.ticks.map((y) => markup`<path class="grid" d="M${LEFT} ${down(y)}H${right}"/><text class="end" x="${LEFT - 6}" y="${pixel(down(y) + 4)}">${y}</text>`)}
<text x="${(LEFT + right) / 2}" y="${height - 6}">${xLabel}</text>
<text transform="translate(12 ${(TOP + bottom) / 2}) rotate(-90)">${yLabel}</text>
${series.map((each, i) => draw(each, i, place(shown[i]), place(shown[i]))).toReversed()}
</svg>${legend(keys)}</figure>`;
}
