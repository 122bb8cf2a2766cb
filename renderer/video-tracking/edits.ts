// Changes to the points, the examples and the tracks. Each is one step of the dialog's own Undo.
import type { Point } from '../../shared/geometry/shapes.ts';
import type { Calibration } from '../../shared/learning/video/settings.ts';
import {
  areTwoPeople,
  joined,
  lastFrame,
  split,
  type HeadTrack,
} from '../../shared/learning/video/tracks.ts';
import { error } from '../../shared/problems/problem.ts';
import type { Studio } from '../store/studio.ts';
import { deskOf, headSizeOf, type Desk, type Work } from './desk.ts';

const UNDOS = 100;

export function edit(studio: Studio, changes: Partial<Work>): void {
  deskOf(studio).setState(({ work, past }) => ({
    work: { ...work, ...changes },
    past: [...past.slice(-UNDOS), work],
    future: [],
  }));
}

export function undo(studio: Studio): void {
  deskOf(studio).setState(({ work, past, future }) =>
    past.length === 0
      ? {}
      : { work: past[past.length - 1], past: past.slice(0, -1), future: [work, ...future] },
  );
}

export function redo(studio: Studio): void {
  deskOf(studio).setState(({ work, past, future }) =>
    future.length === 0 ? {} : { work: future[0], past: [...past, work], future: future.slice(1) },
  );
}

export function calibrate(studio: Studio, changes: Partial<Calibration>): void {
  edit(studio, { calibration: { ...deskOf(studio).getState().work.calibration, ...changes } });
}

/** Adds a point, or with all four moves the nearest. */
export function placePoint(studio: Studio, pixel: Point): void {
  const { points } = deskOf(studio).getState().work.calibration;
  if (points.length < 4) return calibrate(studio, { points: [...points, { pixel, ground: [0, 0] }] });
  const gaps = points.map(({ pixel: [x, y] }) => Math.hypot(x - pixel[0], y - pixel[1]));
  const nearest = gaps.indexOf(Math.min(...gaps));
  calibrate(studio, { points: points.with(nearest, { ...points[nearest], pixel }) });
}

/** Adds an example, or takes away the one that is there. */
export function toggleExample(studio: Studio, pixel: Point, isHead: boolean): void {
  const desk = deskOf(studio).getState();
  const { examples } = desk.work;
  const others = examples.filter(
    ({ frame, pixel: [x, y] }) =>
      frame !== desk.frame || Math.hypot(x - pixel[0], y - pixel[1]) > headSizeOf(desk) / 2,
  );
  const isNew = others.length === examples.length;
  edit(studio, { examples: isNew ? [...examples, { frame: desk.frame, pixel, isHead }] : others });
}

export const chosenTracks = ({ work, chosen }: Pick<Desk, 'work' | 'chosen'>): HeadTrack[] =>
  work.tracks?.filter(({ id }) => chosen.includes(id)) ?? [];

export function choose(studio: Studio, id: number | undefined, adds: boolean): void {
  deskOf(studio).setState(({ chosen }) => {
    if (id === undefined) return adds ? {} : { chosen: [] };
    if (!adds) return { chosen: [id] };
    return { chosen: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id] };
  });
}

function replaceChosen(studio: Studio, replacements: HeadTrack[]): void {
  const { work, chosen } = deskOf(studio).getState();
  const others = (work.tracks ?? []).filter(({ id }) => !chosen.includes(id));
  edit(studio, { tracks: [...others, ...replacements].sort((a, b) => a.id - b.id) });
  deskOf(studio).setState({ chosen: replacements.slice(-1).map(({ id }) => id), problems: [] });
}

export function deleteChosen(studio: Studio): void {
  if (chosenTracks(deskOf(studio).getState()).length > 0) replaceChosen(studio, []);
}

export function joinChosen(studio: Studio): void {
  const desk = deskOf(studio).getState();
  const tracks = chosenTracks(desk).sort((a, b) => a.first - b.first);
  for (const [index, one] of tracks.entries()) {
    const other = tracks.slice(index + 1).find((later) => areTwoPeople(one, later, headSizeOf(desk)));
    if (!other) continue;
    const twoPeople = error({
      code: 'video.twoPeople',
      subject: 'tracks',
      message: `Tracks ${one.id} and ${other.id} are in different places at the same time.`,
      remedy: 'If one strays onto somebody else, split it there first.',
    });
    return deskOf(studio).setState({ problems: [twoPeople] });
  }
  replaceChosen(studio, [tracks.reduce(joined)]);
}

export function canSplit(desk: Desk): boolean {
  const tracks = chosenTracks(desk);
  return tracks.length === 1 && desk.frame > tracks[0].first && desk.frame <= lastFrame(tracks[0]);
}

export function splitChosen(studio: Studio): void {
  const desk = deskOf(studio).getState();
  const highest = desk.work.tracks?.at(-1)?.id ?? 0;
  replaceChosen(studio, split(chosenTracks(desk)[0], desk.frame, highest + 1));
}
