import { InvalidArgumentError, Option, type Command } from 'commander';
import type { TrackLayout } from '../shared/formats/trajectories/tracks.ts';

function frameRate(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= 0.1 && Number(text) <= 1000) return Number(text);
  throw new InvalidArgumentError('Give frames per second from 0.1 to 1000, such as 25.');
}

export const withTrackOptions = (command: Command): Command =>
  command
    .optionsGroup('For measured tracks:')
    .addOption(new Option('--units <UNIT>', 'of the positions').choices(['m', 'cm', 'mm']))
    .option('--frame-rate <N>', 'frames per second', frameRate)
    .addOption(
      new Option('--layout <NAME>', 'the columns of a file without headings').choices([
        'petrack',
        'ucy',
        'obsmat',
      ] satisfies TrackLayout[]),
    );
