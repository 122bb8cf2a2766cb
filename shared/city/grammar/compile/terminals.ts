import { quoted } from '../../../formats/text/wording.ts';
import type { Vector } from '../../../geometry/vectors.ts';
import type { Terminal } from '../assets.ts';
import { DECLARATIONS, DETAILS } from '../language.ts';
import type { TerminalDefinition } from '../rule-set.ts';
import { assemble, type Facet } from '../terminals/assemble.ts';
import { BOX_SIDES, boxFaces, facetsOf, type Span } from '../terminals/drawn.ts';
import { readTerminalFile } from '../terminals/read.ts';
import { RuleFault } from '../text/fault.ts';
import type { Element } from '../text/xml.ts';
import { POSITIVE, Reader } from './reader.ts';

/** The standard terminals are the same elements in every rule set. */
const drawn = new WeakMap<Element, TerminalDefinition>();

const roleFor = (name: string): Terminal['role'] =>
  name === 'Door' || name === 'BaseDoor' ? 'door' : name === 'Window' ? 'window' : 'other';

/** From the element's `file`, if it has one and that can be read. */
export function terminalFromFile(
  reader: Reader,
  name: string,
  role = roleFor(name),
  up?: string,
): TerminalDefinition | undefined {
  const { library, materials } = reader.context;
  return reader.read('file', ({ value, valueSource }) => {
    const file = library.open(value.trim(), valueSource);
    const beside = (uri: string): Uint8Array => {
      try {
        return library.open(uri, { ...valueSource, file: file.path }).bytes;
      } catch (fault) {
        throw fault instanceof RuleFault
          ? new RuleFault(fault.problem.code, valueSource, fault.message, fault.problem.remedy)
          : fault;
      }
    };
    const read = readTerminalFile(file.bytes, up, beside);
    if (typeof read === 'string') {
      const remedy = 'Save it as a DXF of 3DFACEs, or as glTF without compression.';
      throw new RuleFault(
        'rules.badTerminal',
        valueSource,
        `${quoted(file.path)} cannot be used: ${read}`,
        remedy,
      );
    }
    // A layer that is named after a material is made of it.
    const slotOf = (slot: Facet['slot']): Facet['slot'] =>
      typeof slot === 'string'
        ? ([...materials.keys()].find((known) => known.toLowerCase() === slot.toLowerCase()) ?? null)
        : slot;
    const facets = read.facets.map((facet) => ({ ...facet, slot: slotOf(facet.slot) }));
    return { ...assemble(name, role, facets), source: reader.element.source, twoSided: read.twoSided };
  });
}

export function terminalOf(reader: Reader, name: string): TerminalDefinition | null {
  const stated = reader.text('role');
  const role = stated === 'door' || stated === 'window' || stated === 'other' ? stated : roleFor(name);
  const definition = reader.find('file')
    ? terminalFromFile(reader, name, role, reader.text('up'))
    : drawnTerminal(reader, name, role);
  const dress = {
    depth: reader.amount('depth', POSITIVE),
    material: reader.material(),
    texture: reader.texture(),
  };
  return definition ? { ...definition, ...dress } : null;
}

function drawnTerminal(reader: Reader, name: string, role: Terminal['role']): TerminalDefinition | undefined {
  const { context, element } = reader;
  const known = drawn.get(element);
  if (known) return known;
  const pieces = reader.childrenAmong(DECLARATIONS.Terminal.holds);
  if (pieces.length === 0 && !reader.find('texture')) {
    reader.report(
      'rules.empty',
      element,
      `The terminal ${quoted(name)} has no shape.`,
      'Give it a file or a texture, or a <Face> or <Box>.',
    );
  }
  const facets = pieces.flatMap((piece) => {
    const kind = piece.name === 'Box' ? 'Box' : 'Face';
    const own = new Reader(context, piece, DETAILS[kind].attributes, 'building', 0).refuseOthers();
    const slot = own.material() ?? null;
    return (kind === 'Box' ? boxOf(own) : faceOf(own)).flatMap((corners) => facetsOf(corners, slot));
  });
  // A texture alone makes a flat picture.
  const flat = (): Facet[] => facetsOf(boxFaces([0, 1], [0, 1], [0, 0], ['front'])[0], null);
  const definition = {
    ...assemble(name, role, pieces.length > 0 ? facets : flat()),
    source: element.source,
    twoSided: false,
  };
  drawn.set(element, definition);
  return definition;
}

const numbersIn = (text: string): number[] => text.trim().split(/\s+/).map(Number);
const isSound = (numbers: number[], count: number): boolean =>
  numbers.length === count && numbers.every((number) => Math.abs(number) <= 100);

const faceOf = (reader: Reader): Vector[][] =>
  reader.read('points', ({ value, valueSource }) => {
    const corners = value.split(',').map(numbersIn);
    if (corners.length >= 3 && corners.every((corner) => isSound(corner, 3))) {
      return [corners.map(([across, up, out]): Vector => [across, -out, up])];
    }
    const message = 'A face needs three or more corners of three numbers each.';
    throw new RuleFault('rules.badValue', valueSource, message, 'Write them as "0 0 0, 1 0 0, 1 1 0".');
  }) ?? [];

function boxOf(reader: Reader): Vector[][] {
  const [across, up, out] = ['across', 'up', 'out'].map(
    (name): Span =>
      reader.read(name, ({ value, valueSource }): Span => {
        const ends = numbersIn(value);
        if (isSound(ends, 2)) return [Math.min(...ends), Math.max(...ends)];
        throw new RuleFault(
          'rules.badValue',
          valueSource,
          `${name} needs two numbers.`,
          'Write it as "0 1".',
        );
      }) ?? [0, 1],
  );
  const sides = reader.read('sides', ({ value, valueSource }) => {
    const words = value.trim().split(/[\s,]+/);
    if (words.every((word) => BOX_SIDES.includes(word))) return words;
    throw new RuleFault(
      'rules.badValue',
      valueSource,
      `A box has no sides ${quoted(value)}.`,
      `Choose from ${BOX_SIDES.join(', ')}.`,
    );
  });
  const faces = boxFaces(across, up, out, sides ?? BOX_SIDES.filter((side) => side !== 'back'));
  return reader.text('inside') === 'yes' ? faces.map((face) => face.toReversed()) : faces;
}
