import type { Verdict } from '../../shared/verification/verify.ts';

export function verdictLines(verdicts: Verdict[]): string[] {
  const passed = verdicts.filter((verdict) => verdict.passed).length;
  return [
    ...verdicts.flatMap(({ test, checks, passed: ok }) => [
      `${ok ? 'passed' : 'FAILED'}  ${test.id.padEnd(8)}  ${test.title}`,
      ...checks.map(
        (check) => `${check.passed === false ? 'missed:'.padStart(17) : ' '.repeat(17)} ${check.measured}`,
      ),
    ]),
    '',
    `${passed} of ${verdicts.length} passed.`,
  ];
}
