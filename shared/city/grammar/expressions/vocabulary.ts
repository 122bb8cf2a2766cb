// The words of an expression, with their help.

/** These can be read anywhere. */
export const BUILDING_VARIABLES = {
  buildingHeight: "Metres from the ground to the building's top.",
  area: 'Square metres of footprint.',
  levels: 'The storeys that the building states, or 0.',
  hasEntrances:
    'True if the building has entrances of its own, which take the place of the doors of its rules.',
  width: 'Metres across this shape. Outside a rule, the longest wall.',
  height: "Metres up this shape. Outside a rule, the building's height.",
} as const;

/** These can be read in rules. `floors` can in a `<Setback>` too. */
export const SHAPE_VARIABLES = {
  floors: 'How many floors the building has here.',
  floor: 'The number of this floor. The ground floor is 0.',
  ground: 'True on the ground floor.',
  middle: 'True between the ground floor and the top floor.',
  top: 'True on the top floor.',
  side: "What the wall faces: 'street', 'courtyard' or 'party'.",
  street: 'True on a wall that faces open ground.',
  courtyard: 'True on a wall that faces a courtyard or an enclosed yard.',
  party: 'True on a wall that a neighbour stands against.',
  front: 'True on the main facade: the longest that faces the street.',
  facing: "'north', 'east', 'south' or 'west'.",
  facadeWidth: 'Metres across this facade.',
  x: 'Metres from the left of the facade to the left of this shape.',
  y: 'Metres from the ground to the bottom of this shape.',
  column: 'Its place from the left in the last grid or repeat, from 0.',
  columns: 'How many columns that has.',
  row: 'Its place from the bottom in the last grid or repeat, from 0.',
  rows: 'How many rows that has.',
} as const;

export interface FunctionInfo {
  usage: string;
  help: string;
  /** The fewest and the most arguments. */
  takes: readonly [number, number];
}

export const FUNCTIONS = {
  min: { usage: 'min(a, b, …)', takes: [1, Infinity], help: 'The least.' },
  max: { usage: 'max(a, b, …)', takes: [1, Infinity], help: 'The greatest.' },
  clamp: { usage: 'clamp(a, least, most)', takes: [3, 3], help: 'a, kept within the two.' },
  abs: { usage: 'abs(a)', takes: [1, 1], help: 'a without its sign.' },
  round: { usage: 'round(a)', takes: [1, 1], help: 'The nearest whole number.' },
  floor: { usage: 'floor(a)', takes: [1, 1], help: 'a, rounded down.' },
  ceil: { usage: 'ceil(a)', takes: [1, 1], help: 'a, rounded up.' },
  sqrt: { usage: 'sqrt(a)', takes: [1, 1], help: 'The square root.' },
  random: { usage: 'random(least, most)', takes: [2, 2], help: 'A number drawn between the two.' },
  chance: { usage: 'chance(p)', takes: [1, 1], help: 'True with a probability of p.' },
  pick: { usage: 'pick(a, b, …)', takes: [1, Infinity], help: 'One of them, drawn at random.' },
  tag: { usage: "tag('key')", takes: [1, 1], help: "The building's map tag, or '' if it has none." },
  oneOf: { usage: 'oneOf(a, b, c, …)', takes: [2, Infinity], help: 'True if a equals any of the others.' },
  colour: { usage: 'colour(a, b, …)', takes: [1, Infinity], help: 'The first of them that is a colour.' },
  mix: {
    usage: 'mix(a, b, share)',
    takes: [3, 3],
    help: 'The colour that lies a share of the way from a to b.',
  },
} as const satisfies Record<string, FunctionInfo>;

export const OPERATOR_WORDS = ['and', 'or', 'not', 'true', 'false'] as const;
