// The content of a rule: operations, shapes and terminals.
import { counted, quoted } from '../../../formats/text/wording.ts';
import { subkey } from '../../../maths/random.ts';
import { MOST_DEPTH, type Source } from '../assets.ts';
import { STANDARD_TERMINALS } from '../builtin.ts';
import { NAMED, OPERATIONS, PART_ATTRIBUTES, PLAIN_TERMINALS } from '../language.ts';
import type { Action, Measure, Part, Rectangle } from '../rule-set.ts';
import { attempt, remedyFor } from '../text/fault.ts';
import type { Element } from '../text/xml.ts';
import { ANY, NOT_NEGATIVE, POSITIVE, Reader, type Context } from './reader.ts';
import { terminalFromFile } from './terminals.ts';

type Operation = keyof typeof OPERATIONS;

const ONE_SHARE: Measure = { kind: 'share', amount: () => 1 };
const WALL: Action = { kind: 'wall' };

/** The paper's caption says <Element>, and its figure <Elements>. */
const CELLS = ['Elements', 'Element'];

export const plainPart = (name: string, source: Source, action: Action): Part => ({
  name,
  source,
  salt: 0,
  action,
  children: [],
  measure: ONE_SHARE,
});

/** The paper's terminals. A shape may share one's name, which in its own rules means the terminal. */
const CORE = ['Wall', 'Window', 'Door', 'BaseDoor', 'Balcony'];

export function terminalNamed({ terminals }: Context, name: string): Action | undefined {
  const definition = terminals.get(name === 'BaseDoor' && !terminals.has(name) ? 'Door' : name);
  if (definition) return { kind: 'terminal', definition };
  if (name === 'Nothing') return { kind: 'nothing' };
  return name === 'Wall' || definition === null ? WALL : undefined;
}

/** `within` is the shape whose rule says the name. */
export function actionNamed(context: Context, name: string, within?: string): Action | undefined {
  const shape = context.shapes.get(name);
  const file = context.terminals.get(name)?.source.file;
  const isShared = CORE.includes(name) || (file !== undefined && file !== STANDARD_TERMINALS);
  return shape && !(isShared && name === within) ? { kind: 'shape', shape } : terminalNamed(context, name);
}

export const shapeNames = ({ shapes, terminals }: Context): string[] => [
  ...shapes.keys(),
  ...terminals.keys(),
  ...Object.keys(PLAIN_TERMINALS),
  'BaseDoor',
];

/** `within` is the shape whose rule holds them. */
export const partsOf = (context: Context, elements: Element[], within: string, salt: number): Part[] =>
  elements
    .flatMap((element) =>
      CELLS.includes(element.name) && element.children.length > 0 ? element.children : element,
    )
    .map((element, i) => partOf(context, element, within, subkey(salt, i)));

function partOf(context: Context, element: Element, within: string, salt: number): Part {
  const { name, source, children } = element;
  // The author's own shapes may have any name.
  const isOperation = Object.hasOwn(OPERATIONS, name) && (children.length > 0 || !context.shapes.has(name));
  const { attributes } = isOperation ? OPERATIONS[name as Operation] : NAMED.part;
  const reader = new Reader(context, element, { ...PART_ATTRIBUTES, ...attributes }, 'shape', salt);
  if (isOperation) reader.refuseOthers();
  const material = reader.material();
  return {
    name,
    source,
    salt,
    measure: measureOf(reader),
    when: reader.condition(),
    material,
    carries: isOperation ? undefined : reader.carried(),
    ...(isOperation ? operationOf(reader, name as Operation, within) : leafOf(reader, within, material)),
  };
}

function measureOf(reader: Reader): Measure {
  const [kind, second] = (['size', 'share', 'repeat'] as const).filter((name) => reader.find(name));
  if (second)
    reader.report('rules.badValue', reader.element, `It has both a ${kind} and a ${second}.`, 'Keep one.');
  const amount = kind && reader.amount(kind, kind === 'repeat' ? POSITIVE : ANY);
  return amount ? { kind, amount } : ONE_SHARE;
}

function leafOf(
  reader: Reader,
  within: string,
  material?: string,
): Pick<Part, 'action' | 'children' | 'material'> {
  const { context, element } = reader;
  const { name } = element;
  // The standard shapes mean the standard terminals, whatever shapes an author gives those names.
  const named =
    (element.source.file === STANDARD_TERMINALS ? terminalNamed(context, name) : undefined) ??
    actionNamed(context, name, within);
  const own = terminalFromFile(reader, name);
  const action: Action | undefined = own ? { kind: 'terminal', definition: own } : named;
  if (!action && !reader.find('file')) {
    const remedy = remedyFor(
      name,
      [...shapeNames(context), ...Object.keys(OPERATIONS)],
      `Give it rules inside <Rules>, or define it with <Terminal name="${name}">.`,
    );
    reader.report('rules.unknownShape', element, `There is no shape or terminal ${quoted(name)}.`, remedy);
  } else {
    reader.childrenAmong([]);
  }
  const texture = reader.texture();
  if (action?.kind === 'terminal') {
    const { definition } = action;
    const dressed = texture
      ? { ...definition, texture, slots: definition.slots.map(() => null) }
      : definition;
    return {
      action: { kind: 'terminal', definition: dressed, depth: reader.amount('depth', POSITIVE) },
      children: [],
    };
  }
  if (texture) context.materials.set(texture.key, [{ texture, cutout: false }]);
  return { action: action ?? WALL, children: [], material: texture?.key ?? material };
}

