import { expect, test } from 'vitest';
import { verdictOn } from '../testing/verdicts.ts';
import { axisFor } from '../../markup/axis.ts';
import { isVerificationPage, verificationPage } from './page.ts';

const run = { version: '1.2.3', walker: 'headway' };
const corner = verdictOn('rimea-6');

test("the page gives a test's set-up, criterion, result, plan and plot, and needs no other file", () => {
  const page = verificationPage([corner], run);
  for (const text of [corner.test.setup, corner.test.criterion, corner.checks[0].measured])
    expect(page).toContain(text);
  expect(page.match(/<svg viewBox/g)).toHaveLength(2);
  expect(page).toContain('The other 18 of the 19 tests were not run.');
  expect(page).not.toMatch(/<script|<link|src=|href="[^#]|url\(/);
  expect([isVerificationPage(page), isVerificationPage('<!doctype html>')]).toEqual([true, false]);
});

test('text stays text', () => {
  const text = '<b>"bold"</b> & more';
  const plots = [{ x: text, y: text, series: [{ label: text, mark: 'line' as const, points: [] }] }];
  const page = verificationPage([{ ...corner, checks: [{ measured: text }], plots }], {
    ...run,
    walker: text,
  });
  expect(page).not.toContain('<b>');
  expect(page).not.toContain('"bold"');
  expect(page).toContain('&#60;b&#62;&#34;bold&#34;&#60;/b&#62; &#38; more');
});

test('a miss is published, also where nothing could be measured', () => {
  const plots = [
    {
      x: 'x',
      y: 'y',
      series: [{ label: 'Lost', mark: 'joined' as const, points: [[1, NaN] as [number, number]] }],
    },
  ];
  const checks = [{ measured: 'Nobody came.', passed: false }];
  const page = verificationPage([{ ...corner, passed: false, checks, plots }], run);
  expect(page).toContain('0 of 1 passed.');
  expect(page).toMatch(/Nobody came\. <span class="failed">Missed/);
  expect(page).not.toMatch(/NaN|Infinity|undefined/);
});

test.each([
  [
    [0.3, 1.34],
    [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4],
  ],
  [
    [-0.2, 1.9],
    [-0.5, 0, 0.5, 1, 1.5, 2],
  ],
  [[1000], [0, 200, 400, 600, 800, 1000]],
])('an axis for %j has round ticks that take in zero', (values, ticks) => {
  expect(axisFor(values).ticks).toEqual(ticks);
});
