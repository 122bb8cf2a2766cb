import type { Problem } from '../../shared/problems/problem.ts';
import { STATUS, type Answer } from '../answer.ts';
import { neutralise } from './terminal-text.ts';

/** Starts as a compiler's message does, so that editors and terminals link it to its place. */
function problemLines({ severity, code, message, remedy, file, line, column }: Problem): string[] {
  const named = file !== undefined && (line !== undefined || !message.includes(file));
  const place = named ? `${[file, line, column].filter((part) => part !== undefined).join(':')}: ` : '';
  return [`${place}${severity}: ${message} [${code}]`, `  ${remedy}`];
}

function write(stream: NodeJS.WriteStream, lines: string[]): void {
  if (lines.length > 0) stream.write(`${lines.map(neutralise).join('\n')}\n`);
}

/** A reader that has seen enough, such as `head`, is no fault. An answer lost to a full disk is. */
function watchStreams(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (fault: NodeJS.ErrnoException) => {
    if (fault.code === 'EPIPE') return;
    write(process.stderr, [`error: Cannot write the answer to standard output: ${fault.message}`]);
    process.exitCode = STATUS.fault;
  });
}

/** Prints answers and sets the exit status. Only the first answer reaches standard output. */
export function answerPrinter(json: boolean): (answer: Answer) => void {
  watchStreams();
  let answered = false;
  return ({ status, problems, fields, summary = [], note = [] }) => {
    process.exitCode = status;
    write(process.stderr, [...note, ...problems.flatMap(problemLines)]);
    if (answered) return;
    answered = true;
    write(process.stdout, json ? JSON.stringify({ ...fields, problems }, null, 2).split('\n') : summary);
  };
}
