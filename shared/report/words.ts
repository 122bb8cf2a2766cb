// How a report writes its figures. `muster reproduce` compares the headline ones as text, so their form must stay.
import type { Point } from '../geometry/shapes.ts';
import { counted } from '../problems/counted.ts';
import type { Distribution } from '../project/distribution.ts';
import type { Project } from '../project/project.ts';
import type { Scenario } from '../project/scenario.ts';

export { counted };

export const NONE = '–';

const formats = [0, 1, 2, 3].map(
  (digits) => new Intl.NumberFormat('en-GB', { maximumFractionDigits: digits }),
);

/** With at most so many decimals. */
export const figure = (value: number, digits = 0): string => formats[digits].format(value);

/** With exactly so many, for a column. */
export const fixed = (value: number | null | undefined, digits: number): string =>
  typeof value === 'number'
    ? value.toLocaleString('en-GB', { minimumFractionDigits: digits, maximumFractionDigits: digits })
    : NONE;

export const seconds = (value: number | null | undefined): string =>
  typeof value === 'number' ? `${fixed(value, 1)}\u00a0s` : NONE;

/** Rounded up, as a time to clear should be. */
export function minutes(value: number): string {
  const whole = Math.ceil(value - 1e-6);
  const rest = `${whole % 60}\u00a0s`;
  return whole < 60 ? rest : `${figure(Math.floor(whole / 60))}\u00a0min${whole % 60 > 0 ? ` ${rest}` : ''}`;
}

export const people = (count: number): string => counted(count, 'person', 'people');

export const percent = (share: number): string => `${figure(100 * share, 1)}\u00a0%`;

/** For a place that has nothing near to name it by. */
export const coordinates = ([x, y]: Point): string => `x ${figure(x, 1)}, y ${figure(y, 1)}`;

export const titleOf = ({ id, name }: { id: string; name?: string }): string => name || id;

export function interval(ends: (number | null)[] | null): string {
  const [low = null, high = null] = ends ?? [];
  if (low === null) return 'too few runs';
  return high === null
    ? `from ${seconds(low)}; too few runs for an upper end`
    : `${fixed(low, 1)} to ${seconds(high)}`;
}

export function distribution(spread: Distribution, unit: string): string {
  const amount = (value: number): string => `${figure(value, 3)}\u00a0${unit}`;
  if (typeof spread === 'number') return amount(spread);
  const { min, max } = spread;
  const limits = `${min === undefined ? '' : `, at least ${figure(min, 3)}`}${max === undefined ? '' : `, at most ${figure(max, 3)}`}`;
  if (spread.mean !== undefined) return `normal, ${figure(spread.mean, 3)} ± ${amount(spread.sd)}${limits}`;
  if (spread.median !== undefined)
    return `log-normal, median ${amount(spread.median)}, σ ${figure(spread.sigma, 3)}${limits}`;
  return `evenly ${figure(spread.min, 3)} to ${amount(spread.max)}`;
}

/** The settings that an item has, by their names in project.json. */
export function settings(item: object, keys: readonly string[]): string {
  const spell = (value: unknown): string =>
    JSON.stringify(value).replaceAll('"', '').replaceAll(/[,:]/g, '$& ');
  return Object.entries(item)
    .flatMap(([key, value]) => (keys.includes(key) && value !== undefined ? `${key} ${spell(value)}` : []))
    .join(', ');
}

/** `gate.main.width` as "Main gate: width". */
export function parameterTitle(name: string, { site }: Project, scenario: Scenario | undefined): string {
  const [, kind, id, quantity] = /^(gate|crowd|incident)\.(.*)\.(\w+)$/s.exec(name) ?? [];
  if (!kind) return name === 'people' ? 'All people' : 'Floor area per occupant';
  if (kind === 'incident') return `Incident ${id}: ${quantity}`;
  const items: { id: string }[] = kind === 'gate' ? site.gates : (scenario?.crowds ?? []);
  return `${titleOf(items.find((item) => item.id === id) ?? { id })}: ${quantity}`;
}
