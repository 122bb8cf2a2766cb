// What a user may ask of the footprint generator. The dialog and the command line both read these tables.
import { error, type Problem } from '../../problems/problem.ts';

export const STREET_PATTERNS = ['old-town', 'grid'] as const;

/** Lengths are metres. */
export interface FootprintOptions {
  seed: number;
  pattern: (typeof STREET_PATTERNS)[number];
  /** Of the site, from west to east. */
  width: number;
  /** Of the site, from south to north. */
  depth: number;
  /** The side of a usual block. */
  blockSize: number;
  /** Between the house fronts of an ordinary street. An old town's main roads are wider. */
  streetWidth: number;
  /** A usual house's frontage. */
  lotWidth: number;
  storeys: number;
  /** Houses stand round a yard that an archway joins to the street. Otherwise they fill their block. */
  courtyards: boolean;
  people: number;
}

export const DEFAULT_FOOTPRINTS: FootprintOptions = {
  seed: 1,
  pattern: 'old-town',
  width: 400,
  depth: 300,
  blockSize: 60,
  streetWidth: 8,
  lotWidth: 12,
  storeys: 4,
  courtyards: true,
  people: 1000,
};

interface Range {
  label: string;
  unit: 'm' | '';
  min: number;
  max: number;
  whole: boolean;
}

export type NumericOption = Exclude<keyof FootprintOptions, 'pattern' | 'courtyards'>;

const metres = (label: string, min: number, max: number): Range => ({
  label,
  unit: 'm',
  min,
  max,
  whole: false,
});
const count = (label: string, min: number, max: number): Range => ({
  label,
  unit: '',
  min,
  max,
  whole: true,
});

export const FOOTPRINT_RANGES: Record<NumericOption, Range> = {
  seed: count('Seed', 0, 999_999_999),
  width: metres('Width', 100, 1000),
  depth: metres('Depth', 100, 1000),
  blockSize: metres('Block size', 30, 200),
  streetWidth: metres('Street width', 3, 30),
  lotWidth: metres('Lot width', 6, 40),
  storeys: count('Storeys', 1, 40),
  people: count('People', 1, 200_000),
};

export const badOption = (subject: keyof FootprintOptions, message: string, remedy: string): Problem =>
  error({ code: 'generate.badOption', subject, message, remedy });

export function checkFootprintOptions(options: FootprintOptions): Problem[] {
  const problems = (Object.keys(FOOTPRINT_RANGES) as NumericOption[]).flatMap((key) => {
    const { label, unit, min, max, whole } = FOOTPRINT_RANGES[key];
    const value = options[key];
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return [];
    const range = `${min} to ${max.toLocaleString('en-GB')} ${unit}`.trim();
    return [
      badOption(key, `${label} cannot be ${value}.`, `Give a ${whole ? 'whole ' : ''}number from ${range}.`),
    ];
  });
  if (!STREET_PATTERNS.includes(options.pattern)) {
    problems.push(
      badOption('pattern', 'There is no such street pattern.', `Choose ${STREET_PATTERNS.join(' or ')}.`),
    );
  }
  if (problems.length === 0 && options.streetWidth > options.blockSize / 2) {
    problems.push(
      badOption(
        'streetWidth',
        `Streets of ${options.streetWidth} m are too wide for blocks of ${options.blockSize} m.`,
        'Make the streets at most half as wide as the blocks.',
      ),
    );
  }
  return problems;
}
