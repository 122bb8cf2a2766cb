// Finished tracks: mending them, and writing them as trajectories.
import { pedpyTextWriter, pixelTextWriter } from '../../formats/trajectories/pedpy-text.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Survey } from './homography.ts';

export interface HeadTrack {
  id: number;
  /** The frame of the first point. Each later frame has one too. */
  first: number;
  /** In the video's pixels. */
  points: Point[];
}

type Path = Pick<HeadTrack, 'first' | 'points'>;

export const lastFrame = ({ first, points }: Path): number => first + points.length - 1;

export const placeAt = ({ first, points }: Path, frame: number): Point | undefined => points[frame - first];

/** One path from two of the same person. A gap is bridged in a straight line, and the earlier wins an overlap. */
export function joined<T extends Path>(one: T, other: T): T {
  const [early, late] = one.first <= other.first ? [one, other] : [other, one];
  const steps = late.first - lastFrame(early);
  const [[fromX, fromY], [toX, toY]] = [early.points[early.points.length - 1], late.points[0]];
  const bridge = Array.from({ length: Math.max(0, steps - 1) }, (_, i): Point => {
    const share = (i + 1) / steps;
    return [fromX + share * (toX - fromX), fromY + share * (toY - fromY)];
  });
  return { ...early, points: [...early.points, ...bridge, ...late.points.slice(Math.max(0, 1 - steps))] };
}

/** Whether two tracks are in different places at once, and so cannot be one person. */
export const areTwoPeople = (one: Path, other: Path, headSize: number): boolean =>
  one.points.some(([x, y], i) => {
    const there = placeAt(other, one.first + i);
    return there !== undefined && Math.hypot(x - there[0], y - there[1]) > 2 * headSize;
  });

/** The part before `frame`, and the rest under a new id. */
export const split = (track: HeadTrack, frame: number, id: number): [HeadTrack, HeadTrack] => [
  { ...track, points: track.points.slice(0, frame - track.first) },
  { id, first: frame, points: track.points.slice(frame - track.first) },
];

/** In metres, or without a survey in pixels. What lies beyond the horizon is left out. */
export function trajectoryText(tracks: HeadTrack[], framesPerSecond: number, survey: Survey | null): string {
  const decoder = new TextDecoder();
  let text = '';
  const rate = Number(framesPerSecond.toFixed(5));
  const writer = (survey ? pedpyTextWriter : pixelTextWriter)(
    rate,
    (bytes) => (text += decoder.decode(bytes)),
  );
  for (const { id, first, points } of tracks) {
    points.forEach((pixel, i) => {
      const place = survey ? survey.belowHead(pixel) : pixel;
      if (place) writer.row(id, first + i, ...place);
    });
  }
  writer.flush();
  return text;
}
