import { useMemo, type ReactNode } from 'react';
import { colourMatcher } from '../../shared/drill/paint/coats.ts';
import { least } from '../../shared/editing/points.ts';
import { distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { forEachPainted, type Raster } from '../../shared/paint/raster.ts';
import { regionsOf, type Layer } from '../../shared/project/layers.ts';
import { layersOf, rasterOf } from '../paint/model/selectors.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { titleOf } from '../store/subjects.ts';
import type { Sight } from '../viewport/camera/sight.ts';
import { useFeed } from '../viewport/use-feed.ts';

/** Metres above the ground, and pixels above that. */
const LIFT = 2;
const STALK = 18;

/** So many of a region's pixels are enough to find its middle. */
const MOST_KEPT = 2000;

/** For each region, the painted point that is nearest to the middle of its paint. */
function anchorsOf(layer: Layer, raster: Raster): (Point | null)[] {
  const { origin, cell } = layer;
  const regions = regionsOf([layer]);
  const match = colourMatcher(regions);
  const samples = regions.map(() => ({ seen: 0, stride: 1, points: [] as Point[] }));
  forEachPainted(raster, (column, row, pixel) => {
    const sample = samples[match(pixel)];
    if (!sample || sample.seen++ % sample.stride !== 0) return;
    if (sample.points.push([origin[0] + (column + 0.5) * cell, origin[1] + (row + 0.5) * cell]) < MOST_KEPT)
      return;
    sample.points = sample.points.filter((_, i) => i % 2 === 0);
    sample.stride *= 2;
  });
  return samples.map(({ points }) => {
    const mean = (axis: number): number =>
      points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    const middle: Point = [mean(0), mean(1)];
    return least(points, (point) => distance(point, middle));
  });
}

interface Props {
  layer: Layer;
  sight: Sight;
  signals: ReadonlyMap<string, string>;
}

function LayerSignals({ layer, sight, signals }: Props): ReactNode {
  const raster = useStudioState((state) => rasterOf(state, layer));
  const anchors = useMemo(() => (raster ? anchorsOf(layer, raster) : []), [layer, raster]);
  return regionsOf([layer]).map((region, index) => {
    const [signal, anchor] = [signals.get(region.id), anchors[index]];
    const spot = signal && anchor && sight.project(anchor, LIFT);
    if (!spot || spot[0] < 0 || spot[0] > sight.width || spot[1] < 0 || spot[1] > sight.height) return null;
    return (
      <div
        key={index}
        className="viewport-label signal"
        data-signal={signal}
        style={{ left: Math.round(spot[0]), top: Math.round(spot[1]) - STALK }}
      >
        <span>
          {titleOf(region)} · {signal}
        </span>
      </div>
    );
  });
}

/** What the callback regions show while a drill plays, such as a crossing's light. */
export function Signals({ sight }: { sight: Sight }): ReactNode {
  const { playback } = useStudio();
  const layers = useStudioState(layersOf);
  const text = useFeed(playback, () => JSON.stringify(Object.entries(playback.latest()?.signals ?? {})));
  const signals = useMemo(() => new Map<string, string>(JSON.parse(text)), [text]);
  if (signals.size === 0) return null;
  return layers.map(
    (layer) =>
      layer.kind === 'callback' &&
      layer.visible !== false && <LayerSignals key={layer.id} {...{ layer, sight, signals }} />,
  );
}
