import { InvalidArgumentError, type Command } from 'commander';
import type { Answer } from './answer.ts';
import type { TrackFlags } from './commands/track.ts';
import { fileEnding, path } from './option-values.ts';

const EXAMPLES = `
Examples:
  muster track gate.mp4 --out gate.txt
  muster track gate.mp4 --out gate.txt --head 120,310,115 --head 120,402,260
  muster track gate.mp4 --out gate.txt --camera-height 6.5 \\
    --point 80,440=0,0 --point 560,440=6,0 --point 560,40=6,5 --point 80,40=0,5`;

const NUMBER = String.raw` *(-?(?:\d+\.?\d*|\.\d+)) *`;

function numbersIn(text: string, pattern: string, advice: string): number[] {
  const found = new RegExp(`^${pattern}$`).exec(text);
  if (!found) throw new InvalidArgumentError(advice);
  return found.slice(1).map(Number);
}

const measure =
  (least: number, most: number, unit: string) =>
  (text: string): number => {
    const advice = `Give ${unit} from ${least} to ${most}.`;
    const [value] = numbersIn(text, NUMBER, advice);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(advice);
  };

function point(text: string, earlier: TrackFlags['point'] = []): TrackFlags['point'] {
  const advice = 'Give a pixel and its place in metres, such as 80,440=0,2.5.';
  const [u, v, x, y] = numbersIn(text, `${NUMBER},${NUMBER}=${NUMBER},${NUMBER}`, advice);
  return [...earlier, { pixel: [u, v], ground: [x, y] }];
}

const example =
  (isHead: boolean) =>
  (text: string, earlier: TrackFlags['head'] = []): TrackFlags['head'] => {
    const advice = 'Give a frame, counted from 0, and a pixel, such as 120,310,115.';
    const [frame, u, v] = numbersIn(text, String.raw`(\d+),${NUMBER},${NUMBER}`, advice);
    return [...earlier, { frame, pixel: [u, v], isHead }];
  };

export function addTrackCommand(program: Command, print: (answer: Answer) => void): void {
  program
    .command('track')
    .description('find and follow heads in a video filmed from above; it needs ffmpeg')
    .argument('<VIDEO>', 'from a fixed camera', path)
    .requiredOption(
      '--out <FILE>',
      'the trajectories: in metres with four points, else in pixels',
      fileEnding('.txt'),
    )
    .option('--point <U,V=X,Y>', 'a pixel, and its place on the ground in metres; give four', point)
    .option('--camera-height <M>', 'above that ground', measure(0.5, 10_000, 'metres'))
    .option('--head-height <M>', 'of the middle of a head (default: 1.62)', measure(0, 3, 'metres'))
    .option('--head <FRAME,U,V>', 'an example of a head; repeat it for each', example(true))
    .option('--not-head <FRAME,U,V>', 'an example of what is none', example(false))
    .option('--head-size <PIXELS>', 'how wide a head is (default: measured)', measure(3, 2000, 'pixels'))
    .option('--settings <FILE>', 'points and examples saved by the studio', path)
    .addHelpText('after', EXAMPLES)
    .action(async (video: string, flags: TrackFlags) => {
      const { track } = await import('./commands/track.ts');
      print(await track(video, flags));
    });
}
