// The elements of a rule file. The checker and the editor both read this table; docs/grammar.md explains it.
import { ROOF_SHAPES } from '../roofs/types.ts';

export interface AttributeInfo {
  /** `number`, `condition` and `colour` are expressions. `name` defines a name; `shape` and `material` use one. */
  kind: 'number' | 'condition' | 'colour' | 'expression' | 'name' | 'shape' | 'material' | 'file' | 'text';
  help: string;
  required?: true;
  /** The only values allowed. */
  values?: readonly string[];
}

/** `parts` are operations, shapes and terminals. `rules` are elements of any name. */
type Content = 'nothing' | 'parts' | 'rules' | readonly string[];

export interface ElementInfo {
  help: string;
  attributes: Readonly<Record<string, AttributeInfo>>;
  holds: Content;
}

const number = (help: string): AttributeInfo => ({ kind: 'number', help });
const text = (help: string): AttributeInfo => ({ kind: 'text', help });
const oneOf = (values: readonly string[], help: string): AttributeInfo => ({ kind: 'text', values, help });
const material = (help: string): AttributeInfo => ({ kind: 'material', help });
const shape = (help: string): AttributeInfo => ({ kind: 'shape', help });
const needed = (attribute: AttributeInfo): AttributeInfo => ({ ...attribute, required: true });

const YES_NO = ['yes', 'no'];
const name: AttributeInfo = { kind: 'name', required: true, help: 'What the rules call it.' };
const when: AttributeInfo = { kind: 'condition', help: 'It applies only where this is true.' };
const weight = number('How often it is chosen, against the others that apply. 1 unless given.');
const texture: AttributeInfo = { kind: 'file', help: 'A PNG or JPEG file, or `builtin:NAME`.' };
const file: AttributeInfo = { kind: 'file', help: 'A DXF of 3DFACEs, or a glTF or GLB file.' };
const faceMaterial = material('Unless given, that of the terminal, or else of the wall around it.');

const ROOF_FURNITURE = {
  width: number('Metres, 1 unless given.'),
  depth: number('Metres, 1 unless given.'),
  height: number('Metres above the roof, 1 unless given.'),
  material: material('For the faces that name none.'),
  when,
};

export const SAME = ['shape', 'column', 'floor', 'facade', 'building'] as const;

/** The children of `<Rules>`. Any other child defines a shape. */
export const DECLARATIONS = {
  Include: {
    help: 'Takes in another rule file. What this file defines wins over what that one does.',
    attributes: { file: { kind: 'file', required: true, help: 'A rule file, or `builtin:NAME`.' } },
    holds: 'nothing',
  },
  Parameter: {
    help: 'A value that each building may set for itself.',
    attributes: {
      name,
      value: text('Without it, each building draws its own from the range or the options.'),
      min: text('The least number allowed.'),
      max: text('The greatest number allowed.'),
      step: text('Drawn numbers are the minimum plus a multiple of this.'),
      options: text('Words to choose from, in place of a range.'),
      help: text('Shown beside its slider.'),
    },
    holds: 'nothing',
  },
  Let: {
    help: 'Names a value that is worked out once for each building.',
    attributes: { name, value: { kind: 'expression', required: true, help: 'An expression.' } },
    holds: 'nothing',
  },
  Material: {
    help: 'A surface. Walls are of `wall` and roofs of `roof`, unless a rule says otherwise.',
    attributes: {
      name,
      colour: { kind: 'colour', help: 'Such as `#c9a27a`, or an expression. It multiplies the texture.' },
      texture,
      size: number('Metres that one copy of the texture covers on a wall or a roof.'),
      roughness: number('From 0, a mirror, to 1.'),
      metalness: number('From 0 to 1.'),
      cutout: oneOf(YES_NO, 'Leaves holes where the texture is transparent.'),
      when: { kind: 'condition', help: 'Of several with one name, the first that applies is used.' },
    },
    holds: 'nothing',
  },
  Terminal: {
    help: 'A shape of unit size that is stretched over a face. It comes from a file, or from its children.',
    attributes: {
      name,
      file,
      up: oneOf(['y', 'z'], 'The upright axis of the file: z in a DXF and y in glTF, unless given.'),
      role: oneOf(['window', 'door', 'other'], 'A door on the ground floor is an entrance.'),
      depth: number('Metres that one unit of its depth becomes. 1 unless given.'),
      material: material('For the faces that name none.'),
      texture,
    },
    holds: ['Face', 'Box'],
  },
  Storeys: {
    help: 'How the height divides into floors. The first that applies is used.',
    attributes: {
      height: number("Metres, 3 unless given. Floors stretch to fill the height; a building's `levels` win."),
      ground: number('Metres, for the ground floor.'),
      tallest: number(
        'Metres. If `levels` makes floors taller, as in a hall, more are drawn than are counted.',
      ),
      facade: shape('Derives each facade from this shape, which calls `<Floors>` where it wants them.'),
      when,
    },
    holds: 'nothing',
  },
  Setback: {
    help: 'Moves the walls inwards from one floor up. Party walls stay.',
    attributes: {
      floor: needed(number('The first floor that is set back. 0 is the ground floor, and -1 the top one.')),
      depth: needed(number('Metres.')),
      material: material('Of the terrace.'),
      when,
    },
    holds: 'nothing',
  },
  Roof: {
    help: "A roof, within the building's height. One of those that apply is chosen by weight.",
    attributes: {
      shape: oneOf(ROOF_SHAPES, 'Flat unless given.'),
      pitch: number('Degrees, 30 unless given.'),
      height: number(
        'The most metres that it takes, 4 unless given. A higher roof is made less steep, then cut off flat.',
      ),
      overhang: number('Metres by which the eaves stand out.'),
      parapet: number('Metres of wall round a flat roof.'),
      material: material('`roof` unless given.'),
      when,
      weight,
    },
    holds: ['Scatter', 'Dormers'],
  },
} as const satisfies Record<string, ElementInfo>;

