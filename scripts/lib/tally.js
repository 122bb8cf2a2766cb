/** @typedef {{ passed: number, failed: number, skipped: number }} Tally */

/**
 * @param {{ numPassedTests: number, numFailedTests: number, numPendingTests: number, numTodoTests: number }} report
 * @returns {Tally}
 */
export const vitestTally = (report) => ({
  passed: report.numPassedTests,
  failed: report.numFailedTests,
  skipped: report.numPendingTests + report.numTodoTests,
});

/**
 * @param {{ stats: { expected: number, flaky: number, unexpected: number, skipped: number } }} report
 * @returns {Tally}
 */
export const playwrightTally = ({ stats }) => ({
  passed: stats.expected + stats.flaky,
  failed: stats.unexpected,
  skipped: stats.skipped,
});

/**
 * A step that failed without a failing test, such as lint or a suite that did not load, counts as one.
 * @param {{ ok: boolean, tests?: Tally }[]} steps
 * @returns {string}
 */
export function closingLine(steps) {
  let [passed, failed, skipped] = [0, 0, 0];
  for (const { ok, tests } of steps) {
    passed += tests?.passed ?? 0;
    failed += Math.max(tests?.failed ?? 0, ok ? 0 : 1);
    skipped += tests?.skipped ?? 0;
  }
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}
