import { useMemo, type ReactNode } from 'react';
import type { Analysis } from '../../../shared/analysis/analysis.ts';
import type { MapName } from '../../../shared/analysis/maps/kinds.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { useStudioState } from '../../store/context.ts';
import { useScenery } from '../../viewport/frame/context.ts';
import { Hairlines, Wash } from '../../viewport/scene/marks.tsx';
import { legendOf, mappedAnalysis, subtractedAnalysis } from './mapped.ts';
import { opacityOf } from './opacity.ts';
import { useDrawnMap } from './use-drawn-map.ts';

/** Above pictures and paint, and below the site's own markings. */
const ORDER = 0.5;

const TRAIL_COLOURS = { dark: '#ff8fd0', light: '#5b2a0e' };

function From({ origin, children }: { origin: Point; children: ReactNode }): ReactNode {
  const [east, north] = useScenery().origin;
  return <group position={[origin[0] - east, origin[1] - north, 0]}>{children}</group>;
}

function Classes({ analysis: { maps }, name }: { analysis: Analysis; name: MapName }): ReactNode {
  const baseline = useStudioState(subtractedAnalysis)?.maps;
  const drawn = useDrawnMap(useMemo(() => ({ name, maps, baseline }), [name, maps, baseline]));
  if (!drawn) return null;
  const legend = legendOf(name, baseline !== undefined);
  return (
    <From origin={drawn.origin}>
      {drawn.triangles.map(
        (position, rank) =>
          position.length > 0 && (
            <Wash
              key={rank}
              arrays={{ position }}
              colour={legend.classes[rank].colour}
              opacity={opacityOf(legend, rank)}
              order={ORDER}
            />
          ),
      )}
    </From>
  );
}

function Trails({ analysis: { trails, maps } }: { analysis: Analysis }): ReactNode {
  const theme = useStudioState((state) => state.theme);
  const ends = useMemo(() => {
    const all = new Float32Array(trails.reduce((sum, { points }) => sum + 3 * (points.length - 2), 0));
    let at = 0;
    for (const { points } of trails) {
      for (let i = 2; i < points.length; i += 2, at += 6)
        all.set([points[i - 2], points[i - 1], 0, points[i], points[i + 1]], at);
    }
    return all;
  }, [trails]);
  return (
    <From origin={maps.origin}>
      <Hairlines ends={ends} colour={TRAIL_COLOURS[theme]} opacity={0.35} />
    </From>
  );
}

/** A child of the viewport: the chosen map and the trails, on the ground. */
export function ResultMap(): ReactNode {
  const analysis = useStudioState(mappedAnalysis);
  const name = useStudioState(({ map }) => map);
  const trails = useStudioState((state) => state.trails);
  if (!analysis) return null;
  return (
    <>
      {name && <Classes analysis={analysis} name={name} />}
      {trails && <Trails analysis={analysis} />}
    </>
  );
}
