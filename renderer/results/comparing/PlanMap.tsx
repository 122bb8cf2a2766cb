import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Bounds } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import { lookOf } from '../charts/look.ts';
import type { PlanRequest } from '../maps/draw-plan.ts';
import type { MapRequest } from '../maps/map-worker.ts';
import { useDrawnMap } from '../maps/use-drawn-map.ts';

interface PlanMapProps extends Omit<MapRequest, 'plan'> {
  title: string;
  site: Site;
  bounds: Bounds;
}

export function PlanMap({ title, site, bounds, name, maps, baseline }: PlanMapProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [sheet, setSheet] = useState<Omit<PlanRequest, 'site' | 'bounds'> | null>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const { colour } = lookOf(canvas.current);
    // Twice the screen's pixels, so that a street's map stays legible.
    const [width, height] = [canvas.current.clientWidth, canvas.current.clientHeight].map((size) =>
      Math.max(1, 2 * size),
    );
    setSheet({
      width,
      height,
      colours: { ground: colour('raised'), edge: colour('muted'), exit: colour('sheltered') },
    });
  }, []);
  const request = useMemo(
    () => sheet && { name, maps, baseline, plan: { ...sheet, site, bounds } },
    [sheet, name, maps, baseline, site, bounds],
  );
  const picture = useDrawnMap(request)?.picture;
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    context?.reset();
    if (picture) context?.drawImage(picture, 0, 0);
  }, [picture]);
  return (
    <figure className="plan-map">
      <figcaption className="clipped" title={title}>
        {title}
      </figcaption>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Map of ${title}`}
        aria-busy={!picture}
        width={sheet?.width}
        height={sheet?.height}
      />
      {!picture && <p className="note">Drawing the map…</p>}
    </figure>
  );
}
