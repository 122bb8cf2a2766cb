import { useMemo, type ReactElement } from 'react';
import { DoubleSide } from 'three';
import { union } from '../../../shared/geometry/regions.ts';
import { solid, type Ring } from '../../../shared/geometry/shapes.ts';
import type { Stage } from '../camera/lens.ts';
import type { Palette } from '../palette.ts';
import { loop } from '../subjects.ts';
import { curtains, flat, useGeometry } from './geometry.ts';

interface Props {
  boundary: Ring;
  stage: Stage;
  palette: Palette;
}

/** The model's base. It is drawn first and leaves no depth, so nothing marked on it can flicker. */
export function Ground({ boundary, stage: { origin, radius }, palette }: Props): ReactElement {
  const top = useGeometry(useMemo(() => flat(union([solid(boundary)]), origin), [boundary, origin]));
  const rim = useGeometry(
    useMemo(() => curtains([loop(boundary)], origin, -radius / 50, 0), [boundary, origin, radius]),
  );
  return (
    <>
      <mesh geometry={rim} renderOrder={-20}>
        <meshBasicMaterial color={palette.plinth} side={DoubleSide} depthWrite={false} />
      </mesh>
      <mesh geometry={top} renderOrder={-19} receiveShadow>
        <meshLambertMaterial color={palette.ground} depthWrite={false} />
      </mesh>
    </>
  );
}
