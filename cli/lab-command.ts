import { Option, type Command } from 'commander';
import { ORDERS } from '../shared/lab/orders.ts';
import { PARTS } from '../shared/lab/parts.ts';
import type { Answer } from './answer.ts';
import type { LabFlags } from './commands/lab.ts';
import { fileEnding, path, wholeNumber } from './option-values.ts';

const EXAMPLES = `
Examples:
  muster lab demo
  muster lab town --by error --top 132
  muster lab town --apply
  muster lab town --picture routes.svg --router field --show potential vectors`;

export function addLabCommand(program: Command, print: (answer: Answer) => void): void {
  program
    .command('lab')
    .description("rank the adaptive router's 132 configurations on a site, and draw its routes")
    .argument('<DIR>', 'a project folder, or demo for the built-in district', path)
    .option('--scenario <ID>', 'whose parameters to start from (default: the first)')
    .option('--resolution <N>', "cells along the site's longer side", wholeNumber(16, 2048))
    .addOption(new Option('--by <METRIC>', 'what to rank by').choices(ORDERS).default('best'))
    .option('--top <N>', 'how many to list', wholeNumber(1, 132), 10)
    .option('--apply', 'make the scenario use the adaptive router, with the first of the ranking')
    .option('--picture <FILE>', 'draw the first of the ranking as .svg', fileEnding('.svg'))
    .addOption(
      new Option('--show <PART...>', 'what the picture shows (default: all but the graph)').choices(PARTS),
    )
    .addOption(
      new Option('--router <NAME>', 'whose potential and vectors (default: adaptive)').choices([
        'adaptive',
        'field',
      ]),
    )
    .option('--to <ID>', 'the exit or assembly area that they lead to (default: the nearest)')
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, flags: LabFlags) => {
      const { lab } = await import('./commands/lab.ts');
      print(await lab(folder, flags));
    });
}