/** What splits or moves a face. A rule holds these, shapes and terminals; several lie over each other. */
export const OPERATIONS = {
  Random: {
    help: 'A grid of random columns and rows, each between the minimum and twice it.',
    attributes: {
      minWidth: number('Metres. Without it there is one column.'),
      minHeight: number('Metres. Without it there is one row.'),
      align: oneOf(YES_NO, 'Columns line up from floor to floor, unless this is `no`.'),
    },
    holds: 'parts',
  },
  Fixed: {
    help: 'A grid in fixed proportions.',
    attributes: {},
    holds: ['xProportions', 'yProportions', 'Elements'],
  },
  Columns: {
    help: 'Splits from left to right. Each child has a `size`, a `share` or a `repeat`.',
    attributes: {},
    holds: 'parts',
  },
  Rows: {
    help: 'Splits from the bottom up. Each child has a `size`, a `share` or a `repeat`.',
    attributes: {},
    holds: 'parts',
  },
  Floors: {
    help: 'Splits a facade at its floors. Without children, each is a `Floor`.',
    attributes: {},
    holds: 'parts',
  },
  Opening: {
    help: 'Puts its children in a rectangle, with wall all round.',
    attributes: {
      width: number('Metres. The whole width unless given.'),
      height: number('Metres. The whole height unless given.'),
      left: number('Metres of wall to its left. It is centred unless given.'),
      bottom: number('Metres of wall below it. It is centred unless given.'),
    },
    holds: 'parts',
  },
  Place: {
    help: 'Lays its children over a rectangle, which may reach beyond this shape: sills, shutters, signs.',
    attributes: {
      width: number('Metres. The whole width unless given.'),
      height: number('Metres. The whole height unless given.'),
      left: number('Metres from the left of this shape. It is centred unless given.'),
      bottom: number('Metres from the bottom of this shape. It is centred unless given.'),
    },
    holds: 'parts',
  },
  Extrude: {
    help: 'Moves the face out or in, and closes the sides. It is mitred at the corners of the building.',
    attributes: {
      depth: needed(number('Metres outwards. Below 0, it makes a recess.')),
      taper: number('Metres by which its underside climbs towards the front, as on a cornice.'),
    },
    holds: 'parts',
  },
  Group: { help: 'Lays its children over each other.', attributes: {}, holds: 'parts' },
} as const satisfies Record<string, ElementInfo>;

