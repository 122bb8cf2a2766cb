import type { Report } from '../report.ts';
import { UNITS, type Unit } from '../types.ts';
import type { Spread } from './spread.ts';

export const METRES: Record<Unit, number> = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };

/** Lengths in metres: the side of a median building, or else the width of the site. */
const BUILDING = { least: 3, usual: 12, most: 300, leastPossible: 1, mostPossible: 1000 };
const SITE = { least: 3, usual: 50, most: 5000, leastPossible: 2, mostPossible: 10_000 };

const figure = (value: number): string => value.toLocaleString('en-GB', { maximumSignificantDigits: 3 });

export const unitName = (metres: number): string =>
  UNITS.find((unit) => Math.abs(METRES[unit] / metres - 1) < 1e-4) ?? `units of ${figure(metres)} m`;

/**
 * Metres per drawing unit. The user's word holds. The header's holds unless no site could be that size;
 * then, or with no header, the size decides.
 */
export function drawingScale(
  spread: Spread,
  given: Unit | undefined,
  header: number | undefined,
  report: Report,
): number {
  const [size, range] = spread.building ? [Math.sqrt(spread.building), BUILDING] : [spread.across, SITE];
  const oddness = (unit: Unit): number => Math.abs(Math.log((size * METRES[unit]) / range.usual));
  // Feet and inches are told from the metric units by little, so they must fit clearly better.
  const likeliest = UNITS.toSorted((a, b) => oddness(a) + handicap(a) - oddness(b) - handicap(b))[0];
  const claimed = given ? METRES[given] : (header ?? 1);
  const possible = size * claimed >= range.leastPossible && size * claimed <= range.mostPossible;
  const scale = given || possible ? claimed : METRES[likeliest];

  const plausible = size * scale >= range.least && size * scale <= range.most;
  if (plausible && scale === claimed && (given || header)) return scale;

  const sizeIn = (metres: number): string =>
    `about ${figure(spread.across * metres)} m across` +
    (spread.building ? `, with a typical building of ${figure(spread.building * metres ** 2)} m²` : '');
  const claim = header ? `The header says ${unitName(header)}` : 'The file names no unit';
  const source = given ? `The unit given is ${given}` : claim;
  const overruled = header && scale !== claimed ? `, which would make the plan ${sizeIn(claimed)}` : '';
  report.warn(
    plausible ? 'import.assumedUnits' : 'import.implausibleSize',
    `${source}${overruled}. Assumed ${unitName(scale)}: the plan is ${sizeIn(scale)}${plausible ? '' : ', which is implausible'}.`,
    `If that is wrong, import into a new project with --units: ${UNITS.map((unit) => `${unit} gives ${figure(spread.across * METRES[unit])} m`).join(', ')}.`,
  );
  return scale;
}

const handicap = (unit: Unit): number => (unit === 'in' || unit === 'ft' ? 0.25 : 0);
