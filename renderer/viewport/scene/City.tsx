import { useFrame, useThree } from '@react-three/fiber';
import { memo, useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { DoubleSide, MathUtils, type Group, type LineBasicMaterial } from 'three';
import type { Massing } from '../../../shared/city/massing/massing.ts';
import { zoomFor } from '../camera/lens.ts';
import type { Pose } from '../camera/pose.ts';
import type { Palette } from '../palette.ts';
import { useGeometry } from './geometry.ts';
import type { Tile } from './tiles.ts';
import { tinted } from './tint.ts';

interface Look {
  palette: Palette;
  poseRef: RefObject<Pose>;
}

interface Props extends Look {
  tiles: readonly Tile[];
  cityRef: RefObject<Group | null>;
}

/** Every building, obstacle and wall. */
export function City({ tiles, cityRef, ...look }: Props): ReactElement {
  return (
    <group ref={cityRef}>
      {tiles.map(({ key, massing }) => (
        <Volumes key={key} massing={massing} {...look} />
      ))}
    </group>
  );
}

/** A tile's faces in one mesh, which holds their edges. */
const Volumes = memo(function Volumes({
  massing,
  palette,
  poseRef,
}: Look & { massing: Massing }): ReactElement {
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
    <mesh geometry={faces} userData={{ massing }} castShadow receiveShadow>
      <meshLambertMaterial
        vertexColors
        shadowSide={DoubleSide}
        polygonOffset
        polygonOffsetFactor={1}
        polygonOffsetUnits={2}
      />
      <lineSegments geometry={edges}>
        <lineBasicMaterial ref={ink} color={palette.edge} transparent depthWrite={false} />
      </lineSegments>
    </mesh>
  );
});