function operationOf(reader: Reader, name: Operation, within: string): Pick<Part, 'action' | 'children'> {
  if (name === 'Fixed') return fixedOf(reader, within);
  const { context, element, salt } = reader;
  const children = partsOf(context, element.children, within, salt);
  const action = actionOf(reader, name);
  if (children.length > 0 || name === 'Extrude') return { action, children };
  if (name === 'Floors') {
    return { action, children: [plainPart('Floor', element.source, actionNamed(context, 'Floor') ?? WALL)] };
  }
  reader.report(
    'rules.empty',
    element,
    `<${name}> holds nothing.`,
    'Put a shape or a terminal in it, such as <Wall/>.',
  );
  return { action: WALL, children };
}

function actionOf(reader: Reader, name: Exclude<Operation, 'Fixed'>): Action {
  switch (name) {
    case 'Random':
      return {
        kind: 'random',
        minWidth: reader.amount('minWidth', POSITIVE),
        minHeight: reader.amount('minHeight', POSITIVE),
        align: reader.text('align') !== 'no',
      };
    case 'Opening':
      return { kind: 'opening', ...rectangleOf(reader) };
    case 'Place':
      return { kind: 'place', ...rectangleOf(reader) };
    case 'Extrude': {
      const depth = reader.amount('depth', [-MOST_DEPTH, MOST_DEPTH]) ?? ((): number => 0);
      return { kind: 'extrude', depth, taper: reader.amount('taper', NOT_NEGATIVE) };
    }
    default:
      return {
        kind: ({ Columns: 'columns', Rows: 'rows', Floors: 'floors', Group: 'group' } as const)[name],
      };
  }
}

const rectangleOf = (reader: Reader): Rectangle => ({
  width: reader.amount('width', ANY),
  height: reader.amount('height', ANY),
  left: reader.amount('left', ANY),
  bottom: reader.amount('bottom', ANY),
});

function fixedOf(reader: Reader, within: string): Pick<Part, 'action' | 'children'> {
  const { context, element, salt } = reader;
  const before = context.problems.length;
  const held = reader.childrenAmong([...OPERATIONS.Fixed.holds, 'Element']);
  const [columns, rows] = ['x', 'y'].map((axis) => {
    const [list, second] = held.filter(({ name }) => name === `${axis}Proportions`);
    if (second)
      reader.report('rules.misplaced', second, `<Fixed> has a second <${second.name}>.`, 'Keep one.');
    return list ? proportionsOf(new Reader(context, list, {}, 'shape', salt), axis) : [ONE_SHARE];
  });
  const lists = held.filter(({ name }) => CELLS.includes(name));
  const cells = lists.flatMap((list) => list.children);
  if (cells.length !== columns.length * rows.length && context.problems.length === before) {
    const grid = `${counted(columns.length, 'column')} and ${counted(rows.length, 'row')}`;
    const message = `A split into ${grid} needs ${counted(columns.length * rows.length, 'element')}, but has ${cells.length}.`;
    reader.report(
      'rules.cellCount',
      lists[0] ?? element,
      message,
      'List one for each cell: column by column, from the bottom up.',
    );
  }
  return { action: { kind: 'fixed', columns, rows }, children: partsOf(context, cells, within, salt) };
}

function proportionsOf(reader: Reader, axis: string): Measure[] {
  const { element, context } = reader;
  reader.childrenAmong([]);
  const numbered = element.attributes.toSorted((a, b) => Number(a.name.slice(1)) - Number(b.name.slice(1)));
  const stray = numbered.find(({ name }) => !new RegExp(`^${axis}\\d+$`, 'i').test(name));
  if (stray || numbered.every(({ value }) => Number(value) === 0)) {
    const message = stray
      ? `<${element.name}> has no attribute ${quoted(stray.name)}.`
      : `<${element.name}> has no proportion above 0.`;
    reader.report(
      'rules.badValue',
      stray ?? element,
      message,
      `Write them as ${axis}1="1" ${axis}2="4" and so on.`,
    );
    return [ONE_SHARE];
  }
  return numbered.map((attribute) => ({
    kind: /\dm\s*$/.test(attribute.value) ? 'size' : 'share',
    amount: attempt(context.problems, () => reader.amountIn(attribute, NOT_NEGATIVE)) ?? ONE_SHARE.amount,
  }));
}
