import { error, type Problem } from '../../../problems/problem.ts';
import type { Region } from '../../../project/layers.ts';
import { SCRIPT_NAME } from './prelude.ts';

export const MEMORY_MEGABYTES = 64;

export interface Spot {
  line: number;
  column: number;
}

/** Why a script was stopped, and where if that is known. */
export interface Fault {
  kind: keyof typeof FAULTS;
  /** What the script or QuickJS said. */
  said?: string;
  spot?: Spot;
}

/** The cause and the remedy of each. Its key ends the problem's code. */
const FAULTS = {
  missing: ['is missing', 'Put the file into the project folder, or give the region another script.'],
  unreadable: ['is not a text of 1 MB at most', 'Give the region a JavaScript file, saved as UTF-8.'],
  syntax: ['has a syntax error', 'Mend that line.'],
  unavailable: [
    'uses async or import, which scripts cannot',
    'Keep all the code in this file. To wait, compare drill.now() with a time in region.onTick.',
  ],
  threw: ['threw an error', 'Mend that line.'],
  timeLimit: [
    'ran for too long',
    'Look for a loop that never ends. To wait, return, and look again in region.onTick.',
  ],
  memoryLimit: [
    `used more than the ${MEMORY_MEGABYTES} MB that a drill’s scripts share`,
    'Look for a list or a text that keeps growing.',
  ],
  stackLimit: ['nested its calls too deeply', 'Look for a function that calls itself without end.'],
};

const IN_STACK = new RegExp(`${SCRIPT_NAME.replace('.', '\\.')}:(\\d+)(?::(\\d+))?`);

/** The innermost place in the user's script. */
export function spotIn(stack: string): Spot | undefined {
  const [, line, column = '1'] = IN_STACK.exec(stack) ?? [];
  return line === undefined ? undefined : { line: Number(line), column: Number(column) };
}

const LOOP = /\b(while|for|do)\b/;

/** QuickJS interrupts a loop as it jumps back, and so names the statement before it. */
export function loopAt(source: string, spot: Spot): Spot {
  const lines = source.split('\n');
  if (LOOP.test(lines[spot.line - 1] ?? '')) return spot;
  const next = lines.findIndex((line, i) => i >= spot.line && !/^[\s})\];]*(\/[/*].*)?$/.test(line));
  const column = lines[next]?.search(LOOP) ?? -1;
  return column < 0 ? spot : { line: next + 1, column: column + 1 };
}

export function problemOf({ id, name, script }: Region, { kind, said, spot }: Fault): Problem {
  const [cause, remedy] = FAULTS[kind];
  const where = spot ? ` at line ${spot.line}` : '';
  return error({
    code: `callback.${kind}`,
    subject: id,
    message: `The script ${script} of the region "${name || id}" ${cause}${where}${said ? `: ${said.replace(/\.$/, '')}` : ''}.`,
    remedy,
    file: script,
    ...spot,
  });
}
