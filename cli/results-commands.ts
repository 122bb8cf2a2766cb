import { InvalidArgumentError, type Command } from 'commander';
import { OUTPUT_NAMES, outputFor, OUTPUTS } from '../shared/analysis/outputs/catalogue.ts';
import type { Answer } from './answer.ts';
import type { AnalyseFlags } from './commands/analyse.ts';
import { path, points, seconds, wholeNumber } from './option-values.ts';
import { withProbeOptions } from './probes.ts';
import { withTrackOptions } from './track-options.ts';

const TABLE_NAMES = OUTPUT_NAMES.filter((name) => OUTPUTS[name].ending === '.csv');

function output(text: string, earlier: AnalyseFlags['out'] = []): AnalyseFlags['out'] {
  const table = TABLE_NAMES.find((name) => text.startsWith(`${name}=`));
  const file = table ? text.slice(table.length + 1) : text;
  const name = outputFor(file);
  if (name && (name === 'positions') === (table !== undefined))
    return [...earlier, { name: table ?? name, file }];
  throw new InvalidArgumentError(
    `Give a .txt, .sqlite or .geojson file, or TABLE=FILE.csv, where TABLE is one of ${TABLE_NAMES.join(', ')}.`,
  );
}

export function addResultsCommands(program: Command, print: (answer: Answer) => void): void {
  program
    .command('recordings')
    .description("list a project's recordings")
    .argument('<DIR>', 'a project folder', path)
    .option('--delete <ID...>', 'delete these first')
    .addHelpText('after', '\nExamples:\n  muster run town --record\n  muster recordings town')
    .action(async (folder: string, flags: { delete?: string[] }) => {
      const { recordings } = await import('./commands/recordings.ts');
      print(await recordings(folder, flags.delete ?? []));
    });

  const analyse = program
    .command('analyse')
    .description('find flows, times, densities and congested places, and write open files')
    .argument(
      '<SOURCE>',
      'a project folder or demo, a recording (.mrec), or measured tracks (text, CSV or SQLite)',
      path,
    )
    .option('--against <SOURCE>', 'compare with another run, or with a scenario of the same project', path)
    .option(
      '--out <FILE>',
      `write .txt, .sqlite, .geojson or TABLE=FILE.csv; repeat it for each. Tables: ${TABLE_NAMES.join(', ')}`,
      output,
    );
  withProbeOptions(analyse)
    .option('--loop <X,Y,...>', 'measure single file round this closed centre line', points(3))
    .optionsGroup('For a project, which is run unless it has a fresh recording:')
    .option('--scenario <ID>', 'the scenario (default: the first)')
    .option('--people <N>', 'scale the whole population to N', wholeNumber(1, 1e9))
    .option(
      '--seed <N>',
      "replace the scenario's seed",
      wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    )
    .option('--until <S>', 'stop after S simulated seconds', seconds);
  withTrackOptions(analyse)
    .option('--site <DIR>', 'the project whose walls, lines and areas they were measured among', path)
    .addHelpText(
      'after',
      `\nExamples:
  muster analyse town --out maps.geojson --out people=people.csv
  muster analyse town --scenario base --against gate-shut
  muster analyse corridor.txt --units cm --frame-rate 16 --line 0,0,1.8,0 --area 0,-2,1.8,0`,
    )
    .action(async (source: string, flags: AnalyseFlags) => {
      const { analyseSource } = await import('./commands/analyse.ts');
      print(await analyseSource(source, flags));
    });
}
