// What the tool in hand shows over the picture. All of it lies on the ground, in plan and in 3D alike.
import type { ReactNode } from 'react';
import { distance } from '../../../shared/geometry/measure.ts';
import { rectangle, type Point } from '../../../shared/geometry/shapes.ts';
import type { Brush } from '../../store/paint.ts';
import type { Sight } from '../../viewport/camera/sight.ts';

const HALF_CIRCLE = 24;

/** The outline of what lies within `radius` of a segment. */
function capsule(from: Point, to: Point, radius: number): Point[] {
  const heading = Math.atan2(to[1] - from[1], to[0] - from[0]);
  return [to, from].flatMap(([x, y], end) =>
    Array.from({ length: HALF_CIRCLE + 1 }, (_, i): Point => {
      const angle = heading + Math.PI * (i / HALF_CIRCLE - 0.5 + end);
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );
}

interface OutlineProps {
  sight: Sight;
  ring: Point[];
  look: 'nib' | 'core' | 'shape' | 'edge';
}

/** Left out if part of it is behind the camera. */
export function Outline({ sight, ring, look }: OutlineProps): ReactNode {
  const pixels = ring.map((point) => sight.project(point, 0));
  if (pixels.includes(null)) return null;
  const points = pixels.join(' ');
  return (
    <g className="paint-mark" data-look={look}>
      <polygon points={points} />
      <polygon points={points} />
    </g>
  );
}

export function Nib({
  sight,
  from,
  to,
  brush,
  soft,
}: {
  sight: Sight;
  from: Point;
  to: Point;
  brush: Brush;
  soft: boolean;
}): ReactNode {
  const radius = brush.size / 2;
  return (
    <>
      <Outline sight={sight} ring={capsule(from, to, radius)} look={from === to ? 'nib' : 'shape'} />
      {soft && brush.softness > 0 && (
        <Outline sight={sight} ring={capsule(from, to, radius * (1 - brush.softness))} look="core" />
      )}
    </>
  );
}

/** A rectangle or a polygon so far, ending at the pointer. */
export function Shape({
  sight,
  points,
  isBox,
}: {
  sight: Sight;
  points: Point[];
  isBox: boolean;
}): ReactNode {
  const first = sight.project(points[0], 0);
  return (
    <>
      <Outline
        sight={sight}
        ring={isBox ? rectangle(...points[0], ...points[points.length - 1]) : points}
        look="shape"
      />
      {!isBox && first && <circle className="sketch-handle" cx={first[0]} cy={first[1]} r={4} />}
    </>
  );
}

/** Metres: a box's sides, or else the length of the last side. */
export function measureOf(points: Point[], isBox: boolean): string {
  const [from, to] = points.slice(-2);
  const lengths = isBox ? [0, 1].map((axis) => Math.abs(to[axis] - from[axis])) : [distance(from, to)];
  return `${lengths.map((metres) => metres.toFixed(1)).join(' × ')} m`;
}
