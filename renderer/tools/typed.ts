// What may be typed while drawing: `12`, `12<90`, `12x8` and `10;20`.
import { axisAt, axisThrough, fromAxis, GRAIN, shifted, tidy } from '../../shared/editing/points.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { readQuantity, type Quantity, type Reading } from '../text/quantity.ts';

const LENGTH: Quantity = { unit: 'm', min: GRAIN, max: 100_000 };
const COORDINATE: Quantity = { unit: 'm', min: -1e9, max: 1e9 };
const DEGREES: Quantity = { min: -360, max: 360 };

export const readLength = (text: string): Reading<number> => readQuantity(text, LENGTH);

function readPair(text: string, mark: RegExp, first: Quantity, second: Quantity): Reading<Point> {
  const parts = text.split(mark);
  if (parts.length !== 2) return { complaint: 'Type two numbers.' };
  const [a, b] = [readQuantity(parts[0], first), readQuantity(parts[1], second)];
  if ('complaint' in a) return a;
  return 'complaint' in b ? b : { value: [a.value, b.value] };
}

const mapped = <A, B>(reading: Reading<A>, change: (value: A) => B): Reading<B> =>
  'value' in reading ? { value: change(reading.value) } : reading;

/** A length from the last point towards the pointer, a length at an angle from east, or coordinates. */
export function typedPoint(text: string, from: Point | undefined, toward: Point): Reading<Point> {
  if (text.includes(';')) return mapped(readPair(text, /;/, COORDINATE, COORDINATE), tidy);
  if (!from) return { complaint: 'Click the first point, or type its coordinates as x;y.' };
  if (!text.includes('<')) {
    return mapped(readLength(text), (length) => fromAxis(axisThrough(from, toward), [length, 0]));
  }
  return mapped(readPair(text.replace(/°\s*$/, ''), /</, LENGTH, DEGREES), ([length, degrees]) =>
    fromAxis(axisAt(from, (degrees * Math.PI) / 180), [length, 0]),
  );
}

const BY = /[x×*]/i;

export const isSize = (text: string): boolean => BY.test(text);

/** The corner opposite `from` of a rectangle of the typed size, on the pointer's side of it. */
export const typedCorner = (text: string, from: Point, toward: Point): Reading<Point> =>
  mapped(readPair(text, BY, LENGTH, LENGTH), ([width, depth]) =>
    shifted(from, [toward[0] < from[0] ? -width : width, toward[1] < from[1] ? -depth : depth]),
  );

/** The depth in `x8`, which makes a rectangle of a side that is already drawn. */
export const typedDepth = (text: string): Reading<number> => readLength(text.replace(BY, ''));
