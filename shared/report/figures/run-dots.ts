import { markup, pixel, type Markup } from '../../markup/markup.ts';
import { dotPlotOf } from '../../study/dot-plot.ts';
import type { Study } from '../../study/study.ts';
import { figure } from '../words.ts';
import { WIDE } from './canvas.ts';

const [SIDE, TOP, BASE, DOT] = [40, 34, 104, 9];

/** A dot for each run that cleared. */
export function runDots({ runs, clearance: { mean, p95 } }: Study): Markup | undefined {
  const plot = dotPlotOf(runs, Math.floor((WIDE - 2 * SIDE) / DOT));
  if (!plot) return undefined;
  const across = (seconds: number): number => pixel(SIDE + plot.share(seconds) * (WIDE - 2 * SIDE));
  const rise = Math.min(DOT, (BASE - TOP - 5) / plot.tallest);
  const marker = (label: string, seconds: number | null, y: number): Markup | false =>
    seconds !== null &&
    markup`<path class="reference series" d="M${across(seconds)} ${y + 3}V${BASE}"/><text x="${across(seconds)}" y="${y}">${label}</text>`;
  return markup`<figure><svg viewBox="0 0 ${WIDE} ${BASE + 36}" role="img" aria-label="The clearance time of each run">
${plot.ticks.map((tick) => markup`<path class="grid" d="M${across(tick)} ${TOP}V${BASE + 3}"/><text x="${across(tick)}" y="${BASE + 15}">${figure(tick, 2)}</text>`)}
<path class="wall" d="M${SIDE} ${BASE}H${WIDE - SIDE}"/>${marker('mean', mean, 25)}${marker('95th percentile', p95, 11)}
${plot.dots.map(({ seconds, level }) => markup`<circle class="series-0" cx="${across(seconds)}" cy="${pixel(BASE - 6 - level * rise)}" r="3.6"/>`)}
<text x="${WIDE / 2}" y="${BASE + 31}">Clearance time of each run that cleared, s</text></svg></figure>`;
}
