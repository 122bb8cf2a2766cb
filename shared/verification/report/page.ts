import { ENGINE_VERSION } from '../../drill/result.ts';
import { nameOf, VERIFICATION_TESTS } from '../catalogue.ts';
import type { Check } from '../test.ts';
import type { Verdict } from '../verify.ts';
import { markup, type Markup } from '../../markup/markup.ts';
import { planFigure } from './plan.ts';
import { plotFigure } from '../../markup/plot.ts';
import { STYLE } from '../../markup/style.ts';

const SIGNATURE = markup`<meta name="generator" content="muster verify">`;

/** Whether a file that starts like this is a page of ours, and so may be replaced. */
export const isVerificationPage = (start: string): boolean => start.includes(SIGNATURE.source);

const badge = (passed: boolean): Markup =>
  passed ? markup`<span class="passed">✓ Passed</span>` : markup`<span class="failed">✗ Failed</span>`;

const finding = ({ measured, passed }: Check): Markup =>
  markup`${measured} ${passed === false ? markup`<span class="failed">Missed.</span> ` : undefined}`;

const row = ({ test, checks, passed }: Verdict): Markup =>
  markup`<tr><td><a href="#${test.id}">${test.number}</a></td><td>${test.title}</td><td>${checks.map(finding)}</td><td>${badge(passed)}</td></tr>\n`;

function section({ test, project, checks, plots, paths = [], passed }: Verdict): Markup {
  const facts: [string, string | Markup | Markup[] | undefined][] = [
    ['Set-up', test.setup],
    ['Departures', test.departures],
    ['Criterion', test.criterion],
    ['Our criterion', test.ownCriterion],
    ['Result', checks.map((check) => markup`<p>${finding(check)}</p>`)],
    ['To open it', markup`<code>muster new DIR --template ${test.id}</code>`],
  ];
  return markup`<section id="${test.id}">
<h2><span>${nameOf(test)}</span>${badge(passed)}</h2>
<dl>${facts.map(([term, text]) => text && markup`<dt>${term}</dt><dd>${text}</dd>\n`)}</dl>
<div class="figures">${planFigure(project, paths)}${plots.map(plotFigure)}</div>
</section>\n`;
}

/** One HTML page that needs no other file, and is the same for the same results. */
export function verificationPage(verdicts: Verdict[], run: { version: string; walker: string }): string {
  const passed = verdicts.filter((verdict) => verdict.passed).length;
  const skipped = VERIFICATION_TESTS.length - verdicts.length;
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
${SIGNATURE}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Verification of Muster</title>
${STYLE}
</head>
<body>
<h1>Verification of Muster</h1>
<p class="headline"><span class="${passed === verdicts.length ? 'passed' : 'failed'}">${passed} of ${verdicts.length} passed.</span>
${skipped > 0 ? `The other ${skipped} of the ${VERIFICATION_TESTS.length} tests were not run.` : undefined}</p>
<p class="aside">Muster ${run.version}, engine ${ENGINE_VERSION}, walker ${run.walker}. Unless a test says otherwise, the preset is measured and the seed is 1.
Every drill must also clear, unless it is stopped at a set time.</p>
<p>The tests follow the numbering of RiMEA 4.1.1 and IMO MSC.1/Circ.1533. <strong>Set-ups and criteria come from second-hand sources, not from the
standards' own texts: check the originals before claiming conformity.</strong> Where the sources give no figure, the threshold is ours and is marked so.</p>
<table>
<thead><tr><th>Test</th><th>Subject</th><th>Result</th><th>Verdict</th></tr></thead>
${verdicts.map(row)}</table>
${verdicts.map(section)}</body>
</html>
`.source;
}
