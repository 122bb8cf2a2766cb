// The commands and their options. Each loads its code only when called, so that all start quickly.
import { Command, Option } from 'commander';
import { version } from '../package.json';
import { MODEL_METHODS, ROLES, UNITS } from '../shared/importing/types.ts';
import type { Answer } from './answer.ts';
import type { ImportFlags } from './commands/import.ts';
import type { RunFlags } from './commands/run.ts';
import type { VerifyFlags } from './commands/verify.ts';
import type { ServeFlags } from './commands/serve.ts';
import { addExportCommand } from './export-command.ts';
import { addGenerateCommand } from './generate-command.ts';
import { addLabCommand } from './lab-command.ts';
import { addLayerCommands } from './layer-commands.ts';
import {
  box,
  cellSize,
  epsgCode,
  fileEnding,
  layerRole,
  path,
  seconds,
  wholeNumber,
} from './option-values.ts';
import { addReportCommands } from './report-commands.ts';
import { addResultsCommands } from './results-commands.ts';
import { addModelCommands } from './model-commands.ts';
import { addMotionCommand } from './motion-command.ts';
import { addSteeringCommands } from './steering-commands.ts';
import { addStudyCommands } from './study-commands.ts';
import { addTrackCommand } from './track-command.ts';
import { addRenderCommands } from './render-command.ts';

const PROJECT = 'a project folder, or demo for the built-in district';

const STATUSES = `
Exit status:
  0  done
  1  a fault in Muster, or a failed verification
  2  bad input or usage
  3  the drill ended with people trapped, or at its time limit`;

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  muster ${line}`).join('\n')}`;

const threads = (): Option =>
  new Option('--threads <N>', 'the result is the same with any number (default: one per core)').argParser(
    wholeNumber(1, 256),
  );

