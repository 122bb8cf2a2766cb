import type { Command } from 'commander';
import type { Answer } from './answer.ts';
import type { CompareFlags } from './commands/compare.ts';
import { fileEnding, path, seconds, wholeNumber } from './option-values.ts';

export function addModelCommands(program: Command, print: (answer: Answer) => void): void {
  program
    .command('models')
    .description('list the walkers and routers, with their parameters')
    .addHelpText('after', '\nExamples:\n  muster models')
    .action(async () => print((await import('./commands/models.ts')).models()));

  program
    .command('compare')
    .description('run one scene under several walkers')
    .argument('<DIR>', 'a project folder, or demo for the built-in district', path)
    .option('--walkers <A,B>', 'which (default: all)', (text) => text.split(',').map((name) => name.trim()))
    .option('--out <FILE>', 'a page with their curves and fundamental diagrams', fileEnding('.html'))
    .option('--scenario <ID>', 'the scenario to run (default: the first)')
    .option('--people <N>', 'scale the whole population to N', wholeNumber(1, 1e9))
    .option('--seed <N>', "replace the scenario's seed", wholeNumber(-1e15, 1e15))
    .option('--until <S>', 'stop after S simulated seconds', seconds)
    .option('--router <NAME>', "replace the scenario's router")
    .addHelpText('after', '\nExamples:\n  muster compare town --walkers headway,social --out walkers.html')
    .action(async (folder: string, flags: CompareFlags) => {
      const { compare } = await import('./commands/compare.ts');
      print(await compare(folder, flags));
    });
}
