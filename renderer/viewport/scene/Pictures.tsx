import { useEffect, useMemo, type ReactElement } from 'react';
import { BufferGeometry, DoubleSide, Float32BufferAttribute, Texture } from 'three';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Palette } from '../palette.ts';
import type { Picture, Shading } from '../types.ts';
import { Wash } from './marks.tsx';

function Sheet({ image, corners, opacity, origin }: Picture & { origin: Point }): ReactElement {
  const texture = useMemo(
    () => Object.assign(new Texture(image), { flipY: false, needsUpdate: true }),
    [image],
  );
  const geometry = useMemo(() => {
    const position = corners.flatMap(([x, y]) => [x - origin[0], y - origin[1], 0]);
    return new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(position, 3))
      .setAttribute('uv', new Float32BufferAttribute([0, 1, 1, 1, 1, 0, 0, 0], 2))
      .setIndex([0, 1, 2, 0, 2, 3]);
  }, [corners, origin]);
  useEffect(() => () => texture.dispose(), [texture]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <mesh geometry={geometry} renderOrder={-2}>
      <meshBasicMaterial
        map={texture}
        opacity={opacity}
        side={DoubleSide}
        forceSinglePass
        transparent
        depthWrite={false}
      />
    </mesh>
  );
}

/** Underlays lie on the ground, beneath everything that is drawn over them. */
export const Pictures = ({
  pictures,
  origin,
}: {
  pictures: readonly Picture[];
  origin: Point;
}): ReactElement[] => pictures.map((picture, index) => <Sheet key={index} {...picture} origin={origin} />);

/** Colours the walkable ground and its sealed pockets. */
export function Shades({
  shading,
  origin,
  palette,
}: {
  shading: Shading;
  origin: Point;
  palette: Palette;
}): ReactElement {
  return (
    <group position={[shading.origin[0] - origin[0], shading.origin[1] - origin[1], 0]}>
      <Wash arrays={{ position: shading.walkable }} colour={palette.walkable} opacity={0.3} order={-1} />
      <Wash arrays={{ position: shading.pockets }} colour={palette.pocket} opacity={0.8} order={0} />
    </group>
  );
}
