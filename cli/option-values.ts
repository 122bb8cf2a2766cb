// Strict readers: `--people 2k` or `--until 1,5` must be an error, never some other number.
import { InvalidArgumentError } from 'commander';
import type { Point } from '../shared/geometry/shapes.ts';
import { ROLES, type ImportOptions } from '../shared/importing/types.ts';

type Layers = NonNullable<ImportOptions['layers']>;

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    const value = Number(text);
    if (/^-?\d+$/.test(text) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}, in digits only.`);
  };

export function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give seconds as a number from 0, such as 90 or 12.5.');
}

export function path(text: string): string {
  if (text !== '') return text;
  throw new InvalidArgumentError('A path cannot be empty.');
}

/** Other endings are kept for other formats, and a slip cannot overwrite a project or a plan. */
export const fileEnding =
  (...endings: string[]) =>
  (text: string): string => {
    if (endings.some((ending) => text.toLowerCase().endsWith(ending))) return text;
    throw new InvalidArgumentError(`Give a file name that ends in ${endings.join(' or ')}.`);
  };

export function epsgCode(text: string): string {
  if (/^EPSG:\d+$/i.test(text)) return text.toUpperCase();
  throw new InvalidArgumentError('Give an EPSG code, such as EPSG:28992.');
}

export function cellSize(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= 0.02 && Number(text) <= 2) return Number(text);
  throw new InvalidArgumentError('Give metres from 0.02 to 2, such as 0.25.');
}

export function box(text: string): NonNullable<ImportOptions['crop']> {
  const sides = text.split(',').map((side) => (/^ *-?(\d+\.?\d*|\.\d+) *$/.test(side) ? Number(side) : NaN));
  const [west, south, east, north] = sides;
  if (sides.length === 4 && west < east && south < north) return [west, south, east, north];
  throw new InvalidArgumentError('Give four numbers, west,south,east,north, such as 0,0,250,120.5.');
}

/** Splits at the last `=`, because a layer may be named `leisure=park`. */
export function layerRole(text: string, earlier: Layers = []): Layers {
  const split = text.lastIndexOf('=');
  const name = text.slice(0, split);
  const role = ROLES.find((known) => known === text.slice(split + 1));
  if (split < 1 || !role) {
    throw new InvalidArgumentError(`Give NAME=ROLE, where ROLE is one of ${ROLES.join(', ')}.`);
  }
  const same = earlier.find((layer) => layer.name === name);
  if (!same) return [...earlier, { name, role }];
  if (same.role === role) return earlier;
  throw new InvalidArgumentError(`That layer already has the role ${same.role}.`);
}

export const points =
  (least: number) =>
  (text: string): Point[] => {
    const numbers = text
      .split(',')
      .map((part) => (/^ *-?(\d+\.?\d*|\.\d+) *$/.test(part) ? Number(part) : NaN));
    const found = numbers.flatMap((x, i): Point[] => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
    if (found.flat().every(Number.isFinite) && new Set(found.map(String)).size >= least) return found;
    throw new InvalidArgumentError(`Give x,y of at least ${least} different points, all parted by commas.`);
  };
