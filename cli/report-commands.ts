import { InvalidArgumentError, Option, type Command } from 'commander';
import { RATE } from '../shared/report/rate.ts';
import type { Answer } from './answer.ts';
import type { ReportFlags } from './commands/report.ts';
import type { ReproduceFlags } from './commands/reproduce.ts';
import { fileEnding, path, wholeNumber } from './option-values.ts';
import { withStudyOptions } from './study-commands.ts';

function rate(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= RATE.min && Number(text) <= RATE.max) return Number(text);
  throw new InvalidArgumentError(
    `Give persons per metre and minute, from ${RATE.min} to ${RATE.max}, such as 66.`,
  );
}

const page = fileEnding('.html', '.htm');

export function addReportCommands(program: Command, print: (answer: Answer) => void): void {
  withStudyOptions(program.command('report'))
    .description('write a report that prints well, and that others can reproduce')
    .argument('<DIR>', 'a project folder, or demo for the built-in district', path)
    .requiredOption('--out <FILE>', 'the HTML file to write', page)
    .option('--rate <N>', 'of the hand calculation, in persons per metre and minute', rate, RATE.usual)
    .option('--scenario <ID>', 'the scenario to report on (default: the first)')
    .option('--people <N>', 'scale the whole population to N', wholeNumber(1, 1e9))
    .option('--seed <N>', "the first seed (default: the scenario's)", wholeNumber(-1e15, 1e15))
    .addOption(new Option('--preset <NAME>', "replace the scenario's preset").choices(['measured', 'design']))
    .addHelpText(
      'after',
      '\nWithout --runs, a small drill gets up to 10 seeds and a large one a single run.\n\nExamples:\n  muster report town --out town.html\n  muster report town --out town.html --preset design --runs 20 --close-each-exit --rate 66',
    )
    .action(async (folder: string, flags: ReportFlags) => {
      const { report } = await import('./commands/report.ts');
      print(await report(folder, flags));
    });

  program
    .command('reproduce')
    .description('run a report again from the inputs that it holds, and compare')
    .argument('<FILE>', 'a report', path)
    .option('--out <FILE>', 'also write the report of the rerun', page)
    .option('--queue <URL>', "hand its study's runs to the workers of a Redis or Valkey server")
    .option(
      '--jobs <N>',
      'how many runs at a time on this machine (default: one per core)',
      wholeNumber(1, 256),
    )
    .addHelpText('after', '\nExamples:\n  muster reproduce town.html')
    .action(async (file: string, flags: ReproduceFlags) => {
      const { reproduce } = await import('./commands/reproduce.ts');
      print(await reproduce(file, flags));
    });
}
