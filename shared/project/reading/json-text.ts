// What only the text of a JSON file can tell: where things are, and what `JSON.parse` would silently drop.
import { findNodeAtLocation, parse, parseTree, printParseErrorCode, visit, type Node } from 'jsonc-parser';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { pathText, quote, valueAt, type Finding } from '../field-path.ts';

/** Far deeper than any project, and far short of overflowing the stack. */
const MAX_DEPTH = 200;

const STRAY = 'Put names and text in straight double quotes, and write numbers like 12.5, without a unit.';
const BRACKETS = 'Check that every bracket is closed. If the file was cut short, restore it from a copy.';
const BACKSLASH = 'Write / in paths, or double each backslash.';
const SPARE_COMMA = 'Add it, or remove the comma before it. Write decimals with a point, like 12.5.';

const SYNTAX: Partial<Record<ReturnType<typeof printParseErrorCode>, [cause: string, remedy: string]>> = {
  PropertyNameExpected: ['a name in double quotes is missing', SPARE_COMMA],
  ValueExpected: ['a value is missing', SPARE_COMMA],
  ColonExpected: ['a colon is missing', 'Put a colon between the name and its value.'],
  CommaExpected: ['a comma or a closing bracket is missing', 'Add it after the value before.'],
  CloseBraceExpected: ['a closing } is missing', BRACKETS],
  CloseBracketExpected: ['a closing ] is missing', BRACKETS],
  EndOfFileExpected: ['it goes on after the project has ended', 'Remove the rest, or a spare bracket.'],
  InvalidCommentToken: ['it has a comment', 'Move the comment into a field of its own, such as "note".'],
  UnexpectedEndOfString: ['a closing quote is missing', 'End the text on the same line, with a ".'],
  InvalidEscapeCharacter: ['text holds a lone backslash', BACKSLASH],
  InvalidUnicode: ['text holds a lone backslash', BACKSLASH],
  InvalidCharacter: ['text holds a tab or a control character', 'Remove it, or write \\t for a tab.'],
};

/** Ends the scan at the first fault, since later ones are mostly its echoes. */
class Unreadable extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Returns warnings, or throws `Unreadable`. */
function scan(text: string, file: string): Problem[] {
  const warnings: Problem[] = [];
  const open: (Set<string> | null)[] = [];
  const place = (line: number, column: number): Pick<Problem, 'file' | 'line' | 'column'> => ({
    file,
    line: line + 1,
    column: column + 1,
  });
  const refuse = (cause: string, remedy: string, line: number, column: number): never => {
    const message = `The file is not valid JSON: ${cause}.`;
    throw new Unreadable(
      error({ code: 'project.syntax', subject: file, message, remedy, ...place(line, column) }),
    );
  };
  const enter = (keys: Set<string> | null, line: number, column: number): void => {
    if (open.push(keys) <= MAX_DEPTH) return;
    refuse(`it nests more than ${MAX_DEPTH} levels deep`, 'Flatten or remove that field.', line, column);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter(new Set(), line, column),
      onArrayBegin: (_offset, _length, line, column) => enter(null, line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(key, _offset, _length, line, column, pathOf) {
        const keys = open.at(-1);
        if (!keys?.has(key)) return void keys?.add(key);
        const subject = pathText([...pathOf(), key]);
        const message = `${subject} is given twice, so one of its values would be lost.`;
        const remedy = 'Merge the two, or remove one.';
        throw new Unreadable(
          error({ code: 'project.repeatedField', subject, message, remedy, ...place(line, column) }),
        );
      },
      onLiteralValue(value, offset, length, line, column, pathOf) {
        if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
        const written = text.slice(offset, offset + length);
        if (Number.isFinite(value) && (/[.e]/i.test(written) || written === String(value))) return;
        const subject = pathText(pathOf());
        const message = `${subject} is too large to hold exactly, so a save would write ${JSON.stringify(value)}.`;
        const remedy = 'Put it in double quotes to keep every digit.';
        warnings.push(
          warning({ code: 'project.inexactNumber', subject, message, remedy, ...place(line, column) }),
        );
      },
      onError(code, offset, length, line, column) {
        if (offset >= text.length) refuse('it ends too soon', BRACKETS, line, column);
        const stray = `${quote(text.slice(offset, offset + length))} does not belong there`;
        const [cause, remedy] = SYNTAX[printParseErrorCode(code)] ?? [stray, STRAY];
        refuse(cause, remedy, line, column);
      },
    },
    { disallowComments: true },
  );
  return warnings;
}

export function parseJson(text: string, file: string): Outcome<unknown> {
  if (text.trim() === '') {
    const remedy = 'Restore it from a copy, or delete it and start a new project.';
    return fail([
      error({ code: 'project.syntax', subject: file, message: 'The file is empty.', remedy, file }),
    ]);
  }
  try {
    const warnings = scan(text, file);
    return succeed(JSON.parse(text), warnings);
  } catch (fault) {
    if (fault instanceof Unreadable) return fail([fault.problem]);
    throw fault;
  }
}

/** Gives each problem the line and column of its field or, if that is absent, of what should hold it. */
export function locate(findings: readonly Finding[], text: string, file: string): Problem[] {
  const tree = findings.length > 0 ? parseTree(text) : undefined;
  if (!tree) return [];
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return findings.map(({ path, problem }) => {
    let node: Node = tree;
    for (let length = path.length; node === tree && length > 0; length--) {
      node = findNodeAtLocation(tree, path.slice(0, length)) ?? tree;
    }
    const line = lineStarts.findLastIndex((start) => start <= node.offset);
    return { ...problem, file, line: line + 1, column: node.offset - lineStarts[line] + 1 };
  });
}

/** The number that a project's text gives as its `format`, even if the rest is damaged. */
export function declaredFormat(text: string): number | undefined {
  try {
    const format = valueAt(parse(text), ['format']);
    return typeof format === 'number' ? format : undefined;
  } catch (fault) {
    // Endless nesting overflows the stack, and is no project of any format.
    if (fault instanceof RangeError) return undefined;
    throw fault;
  }
}
