export type Value = number | string | boolean;

interface BuildingFacts {
  height: number;
  area: number;
  levels: number;
  hasEntrances: boolean;
  tag(key: string): string;
  /** Of a parameter or a `<Let>`. */
  valueOf(name: string): Value;
}

export interface FacadeFacts {
  width: number;
  side: 'street' | 'courtyard' | 'party';
  front: boolean;
  facing: 'north' | 'east' | 'south' | 'west';
  floors: number;
}

/** What an expression can see. */
export interface Scope {
  building: BuildingFacts;
  facade: FacadeFacts;
  x: number;
  y: number;
  width: number;
  height: number;
  floor: number;
  column: number;
  columns: number;
  row: number;
  rows: number;
  /** The key that its random draws come from. */
  dice: number;
}

export type Expression<T = Value> = (scope: Scope) => T;

/** Text counts as the number that it starts with, so that a tag such as "12 m" can be compared. */
export const numberFrom = (value: Value): number =>
  typeof value === 'number'
    ? value
    : typeof value === 'string' && value !== ''
      ? parseFloat(value)
      : Number(value);

export const isTrue = (value: Value): boolean => Boolean(value) && value !== 'no' && value !== 'false';

export const areEqual = (a: Value, b: Value): boolean =>
  typeof a === typeof b ? a === b : numberFrom(a) === numberFrom(b);
