import { useFrame, useThree } from '@react-three/fiber';
import { memo, useMemo, useRef, useState, type ReactElement, type RefObject } from 'react';
import { MathUtils, type Group, type LineBasicMaterial } from 'three';
import type { Massing } from '../../../shared/city/massing/massing.ts';
import type { Site } from '../../../shared/project/site.ts';
import { zoomFor, type Stage } from '../camera/lens.ts';
import type { Rig } from '../camera/rig.ts';
import type { Palette } from '../palette.ts';
import { useGeometry } from './geometry.ts';
import { createTiler } from './tiles.ts';
import { tinted } from './tint.ts';

interface Look {
  palette: Palette;
  rig: Rig;
}

interface Props extends Look {
  site: Site;
  stage: Stage;
  planRef: RefObject<Group | null>;
}

/** Every building, obstacle and wall as a plan shows it: plain, outlined, and redrawn as soon as it is edited. */
export function PlanSolids({ site, stage: { origin, radius }, planRef, ...look }: Props): ReactElement {
  const { buildings, obstacles, walls } = site;
  const [tilesOf] = useState(createTiler);
  const tiles = useMemo(
    () => tilesOf({ buildings, obstacles, walls }, origin, radius),
    [tilesOf, buildings, obstacles, walls, origin, radius],
  );
  return (
    <group ref={planRef}>
      {tiles.map(({ key, massing }) => (
        <Volumes key={key} massing={massing} {...look} />
      ))}
    </group>
  );
}

/** A tile's faces in one mesh, which holds their edges. */
const Volumes = memo(function Volumes({ massing, palette, rig }: Look & { massing: Massing }): ReactElement {
  const colours = useMemo(() => tinted(massing, palette), [massing, palette]);
  const faces = useGeometry({ ...colours, triangles: massing.triangles });
  const edges = useGeometry({ position: massing.edges });
  const ink = useRef<LineBasicMaterial>(null);
  const size = useThree((state) => state.size);

  // From far off the edges would run together and blacken the city.
  useFrame(() => {
    const pixelsPerMetre = zoomFor(rig.pose.distance, size);
    if (ink.current) ink.current.opacity = MathUtils.clamp(0.3 * Math.sqrt(pixelsPerMetre), 0.08, 0.6);
  });

  return (
    <mesh geometry={faces} userData={{ massing }}>
      <meshBasicMaterial vertexColors polygonOffset polygonOffsetFactor={1} polygonOffsetUnits={2} />
      <lineSegments geometry={edges}>
        <lineBasicMaterial ref={ink} color={palette.edge} transparent depthWrite={false} />
      </lineSegments>
    </mesh>
  );
});
