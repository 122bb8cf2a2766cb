import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  DEFAULT_FOOTPRINTS,
  FOOTPRINT_RANGES,
  STREET_PATTERNS,
  type FootprintOptions,
  type NumericOption,
} from '../shared/city/district/footprint-options.ts';
import type { Answer } from './answer.ts';
import { path } from './option-values.ts';

const NUMBERS: [flag: string, option: NumericOption, meaning: string][] = [
  ['--width <M>', 'width', 'of the site, west to east'],
  ['--depth <M>', 'depth', 'of the site, south to north'],
  ['--block-size <M>', 'blockSize', 'the side of a usual block'],
  ['--street-width <M>', 'streetWidth', 'between the house fronts'],
  ['--lot-width <M>', 'lotWidth', "a usual house's frontage"],
  ['--storeys <N>', 'storeys', 'of a usual house'],
  ['--people <N>', 'people', 'in the streets'],
  ['--seed <N>', 'seed', 'another seed gives another town'],
];

/** The generator checks the range. */
function plainNumber(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number in digits only, such as 12 or 7.5.');
}

export function addGenerateCommand(program: Command, print: (answer: Answer) => void): void {
  const command = program
    .command('generate')
    .description('create a project with generated streets, blocks and houses')
    .argument('<DIR>', 'the folder to make it in', path)
    .addOption(
      new Option('--pattern <NAME>', 'of the streets')
        .choices(STREET_PATTERNS)
        .default(DEFAULT_FOOTPRINTS.pattern),
    );
  for (const [flag, option, meaning] of NUMBERS) {
    const { min, max } = FOOTPRINT_RANGES[option];
    command.option(flag, `${meaning}; ${min} to ${max}`, plainNumber, DEFAULT_FOOTPRINTS[option]);
  }
  command
    .option('--no-courtyards', 'fill each block with houses')
    .addHelpText(
      'after',
      '\nExamples:\n  muster generate town\n  muster generate town --pattern grid --street-width 14',
    )
    .action(async (folder: string, options: FootprintOptions) => {
      const { generate } = await import('./commands/generate.ts');
      print(await generate(folder, options));
    });
}
