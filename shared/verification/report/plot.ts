import type { Point } from '../../geometry/shapes.ts';
import type { Plot, Series } from '../test.ts';
import { axisFor } from './axis.ts';
import { legend, markup, pathThrough, pixel, type Markup } from './markup.ts';

const [WIDTH, HEIGHT] = [420, 250];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, WIDTH - 16, 10, HEIGHT - 40];

/** Series differ in their dashes and dots too, for a print without colour. */
function draw({ mark }: Series, number: number, line: Point[], dots: Point[]): Markup {
  const stroke = mark === 'dots' ? undefined : markup`<path d="${pathThrough(line)}"/>`;
  const circles = (mark === 'dots' || mark === 'joined' ? dots : []).map(
    ([x, y]) => markup`<circle cx="${pixel(x)}" cy="${pixel(y)}" r="3"/>`,
  );
  return markup`<g class="series ${mark === 'reference' ? mark : `series-${number}`}">${stroke}${circles}</g>`;
}

const isFinitePoint = (point: Point): boolean => point.every(Number.isFinite);

export function plotFigure({ x: xLabel, y: yLabel, series, band }: Plot): Markup {
  const rows = band?.rows ?? [];
  const outline = [
    ...rows.map(([x, low]): Point => [x, low]),
    ...rows.toReversed().map(([x, , high]): Point => [x, high]),
  ];
  const shown = series.map(({ points }) => points.filter(isFinitePoint));
  const [xAxis, yAxis] = [0, 1].map((i) => axisFor([...outline, ...shown.flat()].map((point) => point[i])));
  const across = (x: number): number => pixel(LEFT + xAxis.share(x) * (RIGHT - LEFT));
  const down = (y: number): number => pixel(BOTTOM - yAxis.share(y) * (BOTTOM - TOP));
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
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${yLabel} against ${xLabel}">
${band && markup`<path class="band" d="${pathThrough(place(outline))}Z"/>`}
${xAxis.ticks.map((x) => markup`<path class="grid" d="M${across(x)} ${TOP}V${BOTTOM}"/><text x="${across(x)}" y="${BOTTOM + 15}">${x}</text>`)}
${yAxis.ticks.map((y) => markup`<path class="grid" d="M${LEFT} ${down(y)}H${RIGHT}"/><text class="end" x="${LEFT - 6}" y="${pixel(down(y) + 4)}">${y}</text>`)}
<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 6}">${xLabel}</text>
<text transform="translate(12 ${(TOP + BOTTOM) / 2}) rotate(-90)">${yLabel}</text>
${series.map((each, i) => draw(each, i, place(shown[i]), place(shown[i]))).toReversed()}
</svg>${legend(keys)}</figure>`;
}
