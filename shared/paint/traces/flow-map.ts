import { counted } from '../../formats/text/wording.ts';
import { clipSegment } from '../../geometry/clip-segment.ts';
import { boundsOf, distance, length, ringContains } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { PlanFile } from '../../importing/types.ts';
import { fail, hasErrors, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { OnProgress } from '../../problems/progress.ts';
import type { Site } from '../../project/site.ts';
import { gridWithin, type Grid } from '../grid.ts';
import { blankRaster, TILE, WHITE } from '../raster.ts';
import { toPixels } from '../scan.ts';
import { Coverage } from '../tools/coverage.ts';
import type { Canvas } from '../tools/stroke.ts';
import { nothingWalked, outside, sparse, untimed, vehicles } from './problems.ts';
import { readTraces } from './read-traces.ts';
import type { Track } from './track.ts';
import { judgeTrack, type Verdict } from './walks.ts';

/** Metres either side of a track over which it fades: about the error of a phone's position. */
const SPREAD = 5;

interface TrackCounts {
  walked: number;
  vehicle: number;
  outside: number;
  sparse: number;
}

export interface FlowMap extends Canvas {
  tracks: TrackCounts;
  /** Steps within walked tracks that were not drawn. */
  gaps: number;
  /** The length of what was drawn. */
  metres: number;
}

export function describeTracks({ tracks, gaps, metres }: FlowMap): string {
  const left = tracks.vehicle + tracks.outside + tracks.sparse;
  return [
    `Drew ${counted(tracks.walked, 'track')}, ${metres.toLocaleString('en-GB')} m in all.`,
    ...(left > 0 ? [`Left out ${counted(left, 'track')}.`] : []),
    ...(gaps > 0 ? [`Left ${counted(gaps, 'gap')} open.`] : []),
  ].join(' ');
}

/** Each walk counts once wherever it goes, however long it lingers. The busiest place is white. */
function draw(walks: Point[][], grid: Grid): Canvas {
  const sums = new Map<number, Float32Array>();
  let most = 0;
  for (const walk of walks) {
    const coverage = new Coverage(grid);
    const points = walk.map((point) => toPixels(grid, point));
    for (let i = 1; i < points.length; i++) coverage.line(points[i - 1], points[i], SPREAD / grid.cell, 0.8);
    for (const [index, cover] of coverage.tiles) {
      const sum = sums.get(index) ?? new Float32Array(TILE * TILE);
      sums.set(index, sum);
      for (let i = 0; i < sum.length; i++) most = Math.max(most, (sum[i] += cover[i]));
    }
  }
  const blank = blankRaster('scalar', grid);
  const tiles = blank.tiles.map((_, index) => {
    const sum = sums.get(index);
    return sum ? Uint16Array.from(sum, (value) => Math.round((WHITE * value) / most)) : null;
  });
  return { raster: { ...blank, tiles }, origin: grid.origin, cell: grid.cell };
}

type Judged = Track & { verdict: Verdict };

function judgeAll(tracks: Track[], { boundary }: Site): Judged[] {
  const bounds = boundsOf(boundary);
  const touchesSite = (from: Point, to: Point): boolean => {
    const part = clipSegment(from, to, bounds);
    if (!part) return false;
    const [[ax, ay], [bx, by]] = part;
    return [0, 0.5, 1].some((t) => ringContains(boundary, ax + t * (bx - ax), ay + t * (by - ay)));
  };
  return tracks.map((track) => ({ ...track, verdict: judgeTrack(track, touchesSite) }));
}

function metresAway(tracks: Track[], { boundary }: Site): number {
  const [west, south, east, north] = boundsOf(boundary);
  return tracks
    .flatMap(({ segments }) => segments.flat())
    .map(({ at: [x, y] }) => length(Math.max(west - x, x - east, 0), Math.max(south - y, y - north, 0)))
    .reduce((nearest, metres) => (metres < nearest ? metres : nearest), Infinity);
}

function findings(file: string, judged: Judged[], site: Site): Problem[] {
  const say = (
    which: (verdict: Verdict) => boolean,
    problem: (names: string[], tracks: Track[]) => Problem,
  ): Problem[] => {
    const tracks = judged.filter(({ verdict }) => which(verdict));
    const names = tracks.map(({ name }) => name);
    return tracks.length > 0 ? [problem(names, tracks)] : [];
  };
  return [
    ...say(
      ({ kind }) => kind === 'outside',
      (names, tracks) => outside(file, names, metresAway(tracks, site) || NaN),
    ),
    ...say(
      ({ kind }) => kind === 'vehicle',
      (names) => vehicles(file, names),
    ),
    ...say(
      ({ kind }) => kind === 'sparse',
      (names) => sparse(file, names),
    ),
    ...say(
      (verdict) => verdict.kind === 'walked' && !verdict.timed,
      (names) => untimed(file, names),
    ),
  ];
}

/** Where people walked, from one GPX or CSV file or more. */
export async function flowMap(
  files: readonly PlanFile[],
  site: Site,
  onProgress: OnProgress = () => {},
): Promise<Outcome<FlowMap>> {
  const problems: Problem[] = [];
  const verdicts: Verdict[] = [];
  for (const [index, file] of files.entries()) {
    onProgress({ stage: 'Reading the traces', fraction: (0.8 * index) / files.length });
    const read = await readTraces(file, site);
    const judged = read.ok ? judgeAll(read.value, site) : [];
    problems.push(...read.problems, ...findings(file.name, judged, site));
    for (const { verdict } of judged) verdicts.push(verdict);
  }
  if (hasErrors(problems)) return fail(problems);
  const walked = verdicts.filter((verdict) => verdict.kind === 'walked');
  if (walked.length === 0) return fail([nothingWalked(files[0].name), ...problems]);

  onProgress({ stage: 'Drawing the paths', fraction: 0.8 });
  const tracks = { walked: 0, vehicle: 0, outside: 0, sparse: 0 };
  for (const { kind } of verdicts) tracks[kind]++;
  const gaps = walked.reduce((sum, verdict) => sum + verdict.gaps, 0);
  const walks = walked.flatMap((verdict) => verdict.walks);
  const steps = walks.flatMap((walk) => walk.slice(1).map((point, i) => distance(walk[i], point)));
  const metres = Math.round(steps.reduce((sum, step) => sum + step, 0));
  return succeed({ ...draw(walks, gridWithin(site, 1, 16e6)), tracks, gaps, metres }, problems);
}
