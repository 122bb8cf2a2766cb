import { markup } from '../../markup/markup.ts';
import { plotFigure } from '../../markup/plot.ts';
import { STYLE } from '../../markup/style.ts';
import { chartsOf, endingOf } from './charts.ts';
import type { Portrait } from './portrait.ts';

const SIGNATURE = markup`<meta name="generator" content="muster compare">`;

export const isComparisonPage = (start: string): boolean => start.includes(SIGNATURE.source);

export function comparisonPage(name: string, portraits: readonly Portrait[]): string {
  const figures = chartsOf(portraits).map(({ x, y, dots, series }) =>
    plotFigure({ x, y, series: series.map((one) => ({ ...one, mark: dots ? 'dots' : 'line' })) }),
  );
  const { scenario, seed } = portraits[0].result;
  return markup`<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
${SIGNATURE}
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: walkers compared</title>
${STYLE}
<h1>${name}: walkers compared</h1>
<p class="aside">Scenario ${scenario}, seed ${seed}. Only headway is calibrated for planning.</p>
<table>${portraits.map((one) => markup`<tr><td>${one.walker}</td><td>${endingOf(one)}</td></tr>`)}</table>
<div class="figures">${figures}</div>
</html>
`.source;
}
