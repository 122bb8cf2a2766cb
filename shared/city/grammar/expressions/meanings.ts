// What the words and signs of an expression do.
import { uniform } from '../../../maths/random.ts';
import { colourFrom, hexOf } from './colours.ts';
import { areEqual, isTrue, numberFrom, type Expression } from './scope.ts';
import type { BUILDING_VARIABLES, FUNCTIONS, SHAPE_VARIABLES } from './vocabulary.ts';

export const VARIABLES: Record<keyof typeof BUILDING_VARIABLES | keyof typeof SHAPE_VARIABLES, Expression> = {
  buildingHeight: ({ building }) => building.height,
  area: ({ building }) => building.area,
  levels: ({ building }) => building.levels,
  hasEntrances: ({ building }) => building.hasEntrances,
  width: ({ width }) => width,
  height: ({ height }) => height,
  floors: ({ facade }) => facade.floors,
  floor: ({ floor }) => floor,
  ground: ({ floor }) => floor === 0,
  middle: ({ floor, facade }) => floor > 0 && floor < facade.floors - 1,
  top: ({ floor, facade }) => floor === facade.floors - 1,
  side: ({ facade }) => facade.side,
  street: ({ facade }) => facade.side === 'street',
  courtyard: ({ facade }) => facade.side === 'courtyard',
  party: ({ facade }) => facade.side === 'party',
  front: ({ facade }) => facade.front,
  facing: ({ facade }) => facade.facing,
  facadeWidth: ({ facade }) => facade.width,
  x: ({ x }) => x,
  y: ({ y }) => y,
  column: ({ column }) => column,
  columns: ({ columns }) => columns,
  row: ({ row }) => row,
  rows: ({ rows }) => rows,
};

/** `salt` sets the draws of one call apart from those of every other. */
type Call = (given: Expression[], salt: number) => Expression;

const numeric =
  (work: (numbers: number[]) => number): Call =>
  (given) =>
  (scope) =>
    work(given.map((argument) => numberFrom(argument(scope))));

export const CALLS: Record<keyof typeof FUNCTIONS, Call> = {
  min: numeric((numbers) => Math.min(...numbers)),
  max: numeric((numbers) => Math.max(...numbers)),
  clamp: numeric(([a, least, most]) => Math.min(most, Math.max(least, a))),
  abs: numeric(([a]) => Math.abs(a)),
  round: numeric(([a]) => Math.round(a)),
  floor: numeric(([a]) => Math.floor(a)),
  ceil: numeric(([a]) => Math.ceil(a)),
  sqrt: numeric(([a]) => Math.sqrt(a)),
  random:
    ([least, most], salt) =>
    (scope) => {
      const from = numberFrom(least(scope));
      return from + uniform(scope.dice, salt) * (numberFrom(most(scope)) - from);
    },
  chance:
    ([probability], salt) =>
    (scope) =>
      uniform(scope.dice, salt) < numberFrom(probability(scope)),
  pick: (given, salt) => (scope) => given[Math.floor(uniform(scope.dice, salt) * given.length)](scope),
  tag:
    ([key]) =>
    (scope) =>
      scope.building.tag(String(key(scope))),
  oneOf:
    ([first, ...others]) =>
    (scope) => {
      const value = first(scope);
      return others.some((other) => areEqual(value, other(scope)));
    },
  colour: (given) => (scope) => given.map((argument) => argument(scope)).find(colourFrom) ?? '',
  mix:
    ([first, second, share]) =>
    (scope) => {
      const [a, b, t] = [colourFrom(first(scope)), colourFrom(second(scope)), numberFrom(share(scope))];
      return a && b ? hexOf(a.map((part, i) => part + t * (b[i] - part))) : '';
    },
};

type Join = (a: Expression, b: Expression) => Expression;

const either: Join = (a, b) => (scope) => {
  const first = a(scope);
  return isTrue(first) ? first : b(scope);
};
const both: Join = (a, b) => (scope) => isTrue(a(scope)) && b(scope);
const equal: Join = (a, b) => (scope) => areEqual(a(scope), b(scope));

/** By sign: how tightly it binds, and what it does. */
export const OPERATORS = new Map<string, [binding: number, join: Join]>([
  ['or', [1, either]],
  ['||', [1, either]],
  ['and', [2, both]],
  ['&&', [2, both]],
  ['==', [4, equal]],
  ['=', [4, equal]],
  ['!=', [4, (a, b) => (scope) => !areEqual(a(scope), b(scope))]],
  ['<', [4, (a, b) => (scope) => numberFrom(a(scope)) < numberFrom(b(scope))]],
  ['<=', [4, (a, b) => (scope) => numberFrom(a(scope)) <= numberFrom(b(scope))]],
  ['>', [4, (a, b) => (scope) => numberFrom(a(scope)) > numberFrom(b(scope))]],
  ['>=', [4, (a, b) => (scope) => numberFrom(a(scope)) >= numberFrom(b(scope))]],
  ['+', [5, (a, b) => (scope) => numberFrom(a(scope)) + numberFrom(b(scope))]],
  ['-', [5, (a, b) => (scope) => numberFrom(a(scope)) - numberFrom(b(scope))]],
  ['*', [6, (a, b) => (scope) => numberFrom(a(scope)) * numberFrom(b(scope))]],
  ['/', [6, (a, b) => (scope) => numberFrom(a(scope)) / numberFrom(b(scope))]],
  ['%', [6, (a, b) => (scope) => numberFrom(a(scope)) % numberFrom(b(scope))]],
]);
