import type { Plan } from '../../formats/plan/plan.ts';
import type { Report } from '../report.ts';
import { UNITS, type PlanPreview, type Unit } from '../types.ts';
import type { Spread } from './spread.ts';

export const METRES: Record<Unit, number> = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };

/** Lengths in metres: the side of a median building, or else the width of the site. */
const BUILDING = { least: 3, usual: 12, most: 300, leastPossible: 1, mostPossible: 1000 };
const SITE = { least: 3, usual: 50, most: 5000, leastPossible: 2, mostPossible: 10_000 };

const figure = (value: number): string => value.toLocaleString('en-GB', { maximumSignificantDigits: 3 });

export const unitName = (metres: number): string => unitOf(metres) ?? `units of ${figure(metres)} m`;

export interface Scale {
  /** Metres per drawing unit. */
  scale: number;
  units: PlanPreview['units'];
}

export const unitOf = (metres: number): Unit | null =>
  UNITS.find((unit) => Math.abs(METRES[unit] / metres - 1) < 1e-4) ?? null;

/** Sizes alone tell neighbouring units apart by little, so the rarer ones must fit clearly better. */
function handicap(unit: Unit, imperial: boolean): number {
  if (imperial) return unit === 'in' ? -1 : 0;
  return { m: 0, mm: 0, cm: 0.25, in: 0.25, ft: 0.5 }[unit];
}

/**
 * The user's word holds. The header's holds unless no site could be that size. Without either, metres hold
 * if they are plausible. Otherwise the size decides.
 */
export function drawingScale(
  spread: Spread,
  given: Unit | undefined,
  { metresPerUnit: header, imperial = false }: Plan,
  report: Report,
): Scale {
  const [size, range] = spread.building ? [Math.sqrt(spread.building), BUILDING] : [spread.across, SITE];
  const isPlausible = (metres: number): boolean =>
    size * metres >= range.least && size * metres <= range.most;
  const oddness = (unit: Unit): number =>
    Math.abs(Math.log((size * METRES[unit]) / range.usual)) + handicap(unit, imperial);
  const likeliest = UNITS.toSorted((a, b) => oddness(a) - oddness(b))[0];
  const claimed = given ? METRES[given] : (header ?? (imperial ? METRES.in : 1));
  const possible = size * claimed >= range.leastPossible && size * claimed <= range.mostPossible;
  // Small things are common on a plan in metres; a building 300 m wide is not.
  const holds = possible && (header !== undefined || size * claimed <= range.most);
  const scale = given || holds ? claimed : METRES[likeliest];
  const plausible = isPlausible(scale);

  const sizeIn = (metres: number): string =>
    `about ${figure(spread.across * metres)} m across` +
    (spread.building ? `, with a typical building of ${figure(spread.building * metres ** 2)} m²` : '');
  const claim = header ? `The header says ${unitName(header)}` : 'The file names no unit';
  const source = given ? `The unit given is ${given}` : claim;
  const overruled = header && scale !== claimed ? `, which would make the plan ${sizeIn(claimed)}` : '';
  const trusted = plausible && scale === claimed && (given ?? header) !== undefined;
  const why = trusted
    ? `${source}: the plan is ${sizeIn(scale)}.`
    : `${source}${overruled}. Assumed ${unitName(scale)}: the plan is ${sizeIn(scale)}${plausible ? '' : ', which is implausible'}.`;
  if (!trusted) {
    const widths = UNITS.map((unit) => `${unit} gives ${figure(spread.across * METRES[unit])} m`).join(', ');
    report.warn(
      plausible ? 'import.assumedUnits' : 'import.implausibleSize',
      why,
      `If that is wrong, import it again with --units: ${widths}.`,
    );
  }
  return { scale, units: { unit: unitOf(scale), why, plausible } };
}
