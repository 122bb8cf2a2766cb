import { markup, type Markup } from '../markup/markup.ts';
import { STYLE } from '../markup/style.ts';
import { Canvas } from './figures/canvas.ts';
import type { Report } from './report.ts';
import { assumptions } from './sections/assumptions.ts';
import { checkingSection, limitsSection, warningsSection } from './sections/caveats.ts';
import { crowding } from './sections/crowding.ts';
import { handSection } from './sections/hand.ts';
import { runSection } from './sections/run.ts';
import { siteSection } from './sections/site.ts';
import { spread } from './sections/spread.ts';
import { summary } from './sections/summary.ts';
import { REPORT_STYLE } from './style.ts';
import { titleOf } from './words.ts';

const SECTIONS: [id: string, title: string, write: (report: Report, canvas: Canvas) => Markup][] = [
  ['plan', 'The plan', siteSection],
  ['assumptions', 'Assumptions', assumptions],
  ['spread', 'Results and their spread', spread],
  ['hand', 'The hand calculation', handSection],
  ['run', 'One run in detail', runSection],
  ['crowding', 'Crowding', crowding],
  ['warnings', 'Warnings', warningsSection],
  ['limits', 'The model’s limits', limitsSection],
  ['checking', 'Checking this report', checkingSection],
];

/** One page that needs no script and no other file. `host/reports` encloses its inputs. */
export function reportPage(report: Report): string {
  const { name } = report.work.project;
  const canvas = new Canvas(report.site);
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="generator" content="muster report">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${name}: drill report</title>
${STYLE}
${REPORT_STYLE}
</head>
<body>
${canvas.definitions}
<p class="kicker">Drill report</p>
<h1>${name}</h1>
<p class="aside">Scenario “${titleOf(report.scenario)}” · ${report.writtenAt.slice(0, 10)} · Muster ${report.programVersion}</p>
${summary(report)}
<nav class="block whole"><h3>Contents</h3><ol>${SECTIONS.map(([id, title]) => markup`<li><a href="#${id}">${title}</a></li>`)}</ol></nav>
${SECTIONS.map(([id, title, write], i) => markup`<section id="${id}"><h2>${i + 1}. ${title}</h2>\n${write(report, canvas)}</section>\n`)}</body>
</html>
`.source;
}
