/** What a numeric field accepts. */
export interface Quantity {
  unit?: string;
  /** The lowest and highest values allowed. */
  min: number;
  max: number;
  /** Refuses `min` itself. */
  aboveMin?: boolean;
  /** Refuses `max` itself. */
  belowMax?: boolean;
  whole?: boolean;
}

export type Reading<T> = { value: T } | { complaint: string };

/** Other units that may be typed, as multiples of the field's own. */
const CONVERSIONS = new Map<string, Record<string, number>>([
  ['m', { mm: 0.001, cm: 0.01, km: 1000, in: 0.0254, ft: 0.3048 }],
  ['s', { sec: 1, min: 60, h: 3600 }],
  ['m/s', { 'km/h': 1 / 3.6 }],
  ['/s', { '/min': 1 / 60, '/h': 1 / 3600 }],
]);

function factorOf(typedUnit: string, unit = ''): number | undefined {
  if (typedUnit === '' || typedUnit === unit) return 1;
  const others = CONVERSIONS.get(unit) ?? {};
  return Object.hasOwn(others, typedUnit) ? others[typedUnit] : undefined;
}

/** Null where a comma or point could be either a decimal mark or a thousands separator. */
function readDigits(digits: string, whole: boolean): number | null {
  const plain = digits.replace(/(?<=\d)[\s'](?=\d{3}(?!\d))/g, '');
  if (whole && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(plain)) return null;
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(plain)) {
    const couldBeDecimal = !whole && /^[^,.]*,\d{3}$/.test(plain);
    return couldBeDecimal ? null : Number(plain.replaceAll(',', ''));
  }
  return Number(plain.replace(',', '.'));
}

/** A time as the drill's clock shows it, such as `2:30`, in seconds. Other text is left as it is. */
const clockAsSeconds = (text: string): string =>
  /^\d+(:[0-5]\d){1,2}$/.test(text)
    ? String(text.split(':').reduce((total, part) => total * 60 + Number(part), 0))
    : text;

/** Reads what was typed in a numeric field, such as `12.5`, `12,5`, `40,000` or `30 cm`. */
export function readQuantity(text: string, quantity: Quantity): Reading<number> {
  const { unit, min, max, aboveMin = false, belowMax = false, whole = false } = quantity;
  const inUnit = (value: number): string => [value.toLocaleString('en-GB'), unit].join(' ').trim();

  const typed = text.trim().toLowerCase();
  const match = /^([+-]?[\d.,](?:[\d.,'\s]*\d)?\.?)\s*([a-z/²°]*)$/.exec(
    unit === 's' ? clockAsSeconds(typed) : typed,
  );
  const number = match ? readDigits(match[1], whole) : NaN;
  if (number === null)
    return { complaint: 'This could be thousands or decimals. Type it without a separator.' };
  if (!match || Number.isNaN(number)) return { complaint: 'Type a number.' };

  const factor = factorOf(match[2], unit);
  if (factor === undefined) return { complaint: unit ? `Type a number in ${unit}.` : 'Type a number.' };

  // Converting leaves binary dust, as in 35 cm = 0.35000000000000003 m.
  const value = factor === 1 ? number : Number((number * factor).toPrecision(12));
  if (whole && !Number.isInteger(value)) return { complaint: 'Type a whole number.' };
  if (aboveMin && value <= min) return { complaint: `Must be more than ${inUnit(min)}.` };
  if (value < min) return { complaint: `Must be at least ${inUnit(min)}.` };
  if (belowMax && value >= max) return { complaint: `Must be less than ${inUnit(max)}.` };
  if (value > max) return { complaint: `Must be at most ${inUnit(max)}.` };
  return { value: value === 0 ? 0 : value };
}