export function createProgram(print: (answer: Answer) => void, showHelp: (text: string) => void): Command {
  const program = new Command('muster')
    .description('Model a city, fill it with people, and find out how it empties.')
    .version(version)
    .option('--json', 'answer with one JSON value on standard output, also on failure')
    .exitOverride()
    .configureOutput({ writeOut: showHelp, writeErr: showHelp, outputError: () => {} })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', examples('run demo', 'import town.osm --into town', 'serve town'))
    .addHelpText('after', STATUSES);

  program
    .command('new')
    .description('create a project')
    .argument('<DIR>', 'the folder to make it in', path)
    .option(
      '--template <NAME>',
      'what to start from; demo is the built-in district, and each verification test is one',
      'empty',
    )
    .addHelpText(
      'after',
      examples('new festival', 'new old-town --template demo', 'new hall --template rimea-9'),
    )
    .action(async (folder: string, { template }: { template: string }) => {
      const { newProject } = await import('./commands/new.ts');
      print(await newProject(folder, template));
    });

  addGenerateCommand(program, print);
  addLayerCommands(program, print);

  program
    .command('import')
    .description('create or extend a project from a map or a drawing')
    .argument('<FILE>', 'OpenStreetMap (XML or PBF), GeoJSON, DXF, WKT, glTF or OBJ', path)
    .requiredOption('--into <DIR>', 'the project folder', path)
    .option(
      '--layer <NAME=ROLE>',
      `take a layer as ${ROLES.join(', ')}; repeat it for each, as the rest are ignored`,
      layerRole,
    )
    .addOption(new Option('--units <UNIT>', "the drawing's unit of length").choices(UNITS))
    .option('--crs <EPSG:N>', "the plan's coordinate system", epsgCode)
    .option('--crop <W,S,E,N>', "take only this box, in the plan's own coordinates", box)
    .option('--height-property <NAME>', 'the GeoJSON property that holds the height')
    .option('--include-hidden', "take a DXF's frozen and switched-off layers too")
    .option('--include-paper-space', "take a DXF's layout sheet too")
    .option('--furniture', "take a map's trees, lamps, benches, bollards and bins too")
    .addOption(new Option('--model <METHOD>', 'how a 3D model becomes ground').choices(MODEL_METHODS))
    .addOption(new Option('--up <AXIS>', 'the axis that points up in a 3D model').choices(['y', 'z']))
    .option('--cell <M>', 'how finely a 3D model is sampled, in metres', cellSize)
    .option('--replace <NAME>', 'the earlier file that this one revises, if its name was another')
    .option('--no-replace', 'only add, even if a file of this name was imported before')
    .addHelpText(
      'after',
      examples(
        'import town.osm --into town',
        'import campus.geojson --into campus --crs EPSG:28992',
        'import site.dxf --into fair --units mm --layer Halls=footprint --layer Fence=wall',
      ),
    )
    .action(async (file: string, flags: ImportFlags) => {
      const { importInto } = await import('./commands/import.ts');
      print(await importInto(file, flags));
    });

  program
    .command('info')
    .description("measure a project's site")
    .argument('<DIR>', PROJECT, path)
    .addHelpText('after', examples('info demo', 'info town --json'))
    .action(async (folder: string) => {
      const { info } = await import('./commands/info.ts');
      print(await info(folder));
    });

  program
    .command('check')
    .description("list a project's problems")
    .argument('<DIR>', PROJECT, path)
    .addHelpText('after', examples('check town', 'check town --json'))
    .action(async (folder: string) => {
      const { check } = await import('./commands/check.ts');
      print(await check(folder));
    });

  program
    .command('run')
    .description('run a drill')
    .argument('<DIR>', PROJECT, path)
    .option('--scenario <ID>', 'the scenario to run (default: the first)')
    .option('--people <N>', 'scale the whole population to N', wholeNumber(1, 1e9))
    .option(
      '--seed <N>',
      "replace the scenario's seed",
      wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    )
    .option('--until <S>', 'stop after S simulated seconds', seconds)
    .option('--close <ID>', 'keep this exit, gate or assembly area closed throughout')
    .addOption(new Option('--preset <NAME>', "replace the scenario's preset").choices(['measured', 'design']))
    .addOption(threads())
    .option('--walker <NAME>', "replace the scenario's walker")
    .option('--router <NAME>', "replace the scenario's router")
    .option(
      '--trajectories <FILE>',
      'write .txt for PedPy, .sqlite for JuPedSim or .csv, at 10 frames per second',
      fileEnding('.txt', '.sqlite', '.csv'),
    )
    .option('--record', "keep a recording in the project's recordings folder")
    .addHelpText(
      'after',
      examples(
        'run demo',
        'run town --people 20000 --seed 7 --json',
        'run town --until 60 --trajectories minute.txt',
      ),
    )
    .addHelpText('after', STATUSES)
    .action(async (folder: string, flags: RunFlags) => {
      const { run } = await import('./commands/run.ts');
      print(await run(folder, flags));
    });

  addRenderCommands(program, print);

  addResultsCommands(program, print);

  addStudyCommands(program, print);
  addModelCommands(program, print);
  addMotionCommand(program, print);
  addSteeringCommands(program, print);
  addReportCommands(program, print);

  addLabCommand(program, print);
  addTrackCommand(program, print);

  addExportCommand(program, print);

  program
    .command('verify')
    .description('run the RiMEA and IMO verification tests, and write a page of their results')
    .option('--out <FILE>', 'the page to write (default: muster-verification.html)', fileEnding('.html'))
    .option('--only <ID...>', 'run just these: rimea-1 to rimea-16, imo-4, imo-8, imo-11')
    .addOption(new Option('--quick', 'leave out the tests that take long').conflicts('only'))
    .option('--walker <NAME>', 'verify this walker in place of the default')
    .addOption(threads())
    .addHelpText(
      'after',
      examples('verify', 'verify --quick --json', 'verify --only rimea-9 imo-4 --out doors.html'),
    )
    .addHelpText('after', STATUSES)
    .action(async (flags: VerifyFlags) => {
      const { verifyEngine } = await import('./commands/verify.ts');
      print(await verifyEngine(flags));
    });

  program
    .command('serve')
    .description('serve the studio to a browser on this computer')
    .argument('[DIR]', PROJECT, path, 'demo')
    .option('--port <N>', 'the port to listen on (default: a free one)', wholeNumber(0, 65535))
    .option('--open', 'open the address in the default browser')
    .addHelpText('after', examples('serve', 'serve town --port 8080 --open'))
    .action(async (folder: string, flags: ServeFlags) => {
      const { serve } = await import('./commands/serve.ts');
      await serve(folder, flags, print);
    });

  return program;
}
