import { length } from '../../geometry/measure.ts';
import { median } from '../../maths/numbers.ts';
import { fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import { noFrameRate, noPositions, noUnit, trackError, trackWarning } from './problems.ts';
import {
  boundsOfPaths,
  frameSpan,
  positionAt,
  TRACK_UNITS,
  tracksOf,
  type Measurements,
  type Path,
  type Tracks,
} from './tracks.ts';

const LONGEST_SECONDS = 48 * 3600;
/** Metres. */
const WIDEST = 40_000;

/** m/s. The quickest tenth of a crowd's steps lies between these, even in a jam. */
const PLAUSIBLE = { least: 0.1, most: 5 };

type Sighting = [frame: number, x: number, y: number];

/** What a reader has found out besides the rows. */
type Reading = Pick<Measurements, 'format' | 'walkable'> & Partial<Omit<Measurements, 'paths'>>;

/** A wrong unit or rate is the usual cause of speeds at which nobody walks. */
function implausibleSpeeds(file: string, { paths, frameRate, unit }: Measurements): Problem[] {
  const speeds = paths.flatMap((path) =>
    path.frames.flatMap((frame, i) => {
      const later = i % 5 === 0 ? positionAt(path, frame + frameRate, frameRate) : null;
      return later ? [length(later[0] - path.x[i], later[1] - path.y[i])] : [];
    }),
  );
  const brisk = Float64Array.from(speeds).sort()[Math.floor(0.9 * speeds.length)];
  if (!(brisk < PLAUSIBLE.least || brisk > PLAUSIBLE.most)) return [];
  const message = `Read in ${unit} at ${frameRate} frames a second, the quicker people in ${file} move at ${brisk.toPrecision(2)} m/s.`;
  return [trackWarning(file, 'oddSpeeds', message, 'Check the unit and the frame rate.')];
}

/** Rows of a file of measured tracks, in any order. */
export class Sightings {
  count = 0;
  private readonly byId = new Map<number, Sighting[]>();

  add(id: number, frame: number, x: number, y: number): void {
    if (!this.byId.get(id)?.push([frame, x, y])) this.byId.set(id, [[frame, x, y]]);
    this.count++;
  }

  /** The median change of `measure` from one of a person's sightings to their next; NaN if there is none. */
  usualStep(measure: (before: Sighting, after: Sighting) => number): number {
    const steps = this.sorted().flatMap(([, track]) =>
      track.slice(1).map((one, i) => measure(track[i], one)),
    );
    return steps.length > 0 ? median(steps) : NaN;
  }

  /** For rows that came with times in place of frames. */
  renumber(frameOf: (stated: number) => number): void {
    for (const track of this.byId.values()) for (const sighting of track) sighting[0] = frameOf(sighting[0]);
  }

  toTracks(file: string, { unit, frameRate, groups = [], ...rest }: Reading): Outcome<Tracks> {
    if (this.count === 0) return fail([noPositions(file)]);
    if (!unit || !frameRate)
      return fail([...(unit ? [] : [noUnit(file)]), ...(frameRate ? [] : [noFrameRate(file)])]);
    const refuse = (cause: string): Outcome<never> =>
      fail([
        trackError(
          file,
          'badTracks',
          `In ${file}, ${cause}.`,
          'Check the columns, the unit and the frame rate.',
        ),
      ]);
    const scale = TRACK_UNITS[unit];
    const paths: Path[] = [];
    for (const [id, all] of this.sorted()) {
      // A row that was pasted twice says nothing new.
      const track = all.filter((one, i) => !all[i - 1]?.every((value, k) => value === one[k]));
      const twice = track.find(([frame], i) => frame === track[i + 1]?.[0]);
      if (twice) return refuse(`person ${id} has two positions in frame ${twice[0]}`);
      const [frames, x, y] = [0, 1, 2].map((k) => track.map((one) => one[k] * (k === 0 ? 1 : scale)));
      paths.push({ id, frames, x, y });
    }
    const [first, last] = frameSpan(paths);
    const [minX, minY, maxX, maxY] = boundsOfPaths(paths);
    if (first < 0) return refuse('a frame has a negative number');
    if (last / frameRate > LONGEST_SECONDS) return refuse('the frames run on for more than two days');
    if (Math.max(maxX - minX, maxY - minY) > WIDEST)
      return refuse(`people are more than ${WIDEST / 1000} km apart`);
    const measurements = { ...rest, unit, frameRate, paths, groups };
    return succeed(tracksOf(measurements), implausibleSpeeds(file, measurements));
  }

  private sorted(): [number, Sighting[]][] {
    for (const track of this.byId.values()) track.sort((a, b) => a[0] - b[0]);
    return [...this.byId].sort((a, b) => a[0] - b[0]);
  }
}
