// What is drawn over the plan, in pixels. None of it makes the city be drawn again.
import type { ReactNode } from 'react';
import { midpoint } from '../../shared/editing/points.ts';
import type { Snap } from '../../shared/editing/snap.ts';
import type { Segment } from '../../shared/geometry/lines.ts';
import { distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { groundShown, toPixel, type Sheet } from '../viewport/camera/sheet.ts';

const metres = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 3 });

export const formatLength = (length: number): string => `${metres.format(length)} m`;

export const pathData = (sheet: Sheet, lines: readonly (readonly Point[])[]): string =>
  lines
    .map(
      (line) =>
        `M${line
          .map((point) =>
            toPixel(sheet, point)
              .map((value) => value.toFixed(1))
              .join(),
          )
          .join('L')}`,
    )
    .join('');

/** Text beside a point, `rise` pixels above it. */
export function Tag({
  sheet,
  at,
  rise = 10,
  children,
}: {
  sheet: Sheet;
  at: Point;
  rise?: number;
  children: string;
}): ReactNode {
  const [x, y] = toPixel(sheet, at);
  return (
    <text className="sketch-tag" x={x} y={y - rise}>
      {children}
    </text>
  );
}

/** Pixels. A shorter side has no room for its length. */
const ROOM_FOR_LENGTH = 44;

export const Lengths = ({ sheet, sides }: { sheet: Sheet; sides: Segment[] }): ReactNode =>
  sides.map(
    (side, index) =>
      distance(...side) * sheet.pixelsPerMetre >= ROOM_FOR_LENGTH && (
        <Tag key={index} sheet={sheet} at={midpoint(...side)} rise={7}>
          {formatLength(distance(...side))}
        </Tag>
      ),
  );

export function Arrow({ sheet, line: [from, to] }: { sheet: Sheet; line: Segment }): ReactNode {
  const [[x0, y0], [x, y]] = [toPixel(sheet, from), toPixel(sheet, to)];
  const degrees = (Math.atan2(y - y0, x - x0) * 180) / Math.PI;
  return (
    <>
      <path className="sketch-line" d={pathData(sheet, [[from, to]])} />
      <path className="sketch-line" d="M-9-6 0 0-9 6" transform={`translate(${x} ${y}) rotate(${degrees})`} />
    </>
  );
}

/** Each kind of snap has a shape of its own. */
const SNAP_SHAPES: Record<Snap['to'], string> = {
  corner: 'M-6-6H6V6H-6Z',
  midpoint: 'M0-7 7 5H-7Z',
  edge: 'M-6-6H6L-6 6H6Z',
  angle: 'M0-7 7 0 0 7-7 0Z',
  grid: 'M-5 0H5M0-5V5',
  nothing: '',
};

export function SnapMark({ sheet, snap: { at, to } }: { sheet: Sheet; snap: Snap }): ReactNode {
  return (
    <g
      className="sketch-snap"
      data-testid="snap"
      data-to={to}
      transform={`translate(${toPixel(sheet, at).join(' ')})`}
    >
      <path d={SNAP_SHAPES[to]} />
      {to !== 'grid' && to !== 'nothing' && (
        <text className="sketch-tag" x={14} y={24}>
          {to}
        </text>
      )}
    </g>
  );
}

/** Every fifth line of the grid, as all of them would hide the plan. */
export function Grid({ sheet, step }: { sheet: Sheet; step: number }): ReactNode {
  const [west, south, east, north] = groundShown(sheet);
  const spacing = 5 * step;
  const between = (low: number, high: number): number[] =>
    Array.from(
      { length: Math.ceil((high - low) / spacing) },
      (_, i) => (Math.ceil(low / spacing) + i) * spacing,
    );
  const lines = [
    ...between(west, east).map((x): Segment => [
      [x, south],
      [x, north],
    ]),
    ...between(south, north).map((y): Segment => [
      [west, y],
      [east, y],
    ]),
  ];
  return <path className="sketch-grid" d={pathData(sheet, lines)} />;
}
