import { expect, test } from 'vitest';
import { closingLine } from './tally.js';

const tests = (passed: number, failed: number, skipped: number) => ({ passed, failed, skipped });

test('the closing line adds up all runners', () => {
  const steps = [{ ok: true }, { ok: true, tests: tests(10, 0, 1) }, { ok: false, tests: tests(3, 2, 4) }];
  expect(closingLine(steps)).toBe('13 passed, 2 failed, 5 skipped');
});

test('a step that failed never reads as "0 failed"', () => {
  expect(closingLine([{ ok: false }, { ok: false, tests: tests(7, 0, 0) }])).toBe(
    '7 passed, 2 failed, 0 skipped',
  );
});
