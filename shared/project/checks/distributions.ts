import type { Distribution } from '../distribution.ts';
import type { FieldPath } from '../field-path.ts';
import type { Found } from './fault.ts';

/** Where a bell curve is cut, in standard deviations, unless it gives its own limits. */
const CUT = 2.5;

/** m/s. A normal distribution of speeds is cut here. */
const SLOWEST = 0.1;

function rangeOf(distribution: Distribution): [low: number, high: number] {
  if (typeof distribution === 'number') return [distribution, distribution];
  const { mean = 0, sd = 0, median, sigma = 0, min, max } = distribution;
  const at = (deviations: number): number =>
    median === undefined ? mean + deviations * sd : median * Math.exp(deviations * sigma);
  return [min ?? at(-CUT), max ?? at(CUT)];
}

const rounded = (value: number): number => Number(value.toPrecision(3));

export function* distributionFaults(key: 'speed' | 'delay', distribution: Distribution): Generator<Found> {
  if (typeof distribution === 'number') return;
  const [low, high] = rangeOf(distribution);
  const logNormal = distribution.median !== undefined;
  const [spread, middle] = logNormal ? ['sigma', 'median'] : ['sd', 'mean'];
  if (low > high) {
    const { min = rounded(low), max = rounded(high) } = distribution;
    const cause = `has a minimum of ${min}, above its maximum of ${max}`;
    const remedy = `Give a "min" that is below "max". Where one is left out, it is ${CUT} ${spread} from the ${middle}.`;
    yield [[key], { code: 'project.emptyRange', cause, remedy }];
  } else if (key === 'speed' && distribution.min === undefined && low <= (logNormal ? SLOWEST : 0)) {
    const cut = logNormal ? '' : `, so it is cut at ${SLOWEST} m/s`;
    const cause = `reaches down to ${rounded(low)} m/s at ${CUT} ${spread} below its ${middle}${cut}`;
    const remedy = `Give it a "min", or a smaller "${spread}". The slowest person decides the clearance time.`;
    yield [[key], { severity: 'warning', code: 'project.speedReachesZero', cause, remedy }];
  }
}

/** For any other span of time, which may be left out. */
export function* durationFaults(path: FieldPath, distribution: Distribution | undefined): Generator<Found> {
  for (const [, fault] of distributionFaults('delay', distribution ?? 0)) yield [path, fault];
}
