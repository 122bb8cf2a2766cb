// Biovision's motion capture format: a tree of joints, and then a row of numbers for each frame.
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { decodeJson } from '../../project/reading/decode.ts';
import { quote } from '../../project/field-path.ts';

interface Channel {
  /** Scales are read past, and have no effect. */
  kind: 'position' | 'rotation' | 'scale';
  /** 0 for x, 1 for y, 2 for z. */
  axis: number;
}

export interface BvhJoint {
  /** Empty for an end site. */
  name: string;
  /** Comes earlier in the list; -1 for the root. */
  parent: number;
  offset: number[];
  channels: Channel[];
}

export interface Bvh {
  file: string;
  joints: BvhJoint[];
  frames: number;
  frameSeconds: number;
  /** By frame, joint and channel. Angles are degrees, and lengths in the file's own unit. */
  values: Float32Array;
}

const EXPORT_AGAIN = 'Export the clip as BVH again.';

class Fault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly line: number,
    readonly remedy = EXPORT_AGAIN,
  ) {
    super(message);
  }
}

const cutOff = (where: string, line: number): Fault =>
  new Fault('bvh.cutOff', `is cut off: it ends ${where}`, line, 'Copy or export the whole clip again.');

/** Exporters that follow their machine's language write decimal commas. */
const numberIn = (word: string): number => Number(word.includes(',') ? word.replace(',', '.') : word);

const KEYWORD = /^(root|joint|end|offset|channels|motion|[{}])$/i;

/** The words before the frames. */
class Words {
  /** Counted from 1: that of the word last taken. */
  line = 0;
  private rest: string[] = [];

  constructor(private readonly lines: readonly string[]) {}

