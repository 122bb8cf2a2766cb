// The children of <Rules> that are not shapes or terminals.
import { quoted } from '../../../formats/text/wording.ts';
import { keyOf } from '../../../maths/random.ts';
import { ROOF_SHAPES } from '../../roofs/types.ts';
import { DECLARATIONS, DETAILS } from '../language.ts';
import type {
  Amount,
  MaterialDefinition,
  ParameterInfo,
  Part,
  RoofFurniture,
  RoofRule,
  Setback,
  Storeys,
} from '../rule-set.ts';
import { remedyFor, RuleFault } from '../text/fault.ts';
import type { Element } from '../text/xml.ts';
import { actionNamed, plainPart, shapeNames, terminalNamed } from './parts.ts';
import { ANY, NOT_NEGATIVE, POSITIVE, Reader, type Limits } from './reader.ts';

const SHARE: Limits = [0, 1];
const STOREY: Limits = [1, 2000];
const SIZE: Limits = [0.01, 100];

/** Stands in for an amount that is missing, which has been reported. */
const MISSING: Amount = () => 1;

export const materialOf = (reader: Reader): MaterialDefinition => ({
  when: reader.condition(),
  colour: reader.colour(),
  texture: reader.texture() ?? null,
  size: reader.amount('size', POSITIVE),
  roughness: reader.amount('roughness', SHARE),
  metalness: reader.amount('metalness', SHARE),
  cutout: reader.text('cutout') === 'yes',
});

export function parameterOf(reader: Reader, name: string): ParameterInfo {
  const number = (attribute: string): number | undefined =>
    reader.read(attribute, ({ value, valueSource }) => {
      if (value.trim() !== '' && Number.isFinite(Number(value))) return Number(value);
      throw new RuleFault(
        'rules.badValue',
        valueSource,
        `${attribute} cannot be ${quoted(value)}.`,
        'Give a plain number.',
      );
    });
  const [min, max, step] = ['min', 'max', 'step'].map(number);
  const options = reader.text('options')?.split(/[\s,]+/);
  const text = reader.text('value');
  const isNumeric = !options && (min !== undefined || max !== undefined || Number.isFinite(Number(text)));
  const value = isNumeric ? number('value') : text;
  const refuse = (message: string, remedy: string): void =>
    reader.report('rules.badValue', reader.element, message, remedy);
  if ((min ?? -Infinity) > (max ?? Infinity) || (step ?? 1) <= 0) {
    refuse(`The range of ${quoted(name)} is empty.`, 'Keep min at or below max, and step above 0.');
  } else if (text === undefined && !options && (min === undefined || max === undefined)) {
    refuse(`${quoted(name)} has no value.`, 'Give it a value, or min and max, or options.');
  } else if (value !== undefined && !allows({ name, min, max, options }, value)) {
    refuse(
      `The value of ${quoted(name)} is not one that it allows.`,
      'Change the value, or widen the range.',
    );
  }
  return { name, value, min, max, step, options, help: reader.text('help') };
}

export function allows({ min, max, options, value: usual }: ParameterInfo, value: number | string): boolean {
  if (options) return options.includes(String(value));
  if (typeof value === 'string') return min === undefined && max === undefined && typeof usual !== 'number';
  return value >= (min ?? -Infinity) && value <= (max ?? Infinity);
}

function partNamedBy(reader: Reader, attribute: string): Part | undefined {
  return reader.read(attribute, ({ value, valueSource }) => {
    const action = (attribute === 'terminal' ? terminalNamed : actionNamed)(reader.context, value.trim());
    if (action) return plainPart(value.trim(), reader.element.source, action);
    const remedy = remedyFor(value, shapeNames(reader.context), 'Define it inside <Rules>.');
    throw new RuleFault(
      'rules.unknownShape',
      valueSource,
      `There is no shape or terminal ${quoted(value)}.`,
      remedy,
    );
  });
}

export const storeysOf = (reader: Reader): Storeys => ({
  when: reader.condition(),
  height: reader.amount('height', STOREY),
  ground: reader.amount('ground', STOREY),
  tallest: reader.amount('tallest', STOREY),
  facade: partNamedBy(reader, 'facade'),
});

export const setbackOf = (reader: Reader): Setback => ({
  source: reader.element.source,
  when: reader.condition(),
  floor: reader.amount('floor', ANY) ?? MISSING,
  depth: reader.amount('depth', NOT_NEGATIVE) ?? MISSING,
  material: reader.material(),
});

export function roofOf(reader: Reader): RoofRule {
  const shape = reader.text('shape');
  return {
    source: reader.element.source,
    when: reader.condition(),
    weight: reader.amount('weight', NOT_NEGATIVE),
    shape: ROOF_SHAPES.find((known) => known === shape) ?? 'flat',
    pitch: reader.amount('pitch', [1, 85]),
    height: reader.amount('height', NOT_NEGATIVE),
    overhang: reader.amount('overhang', [0, 2]),
    parapet: reader.amount('parapet', [0, 5]),
    material: reader.material(),
    furniture: reader
      .childrenAmong(DECLARATIONS.Roof.holds)
      .flatMap((child, i) => furnitureOf(reader, child, i)),
  };
}

function furnitureOf({ context, salt }: Reader, element: Element, index: number): RoofFurniture[] {
  const kind = element.name === 'Scatter' ? 'Scatter' : 'Dormers';
  const reader = new Reader(
    context,
    element,
    DETAILS[kind].attributes,
    'building',
    keyOf(salt, kind + index),
  ).refuseOthers();
  const part = partNamedBy(reader, 'terminal');
  if (part?.action.kind !== 'terminal') {
    if (part && !context.terminals.has(part.name)) {
      reader.report(
        'rules.unknownShape',
        element,
        `${quoted(part.name)} is not a terminal with a body.`,
        'Name one such as Chimney or Dormer.',
      );
    }
    return [];
  }
  const [width, depth, height] = ['width', 'depth', 'height'].map((name) => reader.amount(name, SIZE));
  const every = reader.amount('every', [1, 1e5]) ?? MISSING;
  const common = { source: element.source, when: reader.condition(), material: reader.material() };
  return [
    {
      ...common,
      kind: kind === 'Scatter' ? 'scatter' : 'dormers',
      definition: part.action.definition,
      every,
      width,
      depth,
      height,
    },
  ];
}
