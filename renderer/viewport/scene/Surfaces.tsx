import { useMemo, type ReactElement } from 'react';
import { buildSurfaces, type Surface } from '../../../shared/city/massing/surfaces.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { Palette } from '../palette.ts';
import type { Shading } from '../types.ts';
import { useGeometry } from './geometry.ts';
import { Hairlines, Wash } from './marks.tsx';

interface Look {
  origin: Point;
  palette: Palette;
}

function Paving({
  surface,
  order,
  palette,
}: {
  surface: Surface;
  order: number;
  palette: Palette;
}): ReactElement {
  const { kind, positions, triangles, lines } = surface;
  const normal = useMemo(() => positions.map((_, i) => (i % 3 === 2 ? 1 : 0)), [positions]);
  const climbs = kind === 'stair' || kind === 'ramp';
  return (
    <>
      <mesh
        geometry={useGeometry({ position: positions, normal, triangles })}
        renderOrder={order}
        receiveShadow
      >
        <meshLambertMaterial color={palette.surfaces[kind]} depthWrite={false} />
      </mesh>
      <Hairlines ends={lines} colour={palette.fence} opacity={climbs ? 0.75 : 0.15} />
    </>
  );
}

/** Roads, pavements, water, stairs and ramps, each over the last. */
export function Surfaces({
  site: { roads, water, slopes },
  origin,
  palette,
}: Look & { site: Site }): ReactElement[] {
  const land = useMemo(() => buildSurfaces({ roads, water, slopes: [] }, origin), [roads, water, origin]);
  const climbs = useMemo(() => buildSurfaces({ roads: [], water: [], slopes }, origin), [slopes, origin]);
  return [...land, ...climbs].map((surface, index) => (
    <Paving key={surface.kind} surface={surface} order={index - 15} palette={palette} />
  ));
}

/** Colours the walkable ground and its sealed pockets. */
export function Shades({ shading, origin, palette }: Look & { shading: Shading }): ReactElement {
  return (
    <group position={[shading.origin[0] - origin[0], shading.origin[1] - origin[1], 0]}>
      <Wash arrays={{ position: shading.walkable }} colour={palette.walkable} opacity={0.3} order={-1} />
      <Wash arrays={{ position: shading.pockets }} colour={palette.pocket} opacity={0.8} order={0} />
    </group>
  );
}
