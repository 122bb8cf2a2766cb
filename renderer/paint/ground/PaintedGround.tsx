import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import type { Layer } from '../../../shared/project/layers.ts';
import { useStudioState } from '../../store/context.ts';
import { useScenery } from '../../viewport/frame/context.ts';
import { opacityOf } from '../model/kinds.ts';
import { layersOf, wetRasterOf } from '../model/selectors.ts';
import { LayerMesh } from './layer-mesh.ts';

/** Between the underlays and the markings. */
const ORDERS = { first: -1.9, span: 0.8 };

function PaintedLayer({ layer, order }: { layer: Layer; order: number }): ReactNode {
  const { origin } = useScenery();
  const raster = useStudioState((state) => wetRasterOf(state, layer));
  const mesh = useMemo(() => new LayerMesh(layer.kind), [layer.kind]);
  useEffect(() => () => mesh.dispose(), [mesh]);
  useLayoutEffect(() => {
    if (raster) mesh.show(raster, opacityOf(layer), order);
  });
  const position = [layer.origin[0] - origin[0], layer.origin[1] - origin[1], 0];
  return raster && <primitive object={mesh.group} position={position} scale={layer.cell} />;
}

/** The visible layers, in the workspaces where they are painted and where they act. */
export function PaintedGround(): ReactNode {
  const layers = useStudioState(layersOf);
  const shown = useStudioState(({ workspace }) => workspace === 'Paint' || workspace === 'Drill');
  if (!shown) return null;
  return layers.map(
    (layer, index) =>
      layer.visible !== false && (
        <PaintedLayer
          key={layer.id}
          layer={layer}
          order={ORDERS.first + (ORDERS.span * index) / layers.length}
        />
      ),
  );
}
