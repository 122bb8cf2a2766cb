import { Line } from '@react-three/drei';
import { useMemo, type ReactElement } from 'react';
import { DoubleSide } from 'three';
import { useGeometry, type Arrays } from './geometry.ts';

/** A mark that lies in a wall's plane would flicker. */
const BEFORE_WALLS = { polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -4 };

interface WashProps {
  arrays: Arrays;
  colour: string;
  opacity: number;
  /** Lower ones are drawn first. */
  order?: number;
}

/** A see-through surface. */
export function Wash({ arrays, colour, opacity, order = 1 }: WashProps): ReactElement {
  return (
    <mesh geometry={useGeometry(arrays)} renderOrder={order}>
      <meshBasicMaterial
        color={colour}
        opacity={opacity}
        side={DoubleSide}
        forceSinglePass
        {...BEFORE_WALLS}
        transparent
        depthWrite={false}
      />
    </mesh>
  );
}

interface StrokeProps {
  /** x, y, z of both ends of each straight. */
  ends: ArrayLike<number>;
  colour: string;
  pixels: number;
  opacity?: number;
  throughWalls?: boolean;
}

/** Wide lines are instances, of which a software renderer can draw few. */
const MOST_WIDE_STRAIGHTS = 1500;

/** Lines that keep their width at any distance. Very many are drawn one pixel wide. */
export const Stroke = (props: StrokeProps): ReactElement =>
  props.ends.length > 6 * MOST_WIDE_STRAIGHTS ? <Hairlines {...props} /> : <WideLines {...props} />;

export function Hairlines({
  ends,
  colour,
  opacity = 1,
  throughWalls,
}: Omit<StrokeProps, 'pixels'>): ReactElement {
  const geometry = useGeometry(useMemo(() => ({ position: Float32Array.from(ends) }), [ends]));
  return (
    <lineSegments geometry={geometry} renderOrder={2}>
      <lineBasicMaterial
        color={colour}
        opacity={opacity}
        transparent
        depthTest={!throughWalls}
        depthWrite={false}
      />
    </lineSegments>
  );
}

function WideLines({
  ends,
  colour,
  pixels,
  opacity = 1,
  throughWalls = false,
}: StrokeProps): ReactElement | null {
  const points = useMemo(() => Array.from(ends), [ends]);
  if (points.length === 0) return null;
  return (
    <Line
      segments
      points={points}
      color={colour}
      lineWidth={pixels}
      opacity={opacity}
      {...BEFORE_WALLS}
      transparent
      depthTest={!throughWalls}
      depthWrite={false}
      renderOrder={2}
    />
  );
}