/** Elements that belong inside one other. */
export const DETAILS = {
  xProportions: {
    help: 'Widths from the left, as `x1`, `x2` and so on. A number is a proportion; `0.4m` is metres.',
    attributes: {},
    holds: 'nothing',
  },
  yProportions: {
    help: 'Heights from the bottom, as `y1`, `y2` and so on. A number is a proportion; `0.4m` is metres.',
    attributes: {},
    holds: 'nothing',
  },
  Elements: {
    help: 'One for each cell: column by column, from the bottom up.',
    attributes: {},
    holds: 'parts',
  },
  Face: {
    help: 'A flat, convex face of a terminal, anticlockwise as seen from its front.',
    attributes: {
      points: needed(text('Corners as `across up out`, with commas between. The wall is at `out` = 0.')),
      material: faceMaterial,
    },
    holds: 'nothing',
  },
  Box: {
    help: 'A box in a terminal.',
    attributes: {
      across: text('From and to. `0 1` unless given.'),
      up: text('From and to. `0 1` unless given.'),
      out: text('From and to. `0 1` unless given.'),
      sides: text('Which of `front back left right top bottom` it has. All but the back unless given.'),
      inside: oneOf(YES_NO, 'Its sides face inwards, as in a reveal.'),
      material: faceMaterial,
    },
    holds: 'nothing',
  },
  Dormers: {
    help: 'Sets copies of a terminal into the roof along its eaves, where they fit.',
    attributes: {
      terminal: needed(shape('What to set there. Its unit depth lies behind its front.')),
      every: needed(number('About this many metres apart, as in a `repeat`.')),
      ...ROOF_FURNITURE,
    },
    holds: 'nothing',
  },
  Scatter: {
    help: "Stands copies of a terminal on the roof, where they fit below the building's height.",
    attributes: {
      terminal: needed(shape('What to stand there.')),
      every: needed(number('Square metres of roof for each copy.')),
      ...ROOF_FURNITURE,
    },
    holds: 'nothing',
  },
} as const satisfies Record<string, ElementInfo>;

/** The three kinds of element whose names are the author's. Rules and parts may have further attributes. */
export const NAMED = {
  shape: {
    help: 'A shape, with the rules that may replace it. Derivation starts at `Floor`.',
    attributes: {
      choose: oneOf(['weighted', 'first'], 'Among the rules that apply: at random by weight, or the first.'),
      same: oneOf(SAME, 'Its draws come out the same throughout one of these.'),
    },
    holds: 'rules',
  },
  rule: {
    help: 'One way to replace a shape. Further attributes must match those that the shape carries.',
    attributes: {
      when,
      weight,
      probability: number('Another name for `weight`.'),
      material: material('Of its walls.'),
    },
    holds: 'parts',
  },
  part: {
    help: 'A shape or a terminal. Further attributes are carried by it and by all that it becomes.',
    attributes: {
      depth: number('For a terminal: metres that one unit of its depth becomes.'),
      file,
      texture,
    },
    holds: 'nothing',
  },
} as const satisfies Record<string, ElementInfo>;

/** Any operation, shape or terminal in a rule may have these. */
export const PART_ATTRIBUTES: ElementInfo['attributes'] = {
  size: number('In `<Columns>` or `<Rows>`: metres.'),
  share: number('In `<Columns>` or `<Rows>`: its share of what the sizes leave. 1 unless given.'),
  repeat: number('In `<Columns>` or `<Rows>`: fills its share with equal copies of about this many metres.'),
  material: material('Of the walls in it.'),
  when: { kind: 'condition', help: 'It is left out where this is false. In a grid, wall takes its place.' },
};

/** Shapes that Muster asks for by name. Only `Floor` must be defined. */
export const SPECIAL_SHAPES = {
  Floor: 'One floor of one facade.',
  GivenEntrance: "The opening of one of the building's given entrances, or of its default door.",
  Archway: 'The mouth of a passage.',
} as const;

/** Terminals that need no file. `builtin:terminals` defines more, and every rule file has those too. */
export const PLAIN_TERMINALS = {
  Wall: 'Plain wall, in the material at hand.',
  Nothing: 'Leaves the face out.',
} as const;
