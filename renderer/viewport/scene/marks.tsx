import { Line } from '@react-three/drei';
import { useMemo, type ReactElement } from 'react';
import { DoubleSide } from 'three';
import { useGeometry, type Arrays } from './geometry.ts';

interface WashProps {
  arrays: Arrays;
  colour: string;
  opacity: number;
}

/** A see-through surface. */
export function Wash({ arrays, colour, opacity }: WashProps): ReactElement {
  return (
    <mesh geometry={useGeometry(arrays)} renderOrder={1}>
      <meshBasicMaterial
        color={colour}
        opacity={opacity}
        side={DoubleSide}
        forceSinglePass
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

/** Lines that keep their width at any distance. */
export function Stroke({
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
      transparent
      depthTest={!throughWalls}
      depthWrite={false}
      renderOrder={2}
    />
  );
}
