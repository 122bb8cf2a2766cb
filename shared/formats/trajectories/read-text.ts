// Reads the text that PeTrack writes and PedPy loads: comment lines, then `id frame x y` and any more columns.
import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { decodeText } from '../text/decode.ts';
import { Sightings, type Tracks } from './sightings.ts';

export const TRACK_UNITS = { m: 1, cm: 0.01, mm: 0.001 };

/** Given values win over the file's own. */
export interface TrackSettings {
  unit?: keyof typeof TRACK_UNITS;
  framesPerSecond?: number;
}

/** As PedPy has it: the first number on the line with `framerate`, and the last unit that is named. */
function settingsIn(comments: string[]): TrackSettings {
  const rate = /\d+(\.\d+)?/.exec(comments.find((line) => /frame ?rate/i.test(line)) ?? '')?.[0];
  const units = [...comments.join('\n').matchAll(/\b(?:x ?[/[(]|in )(mm|cm|m)\b/gi)];
  return {
    framesPerSecond: Number(rate) > 0 ? Number(rate) : undefined,
    unit: units.at(-1)?.[1].toLowerCase() as TrackSettings['unit'],
  };
}

export function readTrajectoryText(
  file: string,
  bytes: Uint8Array,
  given: TrackSettings = {},
): Outcome<Tracks> {
  const refuse = (code: string, message: string, remedy: string, line?: number): Outcome<never> =>
    fail([error({ code: `trajectories.${code}`, subject: file, file, line, message, remedy })]);
  const comments: string[] = [];
  const sightings = new Sightings();
  for (const [index, text] of decodeText(bytes).split('\n').entries()) {
    const line = text.trim();
    if (line.startsWith('#') && sightings.count === 0) comments.push(line);
    if (line === '' || line.startsWith('#')) continue;
    const [id, frame, x, y] = line.split(/\s+/, 4).map(Number);
    if (!Number.isSafeInteger(id) || id < 0 || !Number.isSafeInteger(frame) || !Number.isFinite(x + y)) {
      const message = `Line ${index + 1} of ${file} does not start with an id, a frame, x and y.`;
      return refuse(
        'badRow',
        message,
        'Part the four numbers with spaces or tabs, and start comments with #.',
        index + 1,
      );
    }
    sightings.add(id, frame, x, y);
  }
  if (sightings.count === 0)
    return refuse('empty', `${file} holds no positions.`, 'Choose a file with rows of id, frame, x and y.');

  const stated = settingsIn(comments);
  const { unit = stated.unit, framesPerSecond = stated.framesPerSecond } = given;
  const unknown = [
    ...(unit
      ? []
      : refuse(
          'noUnit',
          `${file} does not say what unit its positions are in.`,
          'Give the unit: m, cm or mm.',
        ).problems),
    ...(framesPerSecond
      ? []
      : refuse('noFrameRate', `${file} does not say how many frames make a second.`, 'Give the frame rate.')
          .problems),
  ];
  if (!unit || !framesPerSecond) return fail(unknown);
  const tracks = sightings.toTracks(TRACK_UNITS[unit], framesPerSecond);
  return typeof tracks === 'string'
    ? refuse('badTracks', `In ${file}, ${tracks}.`, 'Check the columns, the unit and the frame rate.')
    : succeed(tracks);
}
