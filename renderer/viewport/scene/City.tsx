import { useFrame, useThree } from '@react-three/fiber';
import { useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { DoubleSide, MathUtils, type LineBasicMaterial, type Mesh } from 'three';
import type { Massing } from '../../../shared/city/massing/massing.ts';
import { zoomFor } from '../camera/lens.ts';
import type { Pose } from '../camera/pose.ts';
import type { Palette } from '../palette.ts';
import { useGeometry } from './geometry.ts';
import { tinted } from './tint.ts';

interface Props {
  massing: Massing;
  palette: Palette;
  poseRef: RefObject<Pose>;
  meshRef: RefObject<Mesh | null>;
}

/** Every building, obstacle and wall in one mesh, and their edges in another. */
export function City({ massing, palette, poseRef, meshRef }: Props): ReactElement {
  const colours = useMemo(() => tinted(massing, palette), [massing, palette]);
  const faces = useGeometry({ ...colours, normal: massing.normals, triangles: massing.triangles });
  const edges = useGeometry({ position: massing.edges });
  const ink = useRef<LineBasicMaterial>(null);
  const size = useThree((state) => state.size);

  // From far off the edges would run together and blacken the city.
  useFrame(() => {
    const pixelsPerMetre = zoomFor(poseRef.current.distance, size);
    if (ink.current) ink.current.opacity = MathUtils.clamp(0.26 * Math.sqrt(pixelsPerMetre), 0.06, 0.5);
  });

  return (
    <>
      <mesh ref={meshRef} geometry={faces} castShadow receiveShadow>
        <meshLambertMaterial
          vertexColors
          shadowSide={DoubleSide}
          polygonOffset
          polygonOffsetFactor={1}
          polygonOffsetUnits={2}
        />
      </mesh>
      <lineSegments geometry={edges}>
        <lineBasicMaterial ref={ink} color={palette.edge} transparent depthWrite={false} />
      </lineSegments>
    </>
  );
}
