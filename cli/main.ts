import { CommanderError } from 'commander';
import { version } from '../package.json';
import { error, messageOf, type Problem } from '../shared/problems/problem.ts';
import { refusal, STATUS, type Answer } from './answer.ts';
import { answerPrinter } from './output/print.ts';
import { createProgram } from './program.ts';
import { expandFiles } from './wildcards.ts';

const words = process.argv.slice(2);
// Known before parsing, because a usage error must answer in JSON too.
const print = answerPrinter(
  words.slice(0, words.includes('--') ? words.indexOf('--') : undefined).includes('--json'),
);

function internalFault(fault: unknown): Answer {
  const problem = error({
    code: 'internal.fault',
    subject: 'muster',
    message: `Muster itself failed: ${messageOf(fault)}`,
    remedy: 'Please report this, with the command, the project and the trace on standard error.',
  });
  const note = fault instanceof Error ? fault.stack?.split('\n') : undefined;
  return { status: STATUS.fault, problems: [problem], note };
}

function usageProblem(message: string, command: string | undefined): Problem {
  const cause = message.replace(/^error: /, '').replace(/\n\((Did you mean .*)\)$/, '. $1');
  return error({
    code: 'cli.usage',
    subject: command ?? 'muster',
    message: cause[0].toUpperCase() + cause.slice(1) + (/[.?]$/.test(cause) ? '' : '.'),
    remedy: `See \`muster ${command ? `${command} ` : ''}--help\`.`,
  });
}

async function main(): Promise<void> {
  let help = '';
  const program = createProgram(print, (text) => (help += text)).hook('preAction', expandFiles);
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (fault) {
    if (!(fault instanceof CommanderError)) throw fault;
    const lines = help.trimEnd().split('\n');
    if (fault.exitCode === 0) {
      const fields = fault.code === 'commander.version' ? { version } : { help };
      return print({ status: STATUS.done, fields, summary: lines, problems: [] });
    }
    const command = program.commands.map((each) => each.name()).find((name) => name === program.args[0]);
    if (fault.code !== 'commander.help') return print(refusal([usageProblem(fault.message, command)]));
    print({ ...refusal([usageProblem('name one of the commands', undefined)]), note: [...lines, ''] });
  }
}

function crash(fault: unknown): void {
  print(internalFault(fault));
  // Threads or a server may still be running, so leave as soon as the answer is out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(STATUS.fault)));
}

process.on('uncaughtException', crash);
main().catch(crash);
