import { InvalidArgumentError, type Command } from 'commander';
import type { Answer } from './answer.ts';
import type { MotionFlags } from './commands/motion.ts';
import { path } from './option-values.ts';

const EXAMPLES = `
Examples:
  muster motion clips/*.bvh --out town/adults.mobility --scale 0.01
  muster motion clips --out town/adults.mobility`;

const upTo =
  (most: number, example: string) =>
  (text: string): number => {
    if (/^(\d+\.?\d*|\.\d+)(e-?\d+)?$/i.test(text) && Number(text) > 0 && Number(text) <= most)
      return Number(text);
    throw new InvalidArgumentError(`Give a number above 0 and up to ${most}, such as ${example}.`);
  };

export function addMotionCommand(program: Command, print: (answer: Answer) => void): void {
  program
    .command('motion')
    .description('build a mobility map from motion capture, for the mobility walker')
    .argument('<FILE...>', 'BVH clips of one skeleton, or folders of them')
    .requiredOption('--out <FILE>', 'the map to write', path)
    .option(
      '--scale <M>',
      'metres per unit of the clips (default: guessed from the legs)',
      upTo(1000, '0.01 for centimetres'),
    )
    .option(
      '--threshold <COST>',
      'how unlike two poses may be and still be joined (default: 0.5)',
      upTo(2, '0.7'),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: MotionFlags) => {
      const { motion } = await import('./commands/motion.ts');
      print(await motion(files, flags));
    });
}
