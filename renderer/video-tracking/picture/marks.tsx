// What is drawn over a frame, in the video's pixels.
import type { ReactNode } from 'react';
import { boundsOf } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { placeAt, type HeadTrack } from '../../../shared/learning/video/tracks.ts';
import { surveyFor } from '../actions.ts';
import { headSizeOf, useDesk, type OpenVideo } from '../desk.ts';

interface Props {
  video: OpenVideo;
  frame: number;
  /** The height of a label, which keeps its size on the screen. */
  em: number;
}

const TAIL_SECONDS = 1.5;
const MOST_LINES = 30;

/** Lines a round number of metres apart, through the ground between the points. */
function gridLines(ground: Point[]): [Point, Point][] {
  const [west, south, east, north] = boundsOf(ground);
  const step = 10 ** Math.max(0, Math.ceil(Math.log10(Math.max(east - west, north - south) / MOST_LINES)));
  const between = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
      (_, i) => step * (Math.ceil(from / step) + i),
    );
  return [
    ...between(west, east).map((x): [Point, Point] => [
      [x, south],
      [x, north],
    ]),
    ...between(south, north).map((y): [Point, Point] => [
      [west, y],
      [east, y],
    ]),
  ];
}

export function CalibrationMarks({ video, em }: Props): ReactNode {
  const calibration = useDesk(({ work }) => work.calibration);
  const surveyed = surveyFor(calibration, video);
  const survey = surveyed.ok ? surveyed.value : null;
  const lines = survey
    ? gridLines(calibration.points.map(({ ground }) => ground)).map((ends) =>
        ends.map((end) => survey.pixelOf(end)),
      )
    : [];
  return (
    <>
      {lines.map(
        (ends, index) =>
          ends.every(Boolean) && <polyline key={index} className="grid" points={ends.join(' ')} />,
      )}
      {calibration.points.map(({ pixel: [x, y] }, index) => (
        <g key={index} className="chosen" transform={`translate(${x} ${y})`}>
          <circle r={0.5 * em} />
          <path d={`M${-em} 0H${em}M0 ${-em}V${em}`} />
          <text x={0.7 * em} y={-0.7 * em}>
            {index + 1}
          </text>
        </g>
      ))}
    </>
  );
}

export function ExampleMarks({ frame }: Props): ReactNode {
  const examples = useDesk(({ work }) => work.examples);
  const r = useDesk(headSizeOf) / 2;
  return examples.map(
    ({ frame: own, pixel: [x, y], isHead }, index) =>
      own === frame && (
        <g key={index} className={isHead ? 'chosen' : 'refused'} transform={`translate(${x} ${y})`}>
          <path
            d={isHead ? `M${-r} ${-r}H${r}V${r}H${-r}Z` : `M${-r} ${-r}L${r} ${r}M${r} ${-r}L${-r} ${r}`}
          />
        </g>
      ),
  );
}

export function TrackMarks({ video, frame, em, isPlain }: Props & { isPlain: boolean }): ReactNode {
  const tracks = useDesk(({ work }) => work.tracks);
  const chosen = useDesk((desk) => desk.chosen);
  const radius = 0.6 * useDesk(headSizeOf);
  const tailOf = ({ first, points }: HeadTrack): Point[] =>
    points.slice(
      Math.max(0, frame - first - Math.ceil(TAIL_SECONDS * video.framesPerSecond)),
      frame - first + 1,
    );
  return tracks?.map((track) => {
    const [place, isChosen] = [placeAt(track, frame), !isPlain && chosen.includes(track.id)];
    if (!place && !isChosen) return null;
    const [x, y] = place ?? track.points[frame < track.first ? 0 : track.points.length - 1];
    return (
      <g key={track.id} className={isChosen ? 'chosen' : undefined}>
        {!isPlain && <polyline points={(isChosen ? track.points : tailOf(track)).join(' ')} />}
        <circle cx={x} cy={y} r={radius} strokeDasharray={place ? undefined : '3 3'} />
        {!isPlain && (
          <text x={x + 0.8 * radius} y={y - 0.8 * radius - 0.1 * em}>
            {track.id}
          </text>
        )}
      </g>
    );
  });
}