  take(): string {
    while (this.rest.length === 0) {
      if (this.line === this.lines.length) throw cutOff('before its first frame', this.line);
      const text = this.lines[this.line++];
      this.rest = /^\s*(#|\/\/)/.test(text) ? [] : (text.match(/[{}]|[^\s{}:]+:?|:/g) ?? []).toReversed();
    }
    return this.rest.pop() ?? '';
  }

  /** A name may have spaces in it, and runs up to its brace. */
  takeName(): string {
    let name = '';
    for (let word = this.take(); word !== '{'; word = this.take()) {
      if (name !== '' && this.rest.length > 0 && /^(offset|channels)$/i.test(word))
        throw this.unexpected(word, '"{"');
      name += name === '' || name.endsWith(':') ? word : ` ${word}`;
    }
    return name;
  }

  takeNumber(): number {
    let word = this.take();
    if (word === ':') word = this.take();
    if (!Number.isFinite(numberIn(word))) throw this.unexpected(word, 'a number');
    return numberIn(word);
  }

  expect(pattern: RegExp, what: string): void {
    const word = this.take();
    if (!pattern.test(word)) throw this.unexpected(word, what);
  }

  unexpected(word: string, what: string): Fault {
    const last = this.rest.length === 0 && this.lines.slice(this.line).every((text) => text.trim() === '');
    if (last) return cutOff('before its first frame', this.line);
    return new Fault('bvh.syntax', `has ${quote(word.slice(0, 40))} where ${what} should be`, this.line);
  }
}

function channelsFrom(words: Words): Channel[] {
  const count = words.takeNumber();
  if (!Number.isInteger(count) || count < 0 || count > 9)
    throw words.unexpected(String(count), 'a count from 0 to 9');
  return Array.from({ length: count }, () => {
    const word = words.take();
    const match = /^([xyz])(position|rotation|scale)$/.exec(word.toLowerCase());
    if (!match) throw words.unexpected(word, 'a channel such as "Xrotation"');
    return { kind: match[2] as Channel['kind'], axis: 'xyz'.indexOf(match[1]) };
  });
}

function jointsFrom(words: Words): BvhJoint[] {
  const joints: BvhJoint[] = [];
  let open = -1;
  for (;;) {
    const word = words.take();
    const keyword = KEYWORD.test(word) ? word.toLowerCase() : '';
    if (open < 0 && keyword === 'motion' && joints.length > 0) return joints;
    if (open < 0 ? keyword === 'root' : keyword === 'joint' || keyword === 'end') {
      const name = words.takeName();
      joints.push({ name: keyword === 'end' ? '' : name, parent: open, offset: [0, 0, 0], channels: [] });
      open = joints.length - 1;
    } else if (open < 0) throw words.unexpected(word, joints.length > 0 ? '"MOTION"' : '"ROOT"');
    else if (keyword === 'offset') joints[open].offset = [0, 1, 2].map(() => words.takeNumber());
    else if (keyword === 'channels') joints[open].channels = channelsFrom(words);
    else if (keyword === '}') open = joints[open].parent;
    else throw words.unexpected(word, 'a joint, its offset, its channels or "}"');
  }
}

/** Rows are taken by their lines, so that one with a number too few cannot shift all that follow. */
function valuesFrom(lines: readonly string[], first: number, frames: number, width: number): Float32Array {
  const rows = lines.flatMap((text, i) => (i >= first && text.trim() !== '' ? [i] : []));
  const wordsOf = (row: number): string[] => lines[row].trim().split(/\s+/);
  const whole =
    rows.length > 0 && wordsOf(rows[rows.length - 1]).length < width ? rows.length - 1 : rows.length;
  if (whole < frames && (rows.length < 2 || wordsOf(rows[0]).length === width))
    throw cutOff(`after ${whole} of its ${frames} frames`, (rows.at(-1) ?? first - 1) + 1);
  const values = new Float32Array(whole * width);
  rows.slice(0, whole).forEach((row, frame) => {
    const words = wordsOf(row);
    if (words.length !== width)
      throw new Fault('bvh.syntax', `has ${words.length} numbers in a frame, but ${width} channels`, row + 1);
    words.forEach((word, i) => {
      values[frame * width + i] = numberIn(word);
      if (!Number.isFinite(values[frame * width + i]))
        throw new Fault('bvh.syntax', `has ${quote(word.slice(0, 40))} where a number should be`, row + 1);
    });
  });
  return values;
}

function parse(text: string, file: string): Outcome<Bvh> {
  if (!/^\s*((#|\/\/).*\s+)*hierarchy\b/i.test(text.slice(0, 2000))) {
    const cause = text.trim() === '' ? 'is empty' : 'is not a BVH file: it does not begin with "HIERARCHY"';
    throw new Fault('bvh.notBvh', cause, 1, 'Export the clip as BVH from the program that holds it.');
  }
  const lines = text.replace(/[\0\cZ]+$/, '').split(/\r\n?|\n/);
  const words = new Words(lines);
  words.take();
  const joints = jointsFrom(words);
  words.expect(/^frames:?$/i, '"Frames:"');
  const declared = words.takeNumber();
  words.expect(/^frame$/i, '"Frame Time:"');
  words.expect(/^time:?$/i, '"Frame Time:"');
  const frameSeconds = words.takeNumber();
  const width = joints.reduce((sum, { channels }) => sum + channels.length, 0);
  if (width === 0) throw new Fault('bvh.syntax', 'has no channels', words.line);
  const values = valuesFrom(lines, words.line, declared, width);
  if (!(frameSeconds >= 1e-4 && frameSeconds <= 0.2)) {
    const remedy = 'Give the seconds between two frames, such as 0.008333 for 120 a second.';
    throw new Fault('bvh.frameTime', `has a frame time of ${frameSeconds} s`, words.line, remedy);
  }
  const frames = values.length / width;
  const problems: Problem[] = [];
  if (frames > declared) {
    const message = `${file} says that it has ${declared} frames, but has ${frames}. All are used.`;
    problems.push(warning({ code: 'bvh.extraFrames', subject: file, file, message, remedy: EXPORT_AGAIN }));
  }
  return succeed({ file, joints, frames, frameSeconds, values }, problems);
}

export function readBvh(bytes: Uint8Array, file: string): Outcome<Bvh> {
  try {
    return parse(decodeJson(bytes, file).text, file);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    const { code, message, line, remedy } = fault;
    return fail([error({ code, subject: file, file, line, message: `${file} ${message}.`, remedy })]);
  }
}
