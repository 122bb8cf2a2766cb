import { InvalidArgumentError, Option, type Command } from 'commander';
import { COLOURINGS, type PictureSize } from '../shared/film/darkroom.ts';
import type { Answer } from './answer.ts';
import type { RenderFlags } from './commands/render/flags.ts';
import type { WatchFlags } from './commands/watch.ts';
import { fileEnding, path, seconds, wholeNumber } from './option-values.ts';

const DECIMAL = /^ *[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)? *$/i;
const SIDES = { min: 16, max: 8192 };

const decimal =
  (min: number, max: number) =>
  (text: string): number => {
    if (DECIMAL.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };

function place(text: string): number[] {
  const parts = text.split(',');
  if (parts.length === 3 && parts.every((part) => DECIMAL.test(part) && Math.abs(Number(part)) <= 1e9)) {
    return parts.map(Number);
  }
  throw new InvalidArgumentError('Give three numbers in metres, x,y,z, such as 120,-40,1.7.');
}

function size(text: string): PictureSize {
  const [width, height] = (/^(\d+)[x×](\d+)$/i.exec(text) ?? []).slice(1).map(Number);
  if ([width, height].every((side) => side >= SIDES.min && side <= SIDES.max)) return { width, height };
  throw new InvalidArgumentError(
    `Give pixels as WxH, such as 1920x1080, each from ${SIDES.min} to ${SIDES.max}.`,
  );
}

function pictureFile(text: string): string {
  if (/\.(png|mp4|webm)$/i.test(text)) return text;
  throw new InvalidArgumentError('Give a file name that ends in .png, .mp4 or .webm.');
}

/** What `render` and `watch` share. */
const withDrillOptions = (command: Command): Command =>
  command
    .argument('<DIR>', 'a project folder, or demo for the built-in district', path)
    .addOption(
      new Option('--size <WxH>', 'in pixels')
        .argParser(size)
        .default({ width: 1280, height: 720 }, '1280x720'),
    )
    .option('--scenario <ID>', 'the scenario to run (default: the first)')
    .option(
      '--seed <N>',
      "replace the scenario's seed",
      wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    )
    .addOption(
      new Option('--colour <BY>', "what people's colours show").choices(COLOURINGS).default('natural'),
    );

const EXAMPLES = `
Examples:
  muster render demo --out town.png
  muster render town --out street.png --at 30 --eye 120,-40,1.7 --look 160,0,1.7
  muster render town --out tour.mp4 --until 60 --speed 3 --view square --view north-gate
  muster render town --out "colour-####.png" --depth "depth-####.png" --until 2`;

export function addRenderCommands(program: Command, print: (answer: Answer) => void): void {
  withDrillOptions(program.command('render').description('draw a picture or a video of a drill'))
    .requiredOption(
      '--out <FILE>',
      'a .png, .mp4 or .webm; #### in the name of a .png numbers the frames',
      pictureFile,
    )
    .option('--people <N>', 'scale the whole population to N; 0 leaves the city empty', wholeNumber(0, 1e9))
    .option('--at <S>', 'the time in the drill, or where a video starts', seconds, 0)
    .option('--until <S>', "where a video ends (default: 10 s of video, or the recording's end)", seconds)
    .addOption(
      new Option('--recording <FILE>', 'draw this recording, by its id or its file, and run no drill')
        .argParser(path)
        .conflicts(['scenario', 'people', 'seed']),
    )
    .option(
      '--eye <X,Y,Z>',
      "where the camera is, in the project's coordinates (default: over the whole site)",
      place,
    )
    .option('--look <X,Y,Z>', 'the point in the middle of the picture', place)
    .addOption(
      new Option('--view <ID>', 'a saved view; repeat it for a video that travels along several')
        .argParser((id: string, earlier: string[] | undefined) => [...(earlier ?? []), id])
        .conflicts(['eye', 'look']),
    )
    .option('--fov <DEG>', "the vertical field of view (default: 50, or the saved view's)", decimal(1, 170))
    .option('--hour <H>', "the time of day, by the sun (default: 15, or the saved view's)", decimal(0, 24))
    .option('--fps <N>', 'frames per second of video', wholeNumber(1, 120), 30)
    .option('--speed <X>', 'seconds of the drill per second of video', decimal(0.01, 1000), 1)
    .option('--caption', 'show the clock and the legend (default: in videos only)')
    .option('--no-caption', 'leave them out')
    .option('--depth <FILE>', "also write each pixel's depth, as a 16-bit .png", fileEnding('.png'))
    .option(
      '--workers <N>',
      'draw the crowd in N parts, and join them with the city by depth',
      wholeNumber(1, 16),
    )
    .option('--no-occlusion', 'also draw what the buildings hide; the picture is the same')
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, flags: RenderFlags) => {
      const { render } = await import('./commands/render/render.ts');
      print(await render(folder, flags));
    });

  withDrillOptions(
    program.command('watch').description('serve one drill to several browsers, each with its own camera'),
  )
    .option('--people <N>', 'scale the whole population to N', wholeNumber(1, 1e9))
    .option('--speed <X>', 'seconds of the drill per second', decimal(0.01, 1000), 1)
    .option('--paused', 'wait for somebody to press Play')
    .option('--port <N>', 'the port to listen on (default: a free one)', wholeNumber(0, 65535))
    .option('--open', 'open the address in the default browser')
    .addHelpText(
      'after',
      '\nExamples:\n  muster watch demo --open\n  muster watch town --paused --colour density',
    )
    .action(async (folder: string, flags: WatchFlags) => {
      const { watch } = await import('./commands/watch.ts');
      await watch(folder, flags, print);
    });
}
