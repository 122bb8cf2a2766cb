import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Answer } from './answer.ts';
import type { FitFlags } from './commands/steering/fit.ts';
import type { LearnFlags } from './commands/steering/learn.ts';
import type { RerunFlags } from './commands/steering/rerun.ts';
import type { ScoreFlags } from './commands/steering/score.ts';
import { fileEnding, path, wholeNumber } from './option-values.ts';
import { withProbeOptions } from './probes.ts';
import { withTrackOptions } from './track-options.ts';

const TRACKS = 'measured tracks: PeTrack or UCY text, CSV, or JuPedSim’s SQLite';

const names = (text: string): string[] => [...new Set(text.split(',').map((name) => name.trim()))];

function speed(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= 0.1 && Number(text) <= 3) return Number(text);
  throw new InvalidArgumentError('Give m/s from 0.1 to 3, such as 1.34.');
}

function walkerFile(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, walker, file] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  if (file) return [...earlier, [walker, file]];
  throw new InvalidArgumentError('Give WALKER=FILE, such as learned=square.mkb.');
}

const withTracks = (command: Command, ...examples: string[]): Command =>
  withTrackOptions(command)
    .option(
      '--groups <FILE>',
      'the ids of one group on each line (default: groups.txt beside obsmat.txt)',
      path,
    )
    .option('--free-speed <M/S>', 'everybody’s, in place of what each track shows', speed)
    .addHelpText('after', `\nExamples:\n${examples.map((line) => `  muster ${line}`).join('\n')}`);

const withCandidate = (command: Command): Command =>
  command
    .argument('<FILE>', TRACKS, path)
    .option('--site <DIR>', 'the project whose walls they were measured among (default: open ground)', path)
    .option('--project <DIR>', 'take parameters and walkers’ files from this project’s scenario', path)
    .option('--scenario <ID>', 'that scenario (default: the first)')
    .option(
      '--walker-file <WALKER=FILE>',
      'a knowledge base or mobility map; repeat it for each',
      walkerFile,
    );

export function addSteeringCommands(program: Command, print: (answer: Answer) => void): void {
  withTracks(
    program
      .command('learn')
      .description('build a knowledge base for the learned walker from measured tracks')
      .argument('<FILE...>', TRACKS)
      .addOption(
        new Option('--out <FILE>', 'the .mkb file to write').argParser(fileEnding('.mkb')).conflicts('into'),
      )
      .option('--into <DIR>', 'put it into this project, and let a scenario walk by it', path)
      .option('--scenario <ID>', 'that scenario (default: the first)'),
    'learn students03/obsmat.txt --out square.mkb',
    'learn monday.csv tuesday.csv --units m --into station',
  ).action(async (files: string[], flags: LearnFlags) => {
    const { learnFrom } = await import('./commands/steering/learn.ts');
    print(await learnFrom(files, flags));
  });

  const rerun = program
    .command('rerun')
    .description('let each walker walk a measured run again, and compare flows, densities and speeds')
    .argument('<FILE>', TRACKS, path)
    .requiredOption(
      '--site <DIR>',
      'the project whose walls, exits, lines and areas they were measured among',
      path,
    )
    .option('--walkers <A,B>', 'which (default: all)', names)
    .option('--scenario <ID>', 'whose models, parameters and speeds to take (default: the first)')
    .option('--seed <N>', "replace the scenario's seed", wholeNumber(-1e15, 1e15));
  withTrackOptions(withProbeOptions(rerun))
    .addHelpText('after', '\nExamples:\n  muster rerun door.txt --site hall --line -1,0,1,0 --area -1,1,1,2')
    .action(async (file: string, flags: RerunFlags) => {
      const { rerunOn } = await import('./commands/steering/rerun.ts');
      print(await rerunOn(file, flags));
    });

  withTracks(
    withCandidate(program.command('score'))
      .description('measure how closely the walkers follow measured tracks')
      .option('--walkers <A,B>', 'which (default: all)', names),
    'score zara01/obsmat.txt --walker-file learned=square.mkb',
    'score door.txt --site hall --walkers headway,social',
  ).action(async (file: string, flags: ScoreFlags) => {
    const { scoreOn } = await import('./commands/steering/score.ts');
    print(await scoreOn(file, flags));
  });

  withTracks(
    withCandidate(program.command('fit'))
      .description('fit a walker’s parameters to measured tracks, and check them on people left out')
      .option('--walker <NAME>', 'which (default: the scenario’s)')
      .option('--parameters <A,B>', 'which of its parameters (default: all)', names)
      .option('--evaluations <N>', 'the most sets of values to try (default: 150)', wholeNumber(1, 100_000))
      .option('--seed <N>', 'decides who is left out (default: 1)', wholeNumber(-1e15, 1e15))
      .option('--apply', 'let the project’s scenario walk by the result'),
    'fit zara01/obsmat.txt --walker social',
    'fit door.txt --site hall --project hall --parameters timeGap,size --apply',
  ).action(async (file: string, flags: FitFlags) => {
    const { fitTo } = await import('./commands/steering/fit.ts');
    print(await fitTo(file, flags));
  });
}
