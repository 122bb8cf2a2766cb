// Only the differences between times matter, so a missing date or time zone does no harm.
import { median, sumOf } from '../../maths/numbers.ts';
import { readNumber } from './numbers.ts';

const DAY = 86_400;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const CLOCK =
  /(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\b\.?)? ?(?:(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?)/i;

/** Days since 1970: 0 for no date, and NaN for an impossible one. */
function readDate(text: string, dayFirst: boolean): number {
  const numbers = (text.replace(/^(\d{4})(\d\d)(\d\d)(?!\d)/, '$1-$2-$3').match(/\d+/g) ?? []).map(Number);
  if (numbers.length === 0) return 0;
  const named = MONTHS.findIndex((month) => text.toLowerCase().includes(month)) + 1;
  if (named > 0) numbers.splice(dayFirst || numbers[0] > 31 ? 1 : 0, 0, named);
  const [a, b, c] = numbers;
  const [year, month, day] = a > 31 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  return month <= 12 && day <= 31
    ? Date.UTC(year < 100 ? year + 2000 : year, month - 1, day) / 1000 / DAY
    : NaN;
}

function readStamp(text: string, dayFirst: boolean): number {
  const clock = CLOCK.exec(text);
  if (!clock) return NaN;
  const [whole, hour, minute, second = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = clock;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const zone = (sign === '-' ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
  const days = readDate(text.replace(whole, ' ').trim(), dayFirst);
  return days * DAY + hours * 3600 + Number(minute) * 60 + readNumber(second) - zone;
}

const stepsOf = (values: number[]): number[] =>
  values.flatMap((value, i) => Math.abs(value - values[i - 1]) || []);

/** Whether 01/02 is January or February is settled by which reads more times, and then by which has fewer leaps. */
function readStamps(texts: string[]): number[] {
  const [one, other] = [true, false].map((dayFirst) => {
    const times = texts.map((text) => readStamp(text, dayFirst));
    return {
      times,
      unread: times.filter(Number.isNaN).length,
      leaps: sumOf(stepsOf(times)),
    };
  });
  const { times } = (one.unread - other.unread || one.leaps - other.leaps) <= 0 ? one : other;
  // A clock without a date starts again at midnight.
  let [days, last] = [0, NaN];
  return times.map((time) => {
    if (time < DAY && last < DAY && Math.abs(last - time) > 0.9 * DAY) days += Math.sign(last - time);
    if (!Number.isNaN(time)) last = time;
    return time + days * DAY;
  });
}

/** Seconds per unit of a column of plain numbers: Unix time in any unit, a spreadsheet's days, or seconds. */
function unitOf(numbers: number[], heading: string): number {
  const usual = median(numbers.filter((number) => !Number.isNaN(number)));
  if (usual > 1e11) return 10 ** (-3 * Math.floor((Math.log10(usual) - 8) / 3));
  if (/\b(ms|millis\w*)\b/.test(heading)) return 0.001;
  if (/\bmin(utes)?\b/.test(heading)) return 60;
  return usual < 1e5 && median(stepsOf(numbers)) < 0.005 ? DAY : 1;
}

/** A column of times in seconds; undefined where one cannot be read. `heading` may give the unit. */
export function readTimes(cells: string[], heading = ''): (number | undefined)[] {
  const texts = cells.map((cell) => cell.trim().slice(0, 80));
  const numbers = texts.map(readNumber);
  const unit = unitOf(numbers, heading);
  const times = texts.some((text) => text.includes(':'))
    ? readStamps(texts)
    : numbers.map((number) => number * unit);
  return times.map((time) => (Number.isFinite(time) ? time : undefined));
}
