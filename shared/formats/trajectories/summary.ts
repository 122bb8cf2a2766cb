// What is shown of a file of tracks, so that one can see whether it was read rightly.
import { walkableGround } from '../../city/walkable.ts';
import { polygonContains } from '../../geometry/measure.ts';
import type { Bounds, Point, Ring } from '../../geometry/shapes.ts';
import { simplifyLine } from '../../geometry/simplify.ts';
import type { Project } from '../../project/project.ts';
import type { Site } from '../../project/site.ts';
import { projectRound } from './site.ts';
import type { Measurements, Tracks } from './tracks.ts';

export interface TrackSummary extends Pick<Measurements, 'format' | 'unit' | 'frameRate'> {
  people: number;
  groups: number;
  seconds: number;
  bounds: Bounds;
  /** Some of the tracks, simplified. */
  lines: Point[][];
  /** Whether they keep to the given site's walkable ground. */
  onSite: boolean;
  /** The edges of that ground. */
  walls: Ring[];
  /** A new project round them. */
  project: Project;
}

const MOST_LINES = 500;

/** Metres of ground that a new project has beyond the tracks. */
const MARGIN = 2;

export function summarise(tracks: Tracks, site: Site): TrackSummary {
  const { bounds, seconds, measurements } = tracks;
  const { format, unit, frameRate, paths, groups } = measurements;
  const across = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  const lines = paths
    .filter((_, i) => i % Math.ceil(paths.length / MOST_LINES) === 0)
    .map(({ x, y }) =>
      simplifyLine(
        x.map((east, i) => [east, y[i]]),
        across / 1000,
      ),
    );
  const ground = walkableGround(site);
  const samples = lines.flatMap((line) => [line[0], line[line.length >> 1], line[line.length - 1]]);
  const onGround = samples.filter((point) => ground.some((piece) => polygonContains(piece, ...point)));
  return {
    format,
    unit,
    frameRate,
    people: paths.length,
    groups: groups.length,
    seconds: seconds[1] - seconds[0],
    bounds,
    lines,
    onSite: onGround.length >= 0.9 * samples.length,
    walls: ground.flatMap(({ outline, holes }) => [outline, ...holes]),
    project: projectRound(tracks, MARGIN),
  };
}
