// How benchmarks print what they measured.

/** A line of a benchmark's table. */
export interface Finding {
  work: string;
  measured: string;
  target: string;
  met: boolean;
}

/** Returns whether all are met. */
export function show(title: string, findings: Finding[]): boolean {
  console.log(`\n${title}`);
  console.table(Object.fromEntries(findings.map(({ work, ...rest }) => [work, rest])));
  return findings.every(({ met }) => met);
}

export const percent = (share: number, decimals = 1): string => `${(100 * share).toFixed(decimals)} %`;

/** For `console.table`, which would quote a string. */
export const rounded = (value: number, digits = 2): number => Number(value.toFixed(digits));
