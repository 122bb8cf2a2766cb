import { useEffect, useMemo, useState } from 'react';
import { crowdsOf } from '../../../shared/drill/population/crowds.ts';
import { LAYER_DEFAULTS, layersIn } from '../../../shared/project/layers.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Site } from '../../../shared/project/site.ts';
import { pictureOf } from '../../paint/model/pictures.ts';
import { layersOf } from '../../paint/model/selectors.ts';
import { useStudioState } from '../../store/context.ts';
import { filesOf, scenarioOf, siteOf } from '../../store/selectors.ts';
import { sizeOf } from '../population.ts';
import type { Spread } from './open-areas.ts';

/** The chosen scenario's crowds as a drill has them: the listed ones, those of density layers, and daily life. */
export function useAllCrowds(): CrowdPlan[] {
  const [site, layers, scenario] = [
    useStudioState(siteOf),
    useStudioState(layersOf),
    useStudioState(scenarioOf),
  ];
  return useMemo(
    () => (scenario ? crowdsOf(scenario, site, layersIn(layers, scenario)) : []),
    [scenario, site, layers],
  );
}

/** Square metres, by the area or the picture that they were measured for. Null where measuring failed. */
type Measured = WeakMap<object, Map<string, number | null>>;

const measured = new WeakMap<Site, Measured>();

function entryOf(site: Site, { area, paint, reachableOnly }: Spread): [Map<string, number | null>, string] {
  const known: Measured = measured.get(site) ?? new WeakMap();
  const shape = paint?.raster ?? area ?? site;
  const entries = known.get(shape) ?? new Map<string, number | null>();
  measured.set(site, known.set(shape, entries));
  return [entries, JSON.stringify([reachableOnly, paint?.origin, paint?.cell])];
}

/** Undefined until it is measured. */
function squareMetresOf(site: Site, spread: Spread): number | null | undefined {
  const [entries, key] = entryOf(site, spread);
  return entries.get(key);
}

/** Measures those that are not known yet, and renders again when they are. */
function useMeasuring(site: Site, spreads: Spread[]): void {
  const [, setLastMeasured] = useState<Spread[]>();
  useEffect(() => {
    const waiting = spreads.filter((spread) => squareMetresOf(site, spread) === undefined);
    if (waiting.length === 0) return undefined;
    const worker = new Worker(new URL('./open-areas-worker.ts', import.meta.url), { type: 'module' });
    function finish(squareMetres: number[]): void {
      worker.terminate();
      for (const [i, spread] of waiting.entries()) {
        const [entries, key] = entryOf(site, spread);
        entries.set(key, squareMetres.at(i) ?? null);
      }
      setLastMeasured(waiting);
    }
    worker.addEventListener('message', ({ data }: MessageEvent<number[]>) => finish(data));
    worker.addEventListener('error', () => finish([]));
    worker.postMessage([site, waiting]);
    return () => worker.terminate();
  }, [site, spreads]);
}

/** Square metres that people can be placed on. Undefined while, and null if, that is not known. */
export function useFreeGround({ area, reachableOnly }: CrowdPlan): number | null | undefined {
  const site = useStudioState(siteOf);
  const spreads = useMemo(() => [{ area, reachableOnly }], [area, reachableOnly]);
  useMeasuring(site, spreads);
  return squareMetresOf(site, spreads[0]);
}

/** Gives the size of the chosen scenario's crowds. Null while, or if, the ground under one is not known. */
export function useCrowdSize(): (crowd: CrowdPlan) => number | null {
  const [site, layers, files] = [useStudioState(siteOf), useStudioState(layersOf), useStudioState(filesOf)];
  const crowds = useAllCrowds();

  /** By id: the crowds whose size depends on the ground. */
  const spreads = useMemo(() => {
    const found = new Map<string, Spread & { density: number }>();
    for (const crowd of crowds.filter((plan) => sizeOf(plan) === null)) {
      const { id, area, reachableOnly } = crowd;
      const layer = layers.find((other) => other.id === crowd.layer);
      const picture = layer && pictureOf(files, layer);
      const paint =
        layer && picture?.ok ? { raster: picture.value, origin: layer.origin, cell: layer.cell } : undefined;
      const density = crowd.density ?? layer?.density ?? LAYER_DEFAULTS.density;
      if (area || paint) found.set(id, { area, paint, reachableOnly, density });
    }
    return found;
  }, [crowds, layers, files]);

  useMeasuring(
    site,
    useMemo(() => [...spreads.values()], [spreads]),
  );

  return (crowd) => {
    const spread = spreads.get(crowd.id);
    if (!spread) return sizeOf(crowd);
    const open = squareMetresOf(site, spread);
    return typeof open === 'number' ? Math.round(spread.density * open) : null;
  };
}
