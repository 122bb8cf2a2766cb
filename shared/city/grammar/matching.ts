// The attributes that steer a derivation: a shape carries a range or some words, and a rule asks for them.

type Range = [least: number, most: number];
type Setting = Range | string[];

/** By name, in lower case. */
export type Carried = ReadonlyMap<string, Setting>;

export interface Demand {
  name: string;
  accepts(setting: Setting): boolean;
}

export const NOTHING_CARRIED: Carried = new Map();

const SIGNS = new Map<string, Range>([
  ['+', [Number.MIN_VALUE, Infinity]],
  ['-', [-Infinity, -Number.MIN_VALUE]],
  ['*', [-Infinity, Infinity]],
  ['', [-Infinity, Infinity]],
]);

const isRange = (setting: Setting): setting is Range => typeof setting[0] === 'number';

export function settingOf(text: string): Setting {
  const words = text.trim().split(/[\s,]+/);
  const sign = SIGNS.get(words.join(' '));
  if (sign) return sign;
  // As the upper end of a range, + and * leave it open.
  const numbers = words.map((word, i) => (i === 1 && /^[+*]$/.test(word) ? Infinity : Number(word)));
  if (numbers.length > 2 || numbers.some(Number.isNaN)) return words;
  return [Math.min(...numbers), Math.max(...numbers)];
}

/** Ranges match if they overlap, and words if they have one in common. */
export function demandOf(name: string, text: string): Demand {
  const wanted = settingOf(text);
  const isAny = (setting: Setting): boolean => setting[0] === -Infinity && setting[1] === Infinity;
  const wordsOf = (setting: Setting): string[] => setting.map(String);
  return {
    name,
    accepts: (setting) =>
      isRange(wanted) && isRange(setting)
        ? setting[0] <= wanted[1] && setting[1] >= wanted[0]
        : isAny(wanted) || isAny(setting) || wordsOf(wanted).some((word) => wordsOf(setting).includes(word)),
  };
}

/** What a shape does not carry, it does not forbid. */
export function meets(carried: Carried, demands: readonly Demand[]): boolean {
  for (const demand of demands) {
    const setting = carried.get(demand.name);
    if (setting && !demand.accepts(setting)) return false;
  }
  return true;
}
